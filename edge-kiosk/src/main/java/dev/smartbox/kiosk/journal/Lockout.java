package dev.smartbox.kiosk.journal;

import dev.smartbox.kiosk.time.ClockReading;
import java.time.Duration;

/**
 * The wrong tries at one pad. The fifth locks it for a minute, and each one after that for twice as long.
 *
 * @param last when the latest was made
 */
public record Lockout(int wrongTries, ClockReading last) {
    public static final int FREE_TRIES = 5;

    private static final Duration FIRST = Duration.ofMinutes(1);
    private static final Duration LONGEST = Duration.ofHours(1);

    /** After this long without a wrong try, the count starts again. */
    private static final Duration MEMORY = Duration.ofDays(1);

    /** @param started when this process started */
    Lockout oneMore(ClockReading now, ClockReading started) {
        return new Lockout(elapsed(now, started).compareTo(MEMORY) > 0 ? 1 : wrongTries + 1, now);
    }

    Duration remaining(ClockReading now, ClockReading started) {
        if (wrongTries < FREE_TRIES) {
            return Duration.ZERO;
        }
        Duration doubled = FIRST.multipliedBy(1L << Math.min(wrongTries - FREE_TRIES, 10));
        Duration left = (doubled.compareTo(LONGEST) < 0 ? doubled : LONGEST).minus(elapsed(now, started));
        return left.isNegative() ? Duration.ZERO : left;
    }

    /** Only time that has surely passed counts, so neither a power cut nor a change of the clock unlocks the pad. */
    private Duration elapsed(ClockReading now, ClockReading started) {
        if (now.bootId().equals(last.bootId()) && now.uptime().compareTo(last.uptime()) >= 0) {
            return now.uptime().minus(last.uptime());
        }
        if (now.trusted() && last.trusted() && now.now().isAfter(last.now())) {
            return Duration.between(last.now(), now.now());
        }
        return now.uptime().minus(started.uptime()).abs();
    }
}
