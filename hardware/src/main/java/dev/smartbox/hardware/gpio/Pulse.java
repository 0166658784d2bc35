package dev.smartbox.hardware.gpio;

/**
 * A falling edge.
 *
 * @param nanos when it fell, comparable only with other pulses of the same source
 */
public record Pulse(int pin, long nanos) {
    /** The pins of a run of pulses spell out a card. */
    @Override
    public String toString() {
        return "Pulse[hidden]";
    }
}
