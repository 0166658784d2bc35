package dev.smartbox.kiosk.settings;

/** This kiosk's place at a hub. */
public record Membership(HubAddress hub, String siteId, String machineId, String token, boolean revoked) {
    public Membership asRevoked() {
        return new Membership(hub, siteId, machineId, token, true);
    }

    @Override
    public String toString() {
        return "Membership[" + machineId + "]";
    }
}
