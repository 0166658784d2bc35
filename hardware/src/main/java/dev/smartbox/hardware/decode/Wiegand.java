package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.text.Message;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Wiegand frames, and the usual layout of each length. Positions count from 1, the first bit sent. */
public final class Wiegand {
    public static final Format DEFAULT_FORMAT = NamedFormat.DEC;

    static final int SHORTEST = 9;
    static final int LONGEST = 128;
    static final List<Integer> KEY_LENGTHS = List.of(4, 8);
    /** The one length that has a usual layout, and several others that are common too. */
    static final int SHARED_LENGTH = 37;

    private static final String KEYS = "0123456789*#";

    private static final Map<Integer, Layout> LAYOUTS = Map.of(
            26, inHalves(26, 8, 16),
            32, new Layout(1, 32, 0, 32, List.of()),
            34, inHalves(34, 16, 16),
            35,
                    new Layout(
                            3,
                            34,
                            12,
                            20,
                            List.of(
                                    even(at -> at == 2 || (at >= 3 && at <= 34 && at % 3 != 2)),
                                    odd(at -> at >= 2 && at % 3 != 1),
                                    odd(span(1, 35)))),
            37, new Layout(2, 36, 16, 19, List.of(even(span(1, 19)), odd(span(19, 37)))),
            42, inHalves(42, 8, 16),
            48,
                    new Layout(
                            3,
                            47,
                            22,
                            23,
                            List.of(
                                    even(at -> at >= 2 && at % 3 != 0),
                                    odd(at -> at >= 3 && at % 3 != 2),
                                    odd(span(1, 48)))),
            58, inHalves(58, 8, 16),
            66, inHalves(66, 8, 16));

    private Wiegand() {}

    /** Reads a frame written as zeros and ones. */
    static Frame read(String bits) {
        if (KEY_LENGTHS.contains(bits.length())) {
            return key(bits);
        }
        if (bits.length() < SHORTEST) {
            return new Frame.Bad(Message.of("frame.fragment", bits.length()));
        }
        return bits.length() > LONGEST
                ? new Frame.Bad(Message.of("frame.over-longest", bits.length(), LONGEST))
                : new Frame.Card(new WiegandFrame(bits));
    }

    static boolean hasLayout(int length) {
        return LAYOUTS.containsKey(length);
    }

    static boolean hasParity(int length) {
        Layout layout = LAYOUTS.get(length);
        return layout != null && !layout.parities().isEmpty();
    }

    static Optional<Bits> dataOf(String bits) {
        Layout layout = LAYOUTS.getOrDefault(bits.length(), new Layout(1, bits.length(), 8, 16, List.of()));
        return layout.passes(bits) ? Optional.of(layout.data(bits)) : Optional.empty();
    }

    /** Whether a number in these bits shows that the frame's layout is not the usual one. */
    static boolean contradictsLayout(int length, BitRun.Between number) {
        Layout layout = LAYOUTS.get(length);
        return layout != null
                && (number.first() < layout.first()
                        || number.last() > layout.last()
                        || (length == SHARED_LENGTH && number.last() != layout.last()));
    }

    private static Frame key(String bits) {
        String low = bits.substring(bits.length() - 4);
        int key = Integer.parseInt(low, 2);
        boolean valid = bits.length() == 4 || bits.startsWith(inverse(low));
        return valid && key < KEYS.length()
                ? new Frame.Key(KEYS.charAt(key))
                : new Frame.Bad(Message.of("frame.no-key"));
    }

    static String inverse(String bits) {
        return bits.replace('0', '-').replace('1', '0').replace('-', '1');
    }

    /** A parity bit at each end: even over the first half, and odd over the second. */
    private static Layout inHalves(int length, int facilityLength, int cardLength) {
        return new Layout(
                2,
                length - 1,
                facilityLength,
                cardLength,
                List.of(even(span(1, length / 2)), odd(span(length / 2 + 1, length))));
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

    /** The data stand from {@code first} to {@code last}, and end with the facility and the card part. */
    private record Layout(int first, int last, int facilityLength, int cardLength, List<Parity> parities) {
        boolean passes(String bits) {
            return parities.stream().allMatch(parity -> parity.holds(bits));
        }

        Bits data(String bits) {
            return new Bits(
                    new BigInteger(bits.substring(first - 1, last), 2), last - first + 1, facilityLength, cardLength);
        }
    }
}
