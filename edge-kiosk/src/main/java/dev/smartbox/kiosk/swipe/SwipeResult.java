package dev.smartbox.kiosk.swipe;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.smartbox.kiosk.decision.Decision;
import dev.smartbox.kiosk.time.ClockReading;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.wire.FeedUser;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A decision as the outside sees it: a line on standard output, and an event on {@code /events}.
 *
 * @param journalled false if the event could not be written to disk; otherwise left out
 * @param clockTrusted false if {@code at} may be wrong; otherwise left out
 * @param lockedSeconds for how long the PIN pad is locked, if it is
 * @param hint what else is known about a refusal, if that changes the advice
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SwipeResult(
        @JsonFormat(pattern = "uuuu-MM-dd'T'HH:mm:ss.SSSX", timezone = "UTC")
        Instant at,

        boolean granted,
        @Nullable String userId,
        @Nullable String name,
        @Nullable String role,
        @Nullable Reason reason,
        @Nullable Boolean journalled,
        @Nullable Boolean clockTrusted,
        @Nullable Long lockedSeconds,
        @Nullable Hint hint) {
    /** Why a refusal needs other advice than its reason usually gets. */
    public enum Hint {
        /** The unknown card looks like a phone's random id. */
        PHONE,
        /** The person who has no access here or now is a visitor. */
        VISITOR
    }

    SwipeResult withHint(Hint given) {
        return new SwipeResult(at, granted, userId, name, role, reason, journalled, clockTrusted, lockedSeconds, given);
    }

    static SwipeResult of(Decision decision, ClockReading time, boolean journalled, Duration padLock) {
        Boolean onDisk = journalled ? null : false;
        Boolean trusted = time.trusted() ? null : false;
        Long locked = padLock.isZero() ? null : Math.ceilDiv(padLock.toMillis(), 1000L);
        return switch (decision) {
            case Decision.Granted granted -> {
                FeedUser person = granted.match().person();
                yield new SwipeResult(
                        time.now(), true, person.id(), person.name(), person.role(), null, onDisk, trusted, null, null);
            }
            case Decision.Denied denied ->
                new SwipeResult(time.now(), false, null, null, null, denied.reason(), onDisk, trusted, locked, null);
        };
    }
}
