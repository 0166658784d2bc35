package dev.smartbox.hardware.output;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pin switched on a number of times, with pauses as long as the pulses. No times just switches it off. */
record Signal(OutputPin pin, Duration time, int times) {
    private static final int REFUSAL_BEEPS = 3;

    static List<Signal> grant(OutputSettings settings) {
        return wired(
                of(settings.relay(), settings.relayTime(), 1),
                of(settings.refusalLight(), settings.lightTime(), 0),
                of(settings.grantLight(), settings.lightTime(), 1),
                of(settings.buzzer(), settings.beepTime(), 1));
    }

    /** The relay is left alone: the person before may still be going through. */
    static List<Signal> refusal(OutputSettings settings) {
        return wired(
                of(settings.grantLight(), settings.lightTime(), 0),
                of(settings.refusalLight(), settings.lightTime(), 1),
                of(settings.buzzer(), settings.beepTime(), REFUSAL_BEEPS));
    }

    static List<Signal> test(OutputSettings settings, Outputs.Part part) {
        return switch (part) {
            case RELAY -> wired(of(settings.relay(), settings.relayTime(), 1));
            case LIGHT ->
                wired(
                        of(settings.grantLight(), settings.lightTime(), 1),
                        of(settings.refusalLight(), settings.lightTime(), 1));
            case BUZZER -> wired(of(settings.buzzer(), settings.beepTime(), 1));
        };
    }

    private static Optional<Signal> of(@Nullable OutputPin pin, Duration time, int times) {
        return Optional.ofNullable(pin).map(wired -> new Signal(wired, time, times));
    }

    @SafeVarargs
    private static List<Signal> wired(Optional<Signal>... signals) {
        List<Signal> present = new ArrayList<>();
        for (Optional<Signal> signal : signals) {
            signal.ifPresent(present::add);
        }
        return present;
    }
}
