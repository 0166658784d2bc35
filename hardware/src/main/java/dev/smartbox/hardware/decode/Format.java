package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.card.CardNumber;
import java.util.List;
import java.util.Optional;

/** How an HR system writes a card's bits. {@code toString} gives one word that {@link #parse} reads back. */
public sealed interface Format permits NamedFormat, RunFormat {
    /**
     * Reads a name such as {@code dec32}, or a run of bits such as {@code wiegand36:18-35:dec}.
     *
     * @throws IllegalArgumentException with a sentence that names the mistake
     */
    static Format parse(String word) {
        return word.contains(":") ? RunFormat.parse(word) : Choices.pick("format", word, List.of(NamedFormat.values()));
    }

    /**
     * The card's number, or nothing if it has none in this format.
     *
     * @param radix 10 or 16: how a named format reads typed text as a number
     */
    Optional<CardNumber> numberOf(RawCard card, int radix);

    /**
     * This format, once checked to suit what a reader sends.
     *
     * @throws IllegalArgumentException if it could never give a number there
     */
    Format checkedFor(Payload payload);
}
