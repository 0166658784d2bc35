package dev.smartbox.provisioning.ergoflow;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.protocol.text.Message;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code clientTime} that ErgoFlow demands, corrected by its own clock once it has refused ours. */
final class ClientTime {
    /** Always nine fraction digits, which {@code ZonedDateTime.toString()} would cut short. */
    private static final DateTimeFormatter FORMAT =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSSxxx'['VV']'", Locale.ROOT);

    /** A Date header drops the fraction of its second, so the middle of that second is the best guess. */
    private static final Duration HALF_A_SECOND = Duration.ofMillis(500);

    private static final long NOTABLE_SECONDS = 3;

    private final Clock clock;
    private final ZoneId zone;
    private volatile @Nullable Duration observed;
    private volatile Duration correction = Duration.ZERO;

    ClientTime(Clock clock, ZoneId zone) {
        this.clock = clock;
        this.zone = zone;
    }

    String now() {
        return FORMAT.format(clock.instant().plus(correction).atZone(zone));
    }

    /** Notes the Date header of a reply. */
    void observe(Instant date) {
        observed = Duration.between(clock.instant(), date.plus(HALF_A_SECOND));
    }

    /** Follows ErgoFlow's clock from now on; false if no reply has shown it. */
    boolean correct() {
        Duration offset = observed;
        if (offset != null) {
            correction = offset;
        }
        return offset != null;
    }

    Instant upstreamNow() {
        return clock.instant().plus(offset());
    }

    long offsetSeconds() {
        return offset().plus(HALF_A_SECOND).toSeconds();
    }

    Optional<Message> warning() {
        long seconds = offsetSeconds();
        if (Math.abs(seconds) < NOTABLE_SECONDS) {
            return Optional.empty();
        }
        return Optional.of(
                Message.of(seconds > 0 ? "ergoflow.clock-behind" : "ergoflow.clock-ahead", Math.abs(seconds)));
    }

    private Duration offset() {
        return requireNonNullElse(observed, Duration.ZERO);
    }
}
