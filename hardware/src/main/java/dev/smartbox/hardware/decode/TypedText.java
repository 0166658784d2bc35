package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.card.CardNumber;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;

/** A card as a line of text. Any format but {@code text} first reads it as a number. */
public record TypedText(String text) implements RawCard {
    private static final Pattern DECIMAL = Pattern.compile("[0-9]+");
    private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]+");
    private static final Pattern HEX_DECORATION = Pattern.compile("^0[xX]|[ :-]");

    /** No id is shorter, so a shorter number has lost its leading zeros, which matter once bytes are reversed. */
    private static final int LEAST_ID_BYTES = 4;

    @Override
    public Optional<CardNumber> number(Format format, int radix) {
        if (format == Format.TEXT) {
            return CardNumber.parse(text);
        }
        return (radix == 16 ? fromHex() : fromDecimal()).flatMap(bits -> bits.number(format, radix));
    }

    private Optional<Bits> fromDecimal() {
        String digits = text.strip();
        if (!DECIMAL.matcher(digits).matches()) {
            return Optional.empty();
        }
        BigInteger value = new BigInteger(digits);
        return Optional.of(Bits.ofId(value, Math.max(LEAST_ID_BYTES, Math.ceilDiv(value.bitLength(), Byte.SIZE))));
    }

    private Optional<Bits> fromHex() {
        String digits = HEX_DECORATION.matcher(text.strip()).replaceAll("");
        if (!HEX.matcher(digits).matches()) {
            return Optional.empty();
        }
        int bytes = Math.max(LEAST_ID_BYTES, Math.ceilDiv(digits.length(), 2));
        return Optional.of(Bits.ofId(new BigInteger(digits, 16), bytes));
    }

    @Override
    public String toString() {
        return "TypedText[hidden]";
    }
}
