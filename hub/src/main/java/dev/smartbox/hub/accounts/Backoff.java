package dev.smartbox.hub.accounts;

import java.time.Duration;

/** Waits that double with each failure in a row. */
record Backoff(Duration first, Duration longest) {
    static final Backoff AFTER_OUTAGE = new Backoff(Duration.ofSeconds(1), Duration.ofSeconds(30));
    static final Backoff AFTER_REFUSAL = new Backoff(Duration.ofSeconds(2), Duration.ofMinutes(5));

    Duration after(int failures) {
        Duration doubled = first.multipliedBy(1L << Math.clamp(failures - 1L, 0, 20));
        return doubled.compareTo(longest) < 0 ? doubled : longest;
    }
}
