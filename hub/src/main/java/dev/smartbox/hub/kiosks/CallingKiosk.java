package dev.smartbox.hub.kiosks;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The kiosk behind a token.
 *
 * @param rule as JSON
 * @param ended the kiosk was revoked, or another has been enrolled in its place
 * @param endedAt when that happened
 */
public record CallingKiosk(
        String id,
        String name,
        String rule,
        @Nullable String applicationId,
        boolean ended,
        @Nullable Instant endedAt) {}
