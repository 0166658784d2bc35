package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.protocol.card.PasswordHash;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What the hub tells one kiosk apart from rows. A new setting is a new nullable field here: the page, its tag and the
 * kiosk's cache all carry the whole record.
 *
 * @param rule kept as JSON, so that a kiosk that cannot read it still takes the page; see {@link Rules}
 */
public record KioskSettings(
        ZoneId zone,
        String machineName,
        @Nullable JsonNode rule,
        @Nullable PasswordHash maintenancePinHash) {

    /** Changes whenever a setting does. */
    public String tag() {
        return Digest.of(Json.write(this)).hex();
    }
}
