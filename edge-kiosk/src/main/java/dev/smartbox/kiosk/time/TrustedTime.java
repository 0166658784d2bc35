package dev.smartbox.kiosk.time;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A trusted time, tied to the computer's uptime. Until the next boot, changes to the wall clock have no effect.
 *
 * @param offset what to add to the wall clock after a reboot, if it has a battery; missing once it has gone back
 * @param leapt the time that the latest leap, ahead or back, ended at
 * @param endedPins the end of each PIN that had ended before the hub's clock went back, by its credential's id
 */
record TrustedTime(
        String bootId,
        Duration uptime,
        Instant time,
        @Nullable Duration offset,
        LatestTrustedTime reached,
        Instant leapt,
        @Nullable Map<String, Instant> endedPins) {
    /** How long a leap may yet turn out to be a mistake. */
    private static final Duration LEAP_MAY_BE_UNDONE_FOR = Duration.ofDays(3);

    /** Before the first confirmation. */
    static final TrustedTime NONE =
            new TrustedTime("", Duration.ZERO, Instant.EPOCH, null, LatestTrustedTime.NONE, Instant.EPOCH, null);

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
        return new TrustedTime(bootId, uptime, time, null, reached, leapt, endedPins);
    }

    /** As {@link #latest}, but never before the end of a PIN that has ended once. */
    Instant latestFor(String pinId) {
        Instant end = endedPins == null ? null : endedPins.get(pinId);
        return end != null && end.isAfter(latest()) ? end : latest();
    }

    boolean hasGoneBack() {
        return time.isBefore(latest().minus(LatestTrustedTime.DRIFT));
    }

    /** Starts again from the present time. Of the PINs with these ends, those that have ended stay ended. */
    TrustedTime keepingEnded(Map<String, Instant> pinEnds) {
        Map<String, Instant> ended = new HashMap<>(pinEnds);
        ended.entrySet()
                .removeIf(pin -> !pin.getValue().isAfter(time) || pin.getValue().isAfter(latestFor(pin.getKey())));
        return new TrustedTime(bootId, uptime, time, offset, LatestTrustedTime.at(time), leapt, ended);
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
        return byBattery.isBefore(latest().minus(LatestTrustedTime.DRIFT))
                ? Optional.empty()
                : Optional.of(setTo(clocks, byBattery, reached.byBattery(byBattery)));
    }

    private TrustedTime at(
            SystemClocks clocks, Duration uptime, Instant time, LatestTrustedTime reached, Instant leapt) {
        Duration offset = Duration.between(clocks.wall().instant(), time);
        return new TrustedTime(clocks.bootId(), uptime, time, offset, reached, leapt, endedPins);
    }
}
