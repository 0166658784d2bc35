package dev.smartbox.kiosk.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A trusted time, tied to the computer's uptime. Until the next boot, changes to the wall clock have no effect.
 *
 * @param offset what to add to the wall clock after a reboot, if it has a battery; missing once it has gone back
 * @param leapt the time that the latest leap, ahead or back, ended at
 */
record TrustedTime(
        String bootId,
        Duration uptime,
        Instant time,
        @Nullable Duration offset,
        LatestTrustedTime reached,
        Instant leapt) {
    /** How far a battery clock may be behind the last trusted time, for drift, before it has gone back. */
    private static final Duration DRIFT = Duration.ofMinutes(1);

    /** How long a leap may yet turn out to be a mistake. */
    private static final Duration LEAP_MAY_BE_UNDONE_FOR = Duration.ofDays(3);

    /** Before the first confirmation. */
    static final TrustedTime NONE =
            new TrustedTime("", Duration.ZERO, Instant.EPOCH, null, LatestTrustedTime.NONE, Instant.EPOCH);

    /** See {@link ClockReading#latest()}. */
    Instant latest() {
        return reached.latest();
    }

    boolean isSettled() {
        return time.isAfter(leapt.plus(LEAP_MAY_BE_UNDONE_FOR));
    }

    /** Sets the time that the hub, a technician or the battery clock gave. */
    TrustedTime setTo(SystemClocks clocks, Instant given, LatestTrustedTime nowReached) {
        boolean leap = LatestTrustedTime.isLeap(Duration.between(time, given).abs());
        return at(clocks, clocks.uptime().get(), given, nowReached, leap ? given : leapt);
    }

    TrustedTime withoutBattery() {
        return new TrustedTime(bootId, uptime, time, null, reached, leapt);
    }

    /** This time moved on to the present. Empty if the present time cannot be trusted. */
    Optional<TrustedTime> advanced(SystemClocks clocks, boolean battery) {
        if (bootId.equals(clocks.bootId())) {
            Duration now = clocks.uptime().get();
            if (now.compareTo(uptime) < 0) {
                return Optional.empty();
            }
            Instant then = time.plus(now.minus(uptime));
            return Optional.of(at(clocks, now, then, reached.byPassingTime(then), leapt));
        }
        if (!battery || offset == null) {
            return Optional.empty();
        }

        Instant byBattery = clocks.wall().instant().plus(offset);
        return byBattery.isBefore(latest().minus(DRIFT))
                ? Optional.empty()
                : Optional.of(setTo(clocks, byBattery, reached.byBattery(byBattery)));
    }

    private static TrustedTime at(
            SystemClocks clocks, Duration uptime, Instant time, LatestTrustedTime reached, Instant leapt) {
        Duration offset = Duration.between(clocks.wall().instant(), time);
        return new TrustedTime(clocks.bootId(), uptime, time, offset, reached, leapt);
    }
}
