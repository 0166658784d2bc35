package dev.smartbox.kiosk.link;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** A wait that doubles each time, up to a limit. */
final class Backoff {
    private final Duration first;
    private final Duration longest;
    private Duration next;

    Backoff(Duration first, Duration longest) {
        this.first = first;
        this.longest = longest;
        next = first;
    }

    Duration next() {
        Duration wait = next;
        next = Collections.min(List.of(next.multipliedBy(2), longest));
        return wait;
    }

    /** Between half the wait and all of it, so that kiosks that lost the hub together do not return together. */
    Duration nextWithJitter() {
        long millis = next().toMillis();
        return Duration.ofMillis(ThreadLocalRandom.current().nextLong(millis / 2, millis + 1));
    }

    void reset() {
        next = first;
    }
}
