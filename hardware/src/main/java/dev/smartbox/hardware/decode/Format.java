package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.text.InvalidValue;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** How an HR system writes a card's bits. */
public enum Format {
    DEC,
    DEC32,
    DEC24,
    DEC32_REVERSED,
    HEX,
    HEX32,
    HEX_REVERSED,
    FACILITY_CARD,
    CARD,
    TEXT;

    /**
     * The format of this name.
     *
     * @throws IllegalArgumentException with a sentence that lists the formats
     */
    public static Format named(String name) {
        return Choices.pick("format", name, List.of(values()));
    }

    /** This format, once checked to suit a reader that sends bits rather than text. */
    public Format forBits() {
        if (this == TEXT) {
            throw new InvalidValue(
                    "spec.text-format", Choices.list(List.copyOf(EnumSet.complementOf(EnumSet.of(TEXT)))));
        }
        return this;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
