package dev.smartbox.hardware.output;

import dev.smartbox.hardware.gpio.Pins;

/**
 * Where an output is wired.
 *
 * @param activeLow whether a low level switches it on, as on most relay boards
 */
public record OutputPin(int gpio, boolean activeLow) {
    public OutputPin {
        Pins.checked(gpio);
    }
}
