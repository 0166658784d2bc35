package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.card.CardNumber;
import java.util.List;
import java.util.stream.Stream;

/**
 * A card, and the number that the HR system has for it.
 *
 * @param cleaned a swipe matches this spelling as well as the written one
 */
public record KnownCard(RawCard raw, CardNumber written, CardNumber cleaned) {
    /**
     * Takes the number as the HR system spells it.
     *
     * @throws IllegalArgumentException with a sentence, if the text is no number
     */
    public static KnownCard of(RawCard raw, String number) {
        return new KnownCard(raw, new CardNumber(number), CardNumber.cleaned(number));
    }

    List<CardNumber> spellings() {
        return Stream.of(cleaned, written).distinct().toList();
    }

    boolean isReadBy(Format format) {
        return format.numberOf(raw, 10).filter(spellings()::contains).isPresent();
    }
}
