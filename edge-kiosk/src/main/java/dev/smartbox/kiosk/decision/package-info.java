/**
 * Decision = f(cache, rule, clock, read). Pure: it is handed what was looked up, and touches nothing.
 */
@NullMarked
package dev.smartbox.kiosk.decision;

import org.jspecify.annotations.NullMarked;
