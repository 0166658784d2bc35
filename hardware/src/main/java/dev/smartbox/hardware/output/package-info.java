/**
 * Relay, lights and buzzer. Callers never wait for a pin, and the relay is off unless a pulse is running.
 */
@NullMarked
package dev.smartbox.hardware.output;

import org.jspecify.annotations.NullMarked;
