package dev.smartbox.hub.panel;

import dev.smartbox.hub.sync.Trials;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the last preview for a while, so that paging through it does not pull the whole workforce again. */
public final class Previews {
    private static final Duration KEPT = Duration.ofMinutes(15);

    /** A preview, and when it was made. */
    public record Made(Trials.Preview preview, Instant at) {}

    private final Trials trials;
    private final Clock clock;
    private volatile @Nullable Made last;

    Previews(Trials trials, Clock clock) {
        this.trials = trials;
        this.clock = clock;
    }

    Made make() {
        Made made = new Made(trials.preview(), clock.instant());
        last = made;
        return made;
    }

    /** Another replica may have made the one that the admin is paging through; this one then makes its own. */
    Made recentOrNew() {
        return recent().orElseGet(this::make);
    }

    boolean hasRecent() {
        return recent().isPresent();
    }

    private Optional<Made> recent() {
        return Optional.ofNullable(last).filter(made -> made.at().plus(KEPT).isAfter(clock.instant()));
    }
}
