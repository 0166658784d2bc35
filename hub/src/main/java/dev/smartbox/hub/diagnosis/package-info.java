/**
 * Finds out why a card does not work. It reads across features and writes nothing.
 */
@NullMarked
package dev.smartbox.hub.diagnosis;

import org.jspecify.annotations.NullMarked;
