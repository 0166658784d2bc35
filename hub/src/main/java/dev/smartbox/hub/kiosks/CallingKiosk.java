package dev.smartbox.hub.kiosks;

/**
 * The kiosk behind a token.
 *
 * @param rule as JSON
 * @param ended the kiosk was revoked, or another has been enrolled in its place
 */
public record CallingKiosk(String id, String name, String rule, boolean ended) {}
