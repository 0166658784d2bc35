package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.card.CardNumber;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A card's bits: its id bytes, or a Wiegand frame without the parity.
 *
 * @param length how many bits there are, leading zeros included
 * @param facilityLength how many bits hold the facility; they stand just before the card part
 * @param cardLength how many bits, from the end, are the card part
 */
record Bits(BigInteger value, int length, int facilityLength, int cardLength) implements RawCard {
    private static final int LEAST_CARD_DIGITS = 5;

    static Bits ofId(byte[] id) {
        return ofId(new BigInteger(1, id), id.length);
    }

    static Bits ofId(BigInteger value, int bytes) {
        return new Bits(value, bytes * Byte.SIZE, 8, 16);
    }

    @Override
    public Payload payload() {
        return Payload.ID_BYTES;
    }

    @Override
    public boolean looksRandom() {
        return length == 32 && value.shiftRight(24).intValue() == 0x08;
    }

    /** Zeros and ones, padded in front to at least this many. */
    String binary(int least) {
        String digits = value.toString(2);
        return "0".repeat(Math.max(0, least - digits.length())) + digits;
    }

    Optional<CardNumber> number(NamedFormat format) {
        return CardNumber.parse(
                switch (format) {
                    case DEC -> value.toString();
                    case DEC32 -> last(32).toString();
                    case DEC24 -> last(24).toString();
                    case DEC32_REVERSED -> reversed(Math.min(32, length)).toString();
                    case HEX -> value.toString(16);
                    case HEX32 -> last(32).toString(16);
                    case HEX_REVERSED -> reversed(length).toString(16);
                    case FACILITY_CARD -> facilityThenCard();
                    case CARD -> last(cardLength).toString();
                    case TEXT -> "";
                });
    }

    private BigInteger last(int count) {
        return value.mod(BigInteger.TWO.pow(count));
    }

    private BigInteger reversed(int count) {
        BigInteger result = BigInteger.ZERO;
        for (int shift = 0; shift < count; shift += Byte.SIZE) {
            int next = value.shiftRight(shift).intValue() & 0xFF;
            result = result.shiftLeft(Byte.SIZE).add(BigInteger.valueOf(next));
        }
        return result;
    }

    /** The card part is padded to the width of its largest value, so no two cards run together into one number. */
    private String facilityThenCard() {
        int width = Math.max(LEAST_CARD_DIGITS, Digits.Halves.placesFor(cardLength));
        String card = last(cardLength).toString();
        return last(facilityLength + cardLength).shiftRight(cardLength) + "0".repeat(width - card.length()) + card;
    }

    @Override
    public String toString() {
        return "Bits[hidden]";
    }
}
