package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reply to an {@link Upload}. Unless it asks for a resend, every entry is settled by it:
 * on the hub's disk, or rejected for good.
 *
 * @param accepted how many entries the hub now holds, those it held already included
 * @param resend the hub has lost events that it once accepted, so the kiosk should upload all that it still has
 * @param dataKeyId the id of this device's data key that the hub holds, or empty if it holds none. A kiosk with another
 *     key then sends that key. Null if the hub wants none
 */
public record Receipt(
        String siteId,
        int accepted,
        List<Rejection> rejected,
        boolean resend,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String dataKeyId) {
    /** An entry that the hub will never take. */
    public record Rejection(String id, String reason) {}

    public Receipt holding(String keyId) {
        return new Receipt(siteId, accepted, rejected, resend, keyId);
    }
}
