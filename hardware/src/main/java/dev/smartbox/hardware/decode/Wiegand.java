package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.text.Message;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads one whole Wiegand frame. Its length selects the layout; positions count from 1, the first bit sent. */
public final class Wiegand {
    public static final Format DEFAULT_FORMAT = Format.DEC;

    static final int LONGEST = 37;

    private static final String KEYS = "0123456789*#";

    private static final Map<Integer, Layout> LAYOUTS = Map.of(
            26, new Layout(1, 8, 16, List.of(even(span(1, 13)), odd(span(14, 26)))),
            32, new Layout(0, 0, 32, List.of()),
            34, new Layout(1, 16, 16, List.of(even(span(1, 17)), odd(span(18, 34)))),
            35,
                    new Layout(
                            2,
                            12,
                            20,
                            List.of(
                                    even(at -> at == 2 || (at >= 3 && at <= 34 && at % 3 != 2)),
                                    odd(at -> at >= 2 && at % 3 != 1),
                                    odd(span(1, 35)))),
            37, new Layout(1, 16, 19, List.of(even(span(1, 19)), odd(span(19, 37)))));

    private Wiegand() {}

    /** Reads a frame written as zeros and ones. */
    static Frame read(String bits) {
        if (bits.length() == 4 || bits.length() == 8) {
            return key(bits);
        }
        Layout layout = LAYOUTS.get(bits.length());
        if (layout == null) {
            return new Frame.Bad(
                    bits.length() > LONGEST
                            ? Message.of("frame.too-many-bits", LONGEST)
                            : Message.of("frame.bit-count", bits.length()));
        }

        if (layout.passes(bits)) {
            return new Frame.Card(layout.card(bits));
        }
        return layout.passes(inverse(bits))
                ? new Frame.Bad(Message.of("frame.wires-swapped"))
                : new Frame.Bad(Message.of("frame.parity"));
    }

    private static Frame key(String bits) {
        String low = bits.substring(bits.length() - 4);
        int key = Integer.parseInt(low, 2);
        boolean valid = bits.length() == 4 || bits.startsWith(inverse(low));
        return valid && key < KEYS.length()
                ? new Frame.Key(KEYS.charAt(key))
                : new Frame.Bad(Message.of("frame.no-key"));
    }

    private static String inverse(String bits) {
        return bits.replace('0', '-').replace('1', '0').replace('-', '1');
    }

    private static IntPredicate span(int first, int last) {
        return at -> at >= first && at <= last;
    }

    private static Parity even(IntPredicate positions) {
        return new Parity(positions, 0);
    }

    private static Parity odd(IntPredicate positions) {
        return new Parity(positions, 1);
    }

    private record Parity(IntPredicate positions, int remainder) {
        boolean holds(String bits) {
            long ones = IntStream.rangeClosed(1, bits.length())
                    .filter(at -> positions.test(at) && bits.charAt(at - 1) == '1')
                    .count();
            return ones % 2 == remainder;
        }
    }

    private record Layout(int leadingParity, int facilityLength, int cardLength, List<Parity> parities) {
        boolean passes(String bits) {
            return parities.stream().allMatch(parity -> parity.holds(bits));
        }

        Bits card(String bits) {
            int length = facilityLength + cardLength;
            BigInteger value = new BigInteger(bits.substring(leadingParity, leadingParity + length), 2);
            return new Bits(value, length, facilityLength, cardLength);
        }
    }
}
