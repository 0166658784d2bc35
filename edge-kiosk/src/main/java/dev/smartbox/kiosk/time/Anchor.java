package dev.smartbox.kiosk.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * A trusted time, tied to the machine's uptime. While the machine stays up, nothing done to its wall clock matters.
 *
 * @param offset what to add to the wall clock; of use after a reboot, if the clock has a battery
 */
record Anchor(String bootId, Duration uptime, Instant time, Duration offset, HighWater reached) {
    /** How far a battery clock may be behind the last trusted time, for drift, before it has gone back. */
    private static final Duration DRIFT = Duration.ofMinutes(1);

    static Anchor at(Machine machine, Instant time, HighWater reached) {
        return at(machine, machine.uptime().get(), time, reached);
    }

    private static Anchor at(Machine machine, Duration uptime, Instant time, HighWater reached) {
        Duration offset = Duration.between(machine.wall().instant(), time);
        return new Anchor(machine.bootId(), uptime, time, offset, reached);
    }

    /** See {@link Reading#latest()}. */
    Instant latest() {
        return reached.latest();
    }

    /** The same anchor brought up to the present, or nothing if the present cannot be trusted. */
    Optional<Anchor> advanced(Machine machine, boolean battery) {
        if (bootId.equals(machine.bootId())) {
            Duration now = machine.uptime().get();
            if (now.compareTo(uptime) < 0) {
                return Optional.empty();
            }
            Instant then = time.plus(now.minus(uptime));
            return Optional.of(at(machine, now, then, reached.byPassingTime(then)));
        }
        Instant byBattery = machine.wall().instant().plus(offset);
        return battery && !byBattery.isBefore(latest().minus(DRIFT))
                ? Optional.of(at(machine, byBattery, reached.byBattery(byBattery)))
                : Optional.empty();
    }
}
