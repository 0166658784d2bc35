package dev.smartbox.hardware.decode;

import java.util.List;

/** Picks a value by its printed name, and words the refusal when there is none. */
public final class Choices {
    public static final List<Integer> RADIXES = List.of(10, 16);

    private static final int MAX_QUOTED = 40;

    private Choices() {}

    /**
     * The allowed value that prints as this name, in any case.
     *
     * @throws IllegalArgumentException with a sentence that names the mistake and the allowed values
     */
    public static <T> T pick(String what, String name, List<T> allowed) {
        return allowed.stream()
                .filter(value -> value.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "Unknown %s %s; use %s.".formatted(what, quote(name), list(allowed))));
    }

    /** "a, b or c". */
    public static String list(List<?> values) {
        List<String> names = values.stream().map(Object::toString).toList();
        return names.size() == 1
                ? names.getFirst()
                : String.join(", ", names.subList(0, names.size() - 1)) + " or " + names.getLast();
    }

    /** What the user typed, short and on one line. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("[\\p{C}\\v]", "?") + "'";
    }
}
