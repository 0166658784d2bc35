package dev.smartbox.protocol.card;

import static java.util.stream.Collectors.joining;

import dev.smartbox.protocol.text.InvalidValue;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.regex.Pattern;

/** A visitor's PIN: exactly eight digits, leading zeros included. */
public record Pin(String digits) implements Secret {
    public static final int LENGTH = 8;

    private static final Pattern FORM = Pattern.compile("[0-9]{" + LENGTH + "}");

    public Pin {
        if (!FORM.matcher(digits).matches()) {
            throw new InvalidValue("value.pin", LENGTH);
        }
    }

    /** The PIN in the text, or nothing if the text cannot be one. */
    public static Optional<Pin> parse(String text) {
        return FORM.matcher(text).matches() ? Optional.of(new Pin(text)) : Optional.empty();
    }

    public static Pin random(SecureRandom random) {
        return new Pin(random.ints(LENGTH, 0, 10).mapToObj(Integer::toString).collect(joining()));
    }

    @Override
    public String toString() {
        return "Pin[hidden]";
    }
}
