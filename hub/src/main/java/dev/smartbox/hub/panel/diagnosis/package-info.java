/**
 * The page that says why a card does not work.
 */
@NullMarked
package dev.smartbox.hub.panel.diagnosis;

import org.jspecify.annotations.NullMarked;
