package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * The body of every error reply.
 *
 * @param siteId with status 410 only: the site that revoked the kiosk, which a kiosk checks against its own
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        String error, String message, @Nullable String siteId) {}
