package dev.smartbox.kiosk.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A trusted time, tied to the machine's uptime. While the machine stays up, nothing done to its wall clock matters.
 *
 * @param offset what to add to the wall clock; of use after a reboot, if the clock has a battery
 * @param latest see {@link Reading#latest()}
 * @param beforeLeap {@code latest} as it was before it last leapt ahead
 */
record Anchor(
        String bootId,
        Duration uptime,
        Instant time,
        Duration offset,
        Instant latest,
        @Nullable Instant beforeLeap) {
    /** A clock that is set back further than this had leapt ahead by mistake. */
    static final Duration LEAP = Duration.ofDays(7);

    /** How far a battery clock may be behind the last trusted time, for drift, before it has gone back. */
    private static final Duration DRIFT = Duration.ofMinutes(1);

    static Anchor first(Machine machine, Instant time) {
        return at(machine, time, time, null);
    }

    private static Anchor at(Machine machine, Instant time, Instant latest, @Nullable Instant beforeLeap) {
        Duration offset = Duration.between(machine.wall().instant(), time);
        return new Anchor(machine.bootId(), machine.uptime().get(), time, offset, latest, beforeLeap);
    }

    /** The same anchor brought up to the present, or nothing if the present cannot be trusted. */
    Optional<Anchor> advanced(Machine machine, boolean battery) {
        if (bootId.equals(machine.bootId())) {
            Duration now = machine.uptime().get();
            if (now.compareTo(uptime) < 0) {
                return Optional.empty();
            }
            Instant then = time.plus(now.minus(uptime));
            return Optional.of(setTo(machine, then, false).atUptime(now));
        }
        Instant byBattery = machine.wall().instant().plus(offset);
        return battery && !byBattery.isBefore(latest.minus(DRIFT))
                ? Optional.of(setTo(machine, byBattery, false))
                : Optional.empty();
    }

    private Anchor atUptime(Duration reading) {
        return new Anchor(bootId, reading, time, offset, latest, beforeLeap);
    }

    /** Only the hub can take {@code latest} back at will; a technician can only undo a leap. */
    Anchor setTo(Machine machine, Instant now, boolean byHub) {
        if (now.isAfter(latest)) {
            return at(machine, now, now, now.isAfter(latest.plus(LEAP)) ? latest : beforeLeap);
        }
        boolean undoesLeap =
                now.isBefore(latest.minus(LEAP)) && (byHub || (beforeLeap != null && !now.isBefore(beforeLeap)));
        return undoesLeap ? at(machine, now, now, null) : at(machine, now, latest, beforeLeap);
    }
}
