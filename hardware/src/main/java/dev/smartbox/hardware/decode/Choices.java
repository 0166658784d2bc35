package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import java.util.List;
import java.util.Optional;

/** Picks a value by its name. A wrong name is refused with an {@link InvalidValue} that lists the right ones. */
public final class Choices {
    public static final List<Integer> RADIXES = List.of(10, 16);

    private static final int MAX_QUOTED = 40;

    private Choices() {}

    /** The value of an option. Upper and lower case are the same. */
    public static <T> T pick(String option, String name, List<T> allowed) {
        return find(name, allowed)
                .orElseThrow(() -> new InvalidValue("choice.unknown", option, quote(name), list(allowed)));
    }

    /** As {@link #pick}, with another refusal. That message gets the wrong name and the allowed names. */
    public static <T> T pickOrRefuse(String code, String name, List<T> allowed) {
        return find(name, allowed).orElseThrow(() -> new InvalidValue(code, quote(name), list(allowed)));
    }

    private static <T> Optional<T> find(String name, List<T> allowed) {
        return allowed.stream()
                .filter(value -> value.toString().equalsIgnoreCase(name))
                .findFirst();
    }

    /** "a, b or c". */
    public static Message list(List<?> values) {
        return values.size() == 1
                ? Message.verbatim(values.getFirst().toString())
                : Message.of("choice.or", values.subList(0, values.size() - 1), values.getLast());
    }

    /** What the user typed, short and on one line. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("[\\p{C}\\v]", "?") + "'";
    }
}
