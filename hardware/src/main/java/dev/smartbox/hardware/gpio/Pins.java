package dev.smartbox.hardware.gpio;

import dev.smartbox.protocol.text.InvalidValue;

/** Pin numbers: Broadcom's (GPIO17 is 17), not positions on the header. */
public final class Pins {
    public static final int HIGHEST = 53;

    private Pins() {}

    /**
     * The pin, once checked.
     *
     * @throws IllegalArgumentException if no Pi has this pin
     */
    public static int checked(int pin) {
        if (pin < 0 || pin > HIGHEST) {
            throw new InvalidValue("gpio.no-such-pin", pin, HIGHEST);
        }
        return pin;
    }
}
