package dev.smartbox.kiosk.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskRecord;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code POST /records}.
 *
 * @param data compact JSON, with its numbers and the order of its fields as they were sent
 * @param sortedData the same with sorted fields, for comparing
 */
record RecordRequest(String key, String type, String data, String sortedData) {
    /** Unlike {@link Json}, this rounds no number. */
    private static final JsonMapper EXACT = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final Pattern NOT_TEXT = Pattern.compile("[\\p{Cc}\\p{Cs}]");

    record Fields(JsonNode id, JsonNode type, @Nullable JsonNode data) {}

    static RecordRequest parse(byte[] body) {
        Fields fields = Json.readStrictly(Json.read(body, JsonNode.class), Fields.class);
        String key = label("id", fields.id(), KioskRecord.MAX_KEY);
        String type = label("type", fields.type(), KioskRecord.MAX_TYPE);
        try {
            JsonNode data = requireNonNullElseGet(EXACT.readTree(body).get("data"), EXACT::createObjectNode);
            String text = EXACT.writeValueAsString(data);
            if (!UTF_8.newEncoder().canEncode(text)) {
                throw new InvalidValue("oidc.record-data");
            }
            if (text.getBytes(UTF_8).length > KioskRecord.MAX_DATA_BYTES) {
                throw new OAuthFailure(
                        OAuthFailure.Code.TOO_LARGE, Message.of("oidc.record-large", KioskRecord.MAX_DATA_BYTES));
            }
            return new RecordRequest(
                    key,
                    type,
                    text,
                    EXACT.writer().with(JsonNodeFeature.WRITE_PROPERTIES_SORTED).writeValueAsString(data));
        } catch (IOException | NumberFormatException e) {
            throw new InvalidValue("oidc.record-data");
        }
    }

    private static String label(String field, JsonNode value, int most) {
        String text = value.isTextual() || value.isIntegralNumber() ? value.asText() : "";
        if (text.isBlank() || text.length() > most || NOT_TEXT.matcher(text).find()) {
            throw new InvalidValue("oidc.record-label", field, most);
        }
        return text;
    }
}
