package dev.smartbox.kiosk.link;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Waits longer before each rebuild, so that a digest that never matches does not cause rebuilds all the time. */
final class RebuildPace {
    private static final Duration LONGEST = Duration.ofMinutes(30);

    private final Supplier<Duration> uptime;
    private final Retries retries = new Retries(Duration.ofSeconds(2), LONGEST);
    private @Nullable Duration lastAt;
    private Duration gap = Duration.ZERO;

    RebuildPace(Supplier<Duration> uptime) {
        this.uptime = uptime;
    }

    /** Zero if a rebuild may begin. */
    Duration untilDue() {
        Duration left = gap.minus(sinceLast());
        return left.isNegative() ? Duration.ZERO : left;
    }

    void begun() {
        if (sinceLast().compareTo(LONGEST.multipliedBy(2)) > 0) {
            retries.reset();
        }
        lastAt = uptime.get();
        gap = retries.next();
    }

    void reset() {
        retries.reset();
        gap = Duration.ZERO;
    }

    private Duration sinceLast() {
        return lastAt == null ? Duration.ZERO : uptime.get().minus(lastAt).abs();
    }
}
