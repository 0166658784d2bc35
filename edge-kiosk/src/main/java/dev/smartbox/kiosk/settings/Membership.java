package dev.smartbox.kiosk.settings;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What enrollment gave this kiosk. It is stored as JSON. */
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
