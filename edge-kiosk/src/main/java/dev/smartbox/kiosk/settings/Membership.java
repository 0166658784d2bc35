package dev.smartbox.kiosk.settings;

import com.fasterxml.jackson.annotation.JsonProperty;

/** This kiosk's place at a hub. */
public record Membership(
        HubAddress hub,
        String siteId,
        @JsonProperty("machineId") String kioskId,
        String token,
        boolean revoked) {
    public Membership asRevoked() {
        return new Membership(hub, siteId, kioskId, token, true);
    }

    @Override
    public String toString() {
        return "Membership[" + kioskId + "]";
    }
}
