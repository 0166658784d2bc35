package dev.smartbox.hardware.gpio;

import java.io.IOException;

/** Watches pins for falling edges, and holds the pins until it is closed. */
public interface PulseSource extends AutoCloseable {

    /**
     * Checks that pulses can still come.
     *
     * @throws IOException with a sentence that says why not
     */
    default void check() throws IOException {}

    @Override
    void close();
}
