package dev.smartbox.hardware.decode;

import static java.util.stream.Collectors.joining;

import dev.smartbox.protocol.text.InvalidValue;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The option {@code bits}: the only lengths of Wiegand frames that are cards. A keypad works whatever it says. */
public record FrameLengths(List<Integer> listed) {
    /** No option: the length that the format names, or else every length that has a usual layout. */
    public static final FrameLengths USUAL = new FrameLengths(List.of());

    private static final Pattern LIST = Pattern.compile("[0-9]{1,3}( *, *[0-9]{1,3})*");

    public FrameLengths {
        listed = listed.stream().distinct().sorted().toList();
    }

    /** Reads a list such as {@code 26,34}. */
    public static FrameLengths parse(String text) {
        List<Integer> lengths = LIST.matcher(text).matches()
                ? Stream.of(text.split(",", -1))
                        .map(String::strip)
                        .map(Integer::valueOf)
                        .toList()
                : List.of();
        List<Integer> ofCards = lengths.stream()
                .filter(length -> !Wiegand.KEY_LENGTHS.contains(length))
                .toList();
        if (ofCards.isEmpty()
                || ofCards.stream().anyMatch(length -> length < Wiegand.SHORTEST || length > Wiegand.LONGEST)) {
            throw new InvalidValue("spec.bits", Choices.quote(text), Wiegand.SHORTEST, Wiegand.LONGEST);
        }
        return new FrameLengths(ofCards);
    }

    /** Refuses a format that reads frames of another length. */
    public void requireToSuit(Format format) {
        if (format instanceof RunFormat run && !listed.isEmpty() && !listed.contains(run.length())) {
            throw new InvalidValue("spec.bits-for-format", run.length(), this);
        }
    }

    /** The lengths that the format and the option ask for. Empty if neither does. */
    List<Integer> expectedIn(Format format) {
        return format instanceof RunFormat run ? List.of(run.length()) : listed;
    }

    @Override
    public String toString() {
        return listed.stream().map(String::valueOf).collect(joining(","));
    }
}
