package dev.smartbox.kiosk.decision;

import dev.smartbox.kiosk.cache.Match;
import dev.smartbox.protocol.rule.Reason;
import org.jspecify.annotations.Nullable;

/** The answer to a card or a PIN. */
public sealed interface Decision {
    /** Let in. */
    record Granted(Match match) implements Decision {}

    /**
     * Refused.
     *
     * @param match who was refused, if the cache knows them
     */
    record Denied(Reason reason, @Nullable Match match) implements Decision {
        public Denied(Reason reason) {
            this(reason, null);
        }
    }
}
