package dev.smartbox.kiosk.maintenance;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hardware.decode.RawCard;
import dev.smartbox.hardware.decode.Rendering;
import dev.smartbox.hardware.reader.ReaderSpec;
import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.cache.CacheLookup;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One way to write a swiped card.
 *
 * @param spec the reader that writes it so
 * @param holder the name of the person whose card that number is; empty for one with no name
 */
public record CardSpelling(
        Message format,
        String number,
        String spec,
        @Nullable String holder) {
    /** Every way, with those that match a cached person first. It costs a bcrypt for each distinct number. */
    static List<CardSpelling> of(ReaderSpec reader, RawCard card, Cache cache) {
        List<Rendering> renderings = card.renderings();
        Map<CardNumber, Optional<String>> holders = renderings.parallelStream()
                .map(Rendering::number)
                .distinct()
                .collect(toMap(number -> number, number -> holderOf(number, cache)));

        return renderings.stream()
                .map(way -> new CardSpelling(
                        way.radix() == 10
                                ? Message.verbatim(way.format().toString())
                                : Message.of("setup.format-with-radix", way.format(), way.radix()),
                        way.number().value(),
                        reader.withFormat(way.format()).withRadix(way.radix()).toString(),
                        requireNonNull(holders.get(way.number())).orElse(null)))
                .sorted(Comparator.comparing(spelling -> spelling.holder() == null))
                .toList();
    }

    private static Optional<String> holderOf(CardNumber number, Cache cache) {
        return cache.feedSettings()
                .flatMap(feedSettings -> cache.find(feedSettings.salt().hash(number)))
                .map(CacheLookup::match)
                .map(match -> match.person().name());
    }

    @Override
    public String toString() {
        return "Spelling[" + format + "]";
    }
}
