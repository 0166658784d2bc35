package dev.smartbox.protocol.wire;

import java.util.List;

/**
 * The reply to an {@link Upload}. Unless it asks for a resend, every entry is settled by it:
 * on the hub's disk, or rejected for good.
 *
 * @param accepted how many entries the hub now holds, those it held already included
 * @param resend the hub has lost events that it once accepted, so the kiosk should upload all that it still has
 */
public record Receipt(String siteId, int accepted, List<Rejection> rejected, boolean resend) {
    /** An entry that the hub will never take. */
    public record Rejection(String id, String reason) {}
}
