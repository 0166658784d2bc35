package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code POST /machines/me/events}. Entries are JSON here so that the hub can read each on its own, and
 * one bad entry cannot block those behind it.
 *
 * @param after the last event that a hub accepted from this kiosk; a hub that lacks it asks for a resend
 * @param events each a {@link KioskEvent}
 * @param actions each a {@link MenuAction}
 */
public record Upload(@Nullable UUID after, List<JsonNode> events, List<JsonNode> actions) {
    /** Events and actions together. */
    public static final int MAX_ENTRIES = 500;

    public static Upload of(@Nullable UUID after, List<KioskEvent> events, List<MenuAction> actions) {
        return new Upload(
                after,
                events.stream().map(Json::tree).toList(),
                actions.stream().map(Json::tree).toList());
    }
}
