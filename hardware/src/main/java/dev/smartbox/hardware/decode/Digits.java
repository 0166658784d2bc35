package dev.smartbox.hardware.decode;

import java.math.BigInteger;
import java.util.Optional;

/** How the value of a run of bits is written. */
sealed interface Digits {
    String SYNTAX = "dec|hex|split[1-9][0-9]?x[1-9][0-9]?";
    Digits DECIMAL = new Plain(10);
    Digits HEX = new Plain(16);

    /** Reads text that matches {@link #SYNTAX}. */
    static Digits parse(String text) {
        if (!text.startsWith("split")) {
            return text.equals("hex") ? HEX : DECIMAL;
        }
        String[] sizes = text.substring("split".length()).split("x", 2);
        return new Halves(Integer.parseInt(sizes[0]), Integer.parseInt(sizes[1]));
    }

    Optional<String> write(BigInteger value);

    /** The value that is written as this canonical number, if there is one. */
    Optional<BigInteger> read(String number);

    record Plain(int radix) implements Digits {
        @Override
        public Optional<String> write(BigInteger value) {
            return Optional.of(value.toString(radix));
        }

        @Override
        public Optional<BigInteger> read(String number) {
            return number.matches(radix == 16 ? "[0-9a-f]+" : "[0-9]+")
                    ? Optional.of(new BigInteger(number, radix))
                    : Optional.empty();
        }

        @Override
        public String toString() {
            return radix == 16 ? "hex" : "dec";
        }
    }

    /** Two decimal numbers side by side: the facility, then the last {@code bits} bits padded to {@code places} digits. */
    record Halves(int bits, int places) implements Digits {
        /** The digits that the largest value of so many bits needs. */
        static int placesFor(int bits) {
            return BigInteger.TWO.pow(bits).subtract(BigInteger.ONE).toString().length();
        }

        /** A second half that is too large has no number, because it would run into the facility. */
        @Override
        public Optional<String> write(BigInteger value) {
            return regroup(value, BigInteger.TWO.pow(bits), BigInteger.TEN.pow(places))
                    .map(BigInteger::toString);
        }

        @Override
        public Optional<BigInteger> read(String number) {
            return DECIMAL.read(number)
                    .flatMap(value -> regroup(value, BigInteger.TEN.pow(places), BigInteger.TWO.pow(bits)));
        }

        private static Optional<BigInteger> regroup(BigInteger value, BigInteger from, BigInteger to) {
            BigInteger[] halves = value.divideAndRemainder(from);
            return halves[1].compareTo(to) < 0
                    ? Optional.of(halves[0].multiply(to).add(halves[1]))
                    : Optional.empty();
        }

        @Override
        public String toString() {
            return "split" + bits + "x" + places;
        }
    }
}
