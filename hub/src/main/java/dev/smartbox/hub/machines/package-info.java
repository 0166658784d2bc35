/**
 * Kiosks as the hub knows them: names, rules, enrolment, tokens and when each was last heard from.
 */
@NullMarked
package dev.smartbox.hub.machines;

import org.jspecify.annotations.NullMarked;
