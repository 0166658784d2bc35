/**
 * The Pi's pins, through Pi4J and through libgpiod's {@code gpiomon}. It knows nothing of cards.
 */
@NullMarked
package dev.smartbox.hardware.gpio;

import org.jspecify.annotations.NullMarked;
