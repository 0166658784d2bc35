package dev.smartbox.provisioning.ergoflow;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.smartbox.protocol.text.Message;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The fields of one JSON object, each as text. What is not text, a boolean or an exact whole number is empty. */
record JsonFields(Map<String, String> values, Set<String> booleans) {
    private static final int MAX_FIELDS = 1000;
    private static final int MAX_CHARACTERS = 1_000_000;
    private static final int MAX_DECIMAL_LENGTH = 40;

    /** A double holds this many digits for certain. */
    private static final int EXACT_DIGITS = 15;

    /** Reads the value at which the parser stands. Anything but an object has no fields. */
    static JsonFields read(JsonParser parser) throws IOException {
        JsonFields fields = new JsonFields(new LinkedHashMap<>(), new HashSet<>());
        if (!parser.isExpectedStartObjectToken()) {
            parser.skipChildren();
            return fields;
        }

        int characters = 0;
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            String text = textOf(token, parser);
            fields.values.merge(name, text, (first, second) -> first.equals(second) ? first : "");
            if (token.isBoolean()) {
                fields.booleans.add(name);
            }
            characters += text.length();
            if (fields.values.size() > MAX_FIELDS || characters > MAX_CHARACTERS) {
                throw new BadReply(Message.of("because.huge-record", MAX_FIELDS, MAX_CHARACTERS));
            }
        }
        return fields;
    }

    /** The field if it is text or a whole number, else empty. */
    String text(String name) {
        return booleans.contains(name) ? "" : flag(name);
    }

    /** As {@link #text}, but a boolean reads as "true" or "false". */
    String flag(String name) {
        return values.getOrDefault(name, "");
    }

    private static String textOf(JsonToken token, JsonParser parser) throws IOException {
        return switch (token) {
            case VALUE_STRING, VALUE_NUMBER_INT, VALUE_TRUE, VALUE_FALSE -> parser.getText();
            case VALUE_NUMBER_FLOAT -> wholeNumber(parser.getText());
            default -> {
                parser.skipChildren();
                yield "";
            }
        };
    }

    /** 7000001.0 is a card. 1.23457E11 or a longer decimal may have been rounded on its way, into someone else's. */
    private static String wholeNumber(String decimal) {
        if (decimal.length() > MAX_DECIMAL_LENGTH) {
            return "";
        }
        try {
            BigDecimal number = new BigDecimal(decimal);
            boolean everyDigitWritten = number.scale() >= 0 && number.scale() <= MAX_DECIMAL_LENGTH;
            return everyDigitWritten && number.precision() - number.scale() <= EXACT_DIGITS
                    ? number.toBigIntegerExact().toString()
                    : "";
        } catch (ArithmeticException | NumberFormatException notWhole) {
            return "";
        }
    }

    @Override
    public String toString() {
        return "Fields[hidden]";
    }
}
