package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.card.CardNumber;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A card as its reader gave it, before a format makes a number of it. */
public sealed interface RawCard permits Bits, TypedText {

    /**
     * The card's number in a format, or nothing if it has none there.
     *
     * @param radix 10 or 16: how typed text is read as a number
     */
    Optional<CardNumber> number(Format format, int radix);

    /** Every way to write this card, for a technician to choose from. A swipe is only ever decided by one. */
    default List<Rendering> renderings() {
        List<Rendering> all = new ArrayList<>();
        for (int radix : this instanceof TypedText ? List.of(10, 16) : List.of(10)) {
            for (Format format : Format.values()) {
                if (format != Format.TEXT || radix == 10) {
                    number(format, radix).ifPresent(number -> all.add(new Rendering(format, radix, number)));
                }
            }
        }
        // Text goes first: if several formats give the same number, it is the safest choice.
        all.sort(Comparator.comparing(rendering -> rendering.format() != Format.TEXT));
        return List.copyOf(all);
    }
}
