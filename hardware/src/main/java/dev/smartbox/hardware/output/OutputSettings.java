package dev.smartbox.hardware.output;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which outputs are wired, and for how long each is on. A null pin is not wired.
 *
 * @param beepTime of one beep: a grant has one and a refusal three
 */
public record OutputSettings(
        @Nullable OutputPin relay,
        @Nullable OutputPin grantLight,
        @Nullable OutputPin refusalLight,
        @Nullable OutputPin buzzer,
        Duration relayTime,
        Duration lightTime,
        Duration beepTime) {

    private static final Duration SHORTEST = Duration.ofMillis(10);
    private static final Duration LONGEST = Duration.ofSeconds(60);

    /** No pins, and the usual times. */
    public static final OutputSettings NONE = new OutputSettings(
            null, null, null, null, Duration.ofSeconds(3), Duration.ofSeconds(2), Duration.ofMillis(100));

    public OutputSettings {
        checkTime("relay", relayTime);
        checkTime("light", lightTime);
        checkTime("beep", beepTime);

        Set<Integer> taken = new HashSet<>();
        for (OutputPin pin : wired(relay, grantLight, refusalLight, buzzer)) {
            if (!taken.add(pin.gpio())) {
                throw new IllegalArgumentException("GPIO pin " + pin.gpio() + " is given to two outputs.");
            }
        }
    }

    /** The wired pins, the relay's first. */
    List<OutputPin> pins() {
        return wired(relay, grantLight, refusalLight, buzzer);
    }

    private static List<OutputPin> wired(@Nullable OutputPin... pins) {
        return Arrays.stream(pins).filter(Objects::nonNull).toList();
    }

    private static void checkTime(String what, Duration time) {
        if (time.compareTo(SHORTEST) < 0 || time.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("The %s time must be from %d ms to %d s."
                    .formatted(what, SHORTEST.toMillis(), LONGEST.toSeconds()));
        }
    }
}
