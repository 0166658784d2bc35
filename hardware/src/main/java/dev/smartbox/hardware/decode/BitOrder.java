package dev.smartbox.hardware.decode;

import java.util.Optional;

/** The order in which a run of bits is read. */
enum BitOrder {
    AS_SENT,
    /** The last byte first. */
    REVERSED,
    /** The bytes in place, and the bits of each one backwards. */
    MIRRORED,
    /** The last bit first. */
    BACKWARDS;

    /** Nothing if this order needs whole bytes, and the run is not made of them. */
    Optional<String> applyTo(String bits) {
        return switch (this) {
            case AS_SENT -> Optional.of(bits);
            case REVERSED -> lastByteFirst(bits);
            case MIRRORED -> lastByteFirst(backwards(bits));
            case BACKWARDS -> Optional.of(backwards(bits));
        };
    }

    private static String backwards(String bits) {
        return new StringBuilder(bits).reverse().toString();
    }

    private static Optional<String> lastByteFirst(String bits) {
        if (bits.length() % Byte.SIZE != 0) {
            return Optional.empty();
        }
        StringBuilder reversed = new StringBuilder();
        for (int end = bits.length(); end > 0; end -= Byte.SIZE) {
            reversed.append(bits, end - Byte.SIZE, end);
        }
        return Optional.of(reversed.toString());
    }
}
