package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.card.CardNumber;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a recording of a reader's output holds.
 *
 * @param cards a number for each good frame, repeats included
 * @param problems a sentence for each kind of refused frame
 */
public record Capture(List<CardNumber> cards, List<String> problems) {
    static final int MAX_INPUT = 100_000;

    private static final String WIEGAND = "wiegand";
    private static final Pattern HEX_DECORATION = Pattern.compile("\\b0[xX]|[\\s:,-]");

    /**
     * Decodes bytes in hex for a serial protocol, or bits for Wiegand, where a comma separates frames.
     *
     * @param format null for the protocol's default
     * @throws IllegalArgumentException with a sentence that names the wrong argument
     */
    public static Capture decode(
            String protocol, @Nullable String hex, @Nullable String bits, @Nullable String format, int radix) {
        List<String> names = Stream.concat(SerialProtocol.all().stream().map(Object::toString), Stream.of(WIEGAND))
                .toList();
        String name = Choices.pick("protocol", protocol, names);
        Choices.pick("radix", Integer.toString(radix), Choices.RADIXES);

        if (name.equals(WIEGAND)) {
            if (bits == null || hex != null) {
                throw wrongInput(name, "--bits", "--hex", hex != null);
            }
            Format chosen = format == null ? Wiegand.DEFAULT_FORMAT : Format.named(format);
            return of(wiegandFrames(limited(bits)), chosen.forBits(), radix);
        }

        if (hex == null || bits != null) {
            throw wrongInput(name, "--hex", "--bits", bits != null);
        }
        SerialProtocol serial = SerialProtocol.named(name);
        Format chosen = format == null ? serial.defaultFormat() : Format.named(format);
        return of(serialFrames(serial, limited(hex)), serial.types() ? chosen : chosen.forBits(), radix);
    }

    private static IllegalArgumentException wrongInput(
            String protocol, String needed, String other, boolean otherGiven) {
        String advice =
                otherGiven ? "takes " + needed + ", not " + other : "needs " + needed + " with what the reader sent";
        return new IllegalArgumentException("The protocol " + protocol + " " + advice + ".");
    }

    /** The sentence to show when there are no cards. */
    public String whyEmpty() {
        return problems.isEmpty() ? "The input holds no card." : problems.getFirst();
    }

    /** The sentence for a card that has no number in a format. */
    public static String noNumber(Format format) {
        return "A card had no number in the format " + format + "; check the format and the radix.";
    }

    private static String limited(String input) {
        if (input.length() > MAX_INPUT) {
            throw new IllegalArgumentException("The input is longer than " + MAX_INPUT + " characters.");
        }
        return input;
    }

    private static List<Frame> wiegandFrames(String bits) {
        String compact = bits.replaceAll("\\s", "");
        if (!compact.matches("[01,]*")) {
            throw new IllegalArgumentException("--bits takes only 0 and 1, with a comma between frames.");
        }
        return Pattern.compile(",").splitAsStream(compact).map(Wiegand::read).toList();
    }

    private static List<Frame> serialFrames(SerialProtocol protocol, String hex) {
        String digits = HEX_DECORATION.matcher(hex).replaceAll("");
        if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw new IllegalArgumentException("--hex takes pairs of hex digits, such as 02 0A FF.");
        }

        Decoder decoder = protocol.newDecoder();
        List<Frame> frames = new ArrayList<>(decoder.accept(HexFormat.of().parseHex(digits)));
        if (decoder.pending() > 0) {
            frames.add(new Frame.Bad("The input ends in the middle of a frame."));
        }
        return frames;
    }

    private static Capture of(List<Frame> frames, Format format, int radix) {
        List<CardNumber> cards = new ArrayList<>();
        Set<String> problems = new LinkedHashSet<>();
        for (Frame frame : frames) {
            if (frame instanceof Frame.Card(RawCard raw)) {
                raw.number(format, radix).ifPresentOrElse(cards::add, () -> problems.add(noNumber(format)));
            } else if (frame instanceof Frame.Bad(String problem)) {
                problems.add(problem);
            }
        }
        return new Capture(List.copyOf(cards), List.copyOf(problems));
    }
}
