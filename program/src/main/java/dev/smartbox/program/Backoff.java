package dev.smartbox.program;

import java.time.Duration;

/** Waits that double with each failure in a row. */
public record Backoff(Duration first, Duration longest) {
    public Duration after(int failures) {
        Duration doubled = first.multipliedBy(1L << Math.clamp(failures - 1L, 0, 20));
        return doubled.compareTo(longest) < 0 ? doubled : longest;
    }
}
