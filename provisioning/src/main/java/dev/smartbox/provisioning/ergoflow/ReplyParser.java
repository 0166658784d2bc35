package dev.smartbox.provisioning.ergoflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.function.Consumer;

/** Reads ErgoFlow's replies as a stream, so that only one record is in memory at a time. */
final class ReplyParser {
    private static final int MAX_MEGABYTES = 64;
    private static final int MAX_VALUE = 1_000_000;
    private static final int MAX_FIELD_NAME = 256;

    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxDocumentLength((long) MAX_MEGABYTES << 20)
                    .maxNestingDepth(Json.MAX_DEPTH)
                    .maxStringLength(MAX_VALUE)
                    .maxNumberLength(MAX_VALUE)
                    .maxNameLength(MAX_FIELD_NAME)
                    .build())
            .build();

    private interface Content<T> {
        T read(JsonParser parser) throws IOException;
    }

    private ReplyParser() {}

    static JsonFields object(ReplyBody body) throws IOException {
        return whole(body, JsonFields::read);
    }

    /** Hands over each record of a list's envelope, and returns how many there were. */
    static int records(ReplyBody body, Consumer<JsonFields> taker) throws IOException {
        return whole(body, parser -> {
            int count = 0;
            boolean found = false;
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() != JsonToken.START_ARRAY || !name.equals("records")) {
                    parser.skipChildren();
                    continue;
                }
                found = true;
                for (; parser.nextToken() != JsonToken.END_ARRAY; count++) {
                    taker.accept(JsonFields.read(parser));
                }
            }
            if (!found) {
                throw new BadReply(Message.of("because.no-records"));
            }
            return count;
        });
    }

    /** Accepts any body but a web page, which is a proxy's answer and not ErgoFlow's. */
    static boolean receipt(ReplyBody body) throws IOException {
        if (new String(body.bytes().readNBytes(MAX_FIELD_NAME), body.charset())
                .strip()
                .startsWith("<")) {
            throw notJson();
        }
        return true;
    }

    private static <T> T whole(ReplyBody body, Content<T> content) throws IOException {
        try (JsonParser parser = body.charset().equals(UTF_8)
                ? JSON.createParser(body.bytes())
                : JSON.createParser(new InputStreamReader(body.bytes(), body.charset()))) {
            requireObject(parser);
            T value = content.read(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "Text follows the object");
            }
            return value;
        } catch (StreamConstraintsException e) {
            throw new BadReply(Message.of("because.huge-reply", MAX_MEGABYTES, Json.MAX_DEPTH));
        }
    }

    private static void requireObject(JsonParser parser) throws IOException {
        JsonToken first;
        try {
            first = parser.nextToken();
        } catch (JsonParseException e) {
            throw notJson();
        }
        if (first == null) {
            throw new BadReply(Message.of("because.empty-reply"));
        }
        if (first != JsonToken.START_OBJECT) {
            throw notJson();
        }
    }

    private static BadReply notJson() {
        return new BadReply(Message.of("because.not-json"));
    }
}
