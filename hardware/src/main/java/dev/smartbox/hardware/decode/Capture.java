package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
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
 * @param randomId whether one of the cards {@linkplain RawCard#looksRandom looks like a phone}
 */
public record Capture(List<CardNumber> cards, List<Message> problems, boolean randomId) {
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
        String name = protocolNamed(protocol);
        Choices.pick("radix", Integer.toString(radix), Choices.RADIXES);

        if (name.equals(WIEGAND)) {
            if (bits == null || hex != null) {
                throw wrongInput(name, "--bits", "--hex", hex != null);
            }
            Format chosen = format == null ? Wiegand.DEFAULT_FORMAT : Format.parse(format);
            return of(wiegandFrames(limited(bits)), chosen.checkedFor(Payload.WIEGAND_FRAME), radix);
        }
        if (hex == null || bits != null) {
            throw wrongInput(name, "--hex", "--bits", bits != null);
        }
        SerialProtocol serial = SerialProtocol.named(name);
        Format chosen = format == null ? serial.defaultFormat() : Format.parse(format);
        return of(serialFrames(serial, limited(hex)), chosen.checkedFor(serial.payload()), radix);
    }

    /**
     * The one card in a recording, before any format. The input is bits for Wiegand, and hex bytes otherwise.
     *
     * @throws IllegalArgumentException with a sentence, if the recording holds no card or several
     */
    public static RawCard onlyCard(String protocol, String input) {
        String name = protocolNamed(protocol);
        List<Frame> frames = name.equals(WIEGAND)
                ? wiegandFrames(limited(input))
                : serialFrames(SerialProtocol.named(name), limited(input));
        List<RawCard> cards = frames.stream()
                .flatMap(frame -> frame instanceof Frame.Card(RawCard raw) ? Stream.of(raw) : Stream.empty())
                .distinct()
                .toList();
        if (cards.size() != 1) {
            throw new InvalidValue(
                    cards.isEmpty() ? of(frames, NamedFormat.DEC, 10).whyEmpty() : Message.of("decode.several-cards"));
        }
        return cards.getFirst();
    }

    /** The protocol's own name, if there is such a protocol. */
    public static String protocolNamed(String protocol) {
        List<String> names = Stream.concat(SerialProtocol.all().stream().map(Object::toString), Stream.of(WIEGAND))
                .toList();
        return Choices.pick("protocol", protocol, names);
    }

    private static IllegalArgumentException wrongInput(
            String protocol, String needed, String other, boolean otherGiven) {
        return otherGiven
                ? new InvalidValue("decode.wrong-input", protocol, needed, other)
                : new InvalidValue("decode.no-input", protocol, needed);
    }

    /** The sentence to show when there are no cards. */
    public Message whyEmpty() {
        return problems.isEmpty() ? Message.of("decode.no-card") : problems.getFirst();
    }

    private static String limited(String input) {
        if (input.length() > MAX_INPUT) {
            throw new InvalidValue("decode.too-long", MAX_INPUT);
        }
        return input;
    }

    private static List<Frame> wiegandFrames(String bits) {
        String compact = bits.replaceAll("\\s", "");
        if (!compact.matches("[01,]*")) {
            throw new InvalidValue("decode.not-bits");
        }
        return Pattern.compile(",").splitAsStream(compact).map(Wiegand::read).toList();
    }

    private static List<Frame> serialFrames(SerialProtocol protocol, String hex) {
        String digits = HEX_DECORATION.matcher(hex).replaceAll("");
        if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw new InvalidValue("decode.not-hex");
        }

        Decoder decoder = protocol.newDecoder();
        List<Frame> frames = new ArrayList<>(decoder.accept(HexFormat.of().parseHex(digits)));
        if (decoder.pending() > 0) {
            frames.add(new Frame.Bad(Message.of("decode.cut")));
        }
        return frames;
    }

    private static Capture of(List<Frame> frames, Format format, int radix) {
        List<CardNumber> cards = new ArrayList<>();
        Set<Message> problems = new LinkedHashSet<>();
        boolean randomId = false;
        for (Frame frame : frames) {
            if (frame instanceof Frame.Card(RawCard raw)) {
                // The frames of a recording may come from several readers, so each is judged alone.
                switch (new CardGate(format, radix, FrameLengths.USUAL).judge(raw)) {
                    case CardGate.Numbered(CardNumber number) -> cards.add(number);
                    case CardGate.TurnedAway(Message why) -> problems.add(why);
                }
                randomId |= raw.looksRandom();
            } else if (frame instanceof Frame.Bad(Message problem)) {
                problems.add(problem);
            }
        }
        return new Capture(List.copyOf(cards), List.copyOf(problems), randomId);
    }
}
