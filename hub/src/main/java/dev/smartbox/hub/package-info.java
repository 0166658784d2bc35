/**
 * The hub's main class.
 */
@NullMarked
package dev.smartbox.hub;

import org.jspecify.annotations.NullMarked;
