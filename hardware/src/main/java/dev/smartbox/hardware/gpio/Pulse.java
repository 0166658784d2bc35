package dev.smartbox.hardware.gpio;

/**
 * A falling edge.
 *
 * @param nanos when it fell, comparable only with other pulses of the same source
 */
public record Pulse(int pin, long nanos) {
    /** Hides the pin, because a series of pulses would reveal a card number. */
    @Override
    public String toString() {
        return "Pulse[hidden]";
    }
}
