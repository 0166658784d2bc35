package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;

/**
 * The payload of a kiosk's access token (RFC 9068). The token is signed with RS256, and its header has the {@code typ}
 * {@link #TYPE} and the {@code kid} of a {@link KioskPublicKey}. An ID token has the {@code typ} {@code JWT}.
 *
 * <p>Every kiosk has much the same {@code iss}. So the hub finds the kiosk by {@link SwipeClaims#kiosk}, checks the
 * signature with that kiosk's key, and compares {@code client_id} with that kiosk's application.
 *
 * @param iss {@code http://127.0.0.1:PORT}
 * @param aud the same as {@code client_id}
 * @param iat in seconds by the machine's clock, which may be wrong; the hub uses {@link SwipeClaims#swipeAt}
 * @param exp the end of the session, by the same clock
 */
public record AccessTokenClaims(
        String iss,
        String aud,
        @JsonProperty("client_id") String clientId,
        String jti,
        long iat,
        long exp,
        @JsonUnwrapped SwipeClaims swipe) {
    public static final String TYPE = "at+jwt";
}
