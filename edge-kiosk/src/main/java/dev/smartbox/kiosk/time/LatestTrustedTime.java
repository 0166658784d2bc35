package dev.smartbox.kiosk.time;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The furthest that trusted time has reached, and how much of that may be taken back as a mistake.
 *
 * @param unconfirmed how far {@code latest} was moved ahead without the hub; the hub or a technician may undo that
 * @param jumpedByHub how far the hub's clock was seen to jump ahead; the hub may undo that too
 */
record LatestTrustedTime(
        Instant latest, Duration unconfirmed, @Nullable Duration jumpedByHub) {

    static final LatestTrustedTime NONE = at(Instant.EPOCH);

    /** A smaller difference from the hub's or the battery clock's time is drift, or the network's delay. */
    static final Duration DRIFT = Duration.ofMinutes(1);

    /** A change longer than this is a leap. If a clock is set back by a leap, its earlier time was a mistake. */
    private static final Duration LEAP = Duration.ofDays(7);

    static LatestTrustedTime at(Instant time) {
        return new LatestTrustedTime(time, Duration.ZERO, null);
    }

    LatestTrustedTime byPassingTime(Instant now) {
        return new LatestTrustedTime(later(now, latest), unconfirmed, jumpedByHub);
    }

    LatestTrustedTime byBattery(Instant now) {
        return isLeap(Duration.between(latest, now)) ? steppedAhead(now) : byPassingTime(now);
    }

    /** @param running whether the kiosk has counted the time up to now, so that a step ahead is the hub's own */
    LatestTrustedTime byHub(Instant now, boolean running) {
        Instant sure = latest.minus(unconfirmed);
        Duration step = Duration.between(sure, now);
        Duration jumped = requireNonNullElse(jumpedByHub, Duration.ZERO);
        if (step.negated().compareTo(DRIFT) > 0) {
            return at(isLeap(step.negated()) ? now : later(now, sure.minus(jumped)));
        }
        boolean jump = running && Duration.between(latest, now).compareTo(DRIFT) > 0;
        return new LatestTrustedTime(later(now, sure), Duration.ZERO, jump ? jumped.plus(step) : jumpedByHub);
    }

    /** A technician can take back steps ahead, but never time that has passed or that the hub has confirmed. */
    LatestTrustedTime byTechnician(Instant now) {
        if (now.isAfter(latest)) {
            return steppedAhead(now);
        }
        Instant reached = later(now, latest.minus(unconfirmed));
        return new LatestTrustedTime(reached, unconfirmed.minus(Duration.between(reached, latest)), jumpedByHub);
    }

    private LatestTrustedTime steppedAhead(Instant now) {
        Duration step = Duration.between(latest, now);
        return new LatestTrustedTime(now, unconfirmed.plus(step), jumpedByHub);
    }

    static boolean isLeap(Duration step) {
        return step.compareTo(LEAP) > 0;
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
