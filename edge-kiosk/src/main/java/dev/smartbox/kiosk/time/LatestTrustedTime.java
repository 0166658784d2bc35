package dev.smartbox.kiosk.time;

import java.time.Duration;
import java.time.Instant;

/**
 * The furthest that trusted time has reached, and how much of that may be taken back as a mistake.
 *
 * @param unconfirmed how far {@code latest} was moved ahead without the hub; the hub may undo that
 * @param leapt the part of that which came in leaps; a technician may undo it too
 */
record LatestTrustedTime(Instant latest, Duration unconfirmed, Duration leapt) {
    static final LatestTrustedTime NONE = new LatestTrustedTime(Instant.EPOCH, Duration.ZERO, Duration.ZERO);

    /** A change longer than this is a leap. If a clock is set back by a leap, its earlier time was a mistake. */
    private static final Duration LEAP = Duration.ofDays(7);

    LatestTrustedTime byPassingTime(Instant now) {
        return new LatestTrustedTime(later(now, latest), unconfirmed, leapt);
    }

    LatestTrustedTime byBattery(Instant now) {
        return isLeap(Duration.between(latest, now)) ? steppedAhead(now) : byPassingTime(now);
    }

    LatestTrustedTime byHub(Instant now) {
        Instant sure = latest.minus(unconfirmed);
        Instant reached = isLeap(Duration.between(now, sure)) ? now : later(now, sure);
        return new LatestTrustedTime(reached, Duration.ZERO, Duration.ZERO);
    }

    LatestTrustedTime byTechnician(Instant now) {
        if (now.isAfter(latest)) {
            return steppedAhead(now);
        }
        Instant reached = later(now, latest.minus(leapt));
        Duration undone = Duration.between(reached, latest);
        return isLeap(undone)
                ? new LatestTrustedTime(reached, unconfirmed.minus(undone), ifLeap(leapt.minus(undone)))
                : this;
    }

    private LatestTrustedTime steppedAhead(Instant now) {
        Duration step = Duration.between(latest, now);
        return new LatestTrustedTime(now, unconfirmed.plus(step), leapt.plus(ifLeap(step)));
    }

    private static Duration ifLeap(Duration step) {
        return isLeap(step) ? step : Duration.ZERO;
    }

    static boolean isLeap(Duration step) {
        return step.compareTo(LEAP) > 0;
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
