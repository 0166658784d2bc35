package dev.smartbox.kiosk.link;

import dev.smartbox.program.Backoff;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Counts tries in a row, and says how long to wait after each. */
final class Retries {
    private final Backoff backoff;
    private int tries;

    Retries(Duration first, Duration longest) {
        backoff = new Backoff(first, longest);
    }

    Duration next() {
        return backoff.after(++tries);
    }

    /** Between half the wait and all of it, so that kiosks that lost the hub together do not return together. */
    Duration nextWithJitter() {
        long millis = next().toMillis();
        return Duration.ofMillis(ThreadLocalRandom.current().nextLong(millis / 2, millis + 1));
    }

    void reset() {
        tries = 0;
    }
}
