package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.smartbox.protocol.card.CredentialHash;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One decision, as journalled and uploaded.
 *
 * @param id random, and the same at every upload
 * @param reason a {@link Reason}'s name for a refusal, or {@link #REMOTE_OPEN}
 * @param name the name that the decision was made under; empty if the person's row is blank
 * @param cardHash for an unknown card only, so that an admin can give that card to someone
 * @param qualification for {@link Reason#NOT_QUALIFIED}: the name of the one that is missing or has ended
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record KioskEvent(
        UUID id,
        Instant at,
        boolean granted,
        @Nullable String reason,
        @Nullable String userId,
        @Nullable String name,
        @Nullable String credentialId,
        @Nullable CredentialHash cardHash,
        boolean clockTrusted,
        @Nullable String qualification) {
    /** The reason of a grant that staff ordered from the hub. The event names whoever ordered it. */
    public static final String REMOTE_OPEN = "REMOTE_OPEN";
}
