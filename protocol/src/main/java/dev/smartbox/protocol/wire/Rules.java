package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smartbox.protocol.rule.Rule;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rule's JSON. Unlike other records it is read strictly: a limit that a kiosk cannot understand must not open it. */
public final class Rules {
    private Rules() {}

    /**
     * The rule as a kiosk with these features can read it. A field that the kiosk does not know is left out if it sets no
     * limit. If it does set one, the kiosk gets no rule, and so refuses everyone.
     */
    public static Optional<JsonNode> writeFor(KioskFeatures kiosk, JsonNode rule) {
        JsonNode copy = rule.deepCopy();
        return dropUnknown(kiosk, "rule", copy) ? Optional.of(copy) : Optional.empty();
    }

    /** False if an unknown field has a value. */
    private static boolean dropUnknown(KioskFeatures kiosk, String path, JsonNode json) {
        if (json instanceof ObjectNode object) {
            object.properties().removeIf(field -> field.getValue().isNull() && !kiosk.has(path + "." + field.getKey()));
            return object.propertyStream()
                    .allMatch(field -> kiosk.has(path + "." + field.getKey())
                            && dropUnknown(kiosk, path + "." + field.getKey(), field.getValue()));
        }
        return json.valueStream().allMatch(item -> dropUnknown(kiosk, path, item));
    }

    /** The rule, or nothing if it is missing or not fully understood; a kiosk then refuses everyone. */
    public static Optional<Rule> read(@Nullable JsonNode json) {
        try {
            return json == null ? Optional.empty() : Optional.of(Json.readStrictly(json, Rule.class));
        } catch (BadJson unreadable) {
            return Optional.empty();
        }
    }
}
