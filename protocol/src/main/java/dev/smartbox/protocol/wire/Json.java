package dev.smartbox.protocol.wire;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * JSON for records. A component that is not {@link Nullable} must be present, so a record that was read holds no
 * surprise null. Failures are {@link BadJson}, whose message names the field and never quotes the input.
 */
public final class Json {
    public static final int MAX_DEPTH = 32;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .build())
            .addModule(new JavaTimeModule())
            .annotationIntrospector(new NullnessIntrospector())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .build();

    private Json() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("Cannot write " + value.getClass() + " as JSON", e);
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static <T> T read(String json, Class<T> type) {
        return checked(() -> MAPPER.readValue(json, type));
    }

    public static <T> T read(byte[] json, Class<T> type) {
        return checked(() -> MAPPER.readValue(json, type));
    }

    public static <T> T read(JsonNode json, Class<T> type) {
        return checked(() -> MAPPER.treeToValue(json, type));
    }

    /** As {@link #read(JsonNode, Class)}, but an unknown field is an error. */
    public static <T> T readStrictly(JsonNode json, Class<T> type) {
        ObjectReader reader = MAPPER.readerFor(type).with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        return checked(() -> reader.readValue(json));
    }

    private static <T> T checked(Reading<T> reading) {
        T value;
        try {
            value = reading.get();
        } catch (IOException e) {
            throw new BadJson(explain(e));
        }
        if (value == null) {
            throw new BadJson("The JSON is empty.");
        }
        return value;
    }

    private static String explain(IOException failure) {
        if (failure instanceof StreamConstraintsException || failure.getCause() instanceof StreamConstraintsException) {
            return "The JSON is nested deeper than " + MAX_DEPTH + " levels, or holds an oversized value.";
        }
        return switch (failure) {
            case InvalidNullException e -> "The field " + field(e) + " is missing.";
            case UnrecognizedPropertyException e -> "The field " + field(e) + " is not known.";
            case JsonMappingException e
            when e.getCause() instanceof IllegalArgumentException refusal -> String.valueOf(refusal.getMessage());
            case JsonMappingException e
            when !e.getPath().isEmpty() -> "The field " + field(e) + " has the wrong type or form.";
            case JsonMappingException e -> "The JSON is empty or does not have the expected shape.";
            case JsonProcessingException e
            when e.getLocation() != null ->
                "The text is not JSON: see line " + e.getLocation().getLineNr() + ", column "
                        + e.getLocation().getColumnNr() + ".";
            default -> "The text is not JSON.";
        };
    }

    private static String field(JsonMappingException failure) {
        String path = failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(joining())
                .replaceFirst("^\\.", "");
        return '"' + path.substring(0, Math.min(path.length(), 100)) + '"';
    }

    private interface Reading<T> {
        @Nullable
        T get() throws IOException;
    }
}
