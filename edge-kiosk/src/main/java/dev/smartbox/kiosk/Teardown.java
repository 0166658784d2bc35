package dev.smartbox.kiosk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What to close, last first. A step that fails is logged, and the rest still run. */
final class Teardown {
    private static final Logger LOG = Logger.getLogger(Teardown.class.getName());

    private final Deque<Runnable> steps = new ArrayDeque<>();

    synchronized void push(Runnable step) {
        steps.push(step);
    }

    synchronized void run() {
        while (!steps.isEmpty()) {
            try {
                steps.pop().run();
            } catch (RuntimeException e) {
                LOG.log(Level.WARNING, "A part of the kiosk did not stop cleanly", e);
            }
        }
    }
}
