/**
 * Bytes, pulses and key codes to cards, and cards to numbers. Pure: no I/O, no clock, and nothing here prints a number.
 */
@NullMarked
package dev.smartbox.hardware.decode;

import org.jspecify.annotations.NullMarked;
