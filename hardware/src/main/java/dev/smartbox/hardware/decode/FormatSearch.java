package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the formats that turn known cards into their numbers. It hashes nothing. */
public final class FormatSearch {
    public static final int MAX_CARDS = 20;

    private static final int NARROWEST_RUN = 8;
    private static final int WIDEST_HALF = 40;
    private static final int FEWEST_PLACES = 3;
    /** How far the padding of a second half may differ from what its largest value needs. */
    private static final int SPARE_PLACES = 2;
    /** The usual sizes of an id. A typed number does not show which one it has. */
    private static final List<Integer> ID_LENGTHS = List.of(32, 40, 56, 64, 80, Wiegand.LONGEST);

    /**
     * A simple format is less likely to fit by chance. Among equally simple ones the widest run wins: one that is too
     * wide refuses a good card, but one that is too narrow can take one card for another.
     */
    private static final Comparator<RunFormat> BEST_FIRST = Comparator.comparingInt(FormatSearch::oddness)
            .thenComparing(RunFormat::skipsParity)
            .thenComparingInt(format -> -format.run().width());

    private final List<KnownCard> cards;
    /** The card with the longest number, which fits the fewest runs by chance. */
    private final KnownCard lead;
    /** The values that a run of the lead card may have, and how each is then written. */
    private final Map<BigInteger, List<Digits>> wanted = new HashMap<>();

    private FormatSearch(List<KnownCard> cards) {
        this.cards = cards;
        lead = Collections.max(
                cards, Comparator.comparingInt(card -> card.cleaned().value().length()));
        for (CardNumber number : lead.spellings()) {
            waysToWrite(number.value())
                    .forEach(digits -> digits.read(number.value())
                            .ifPresent(value -> wanted.computeIfAbsent(value, none -> new ArrayList<>())
                                    .add(digits)));
        }
    }

    /** Every format that fits all of the cards, best first. Each works with no other option. */
    public static List<Format> find(List<KnownCard> cards) {
        if (cards.isEmpty() || cards.size() > MAX_CARDS) {
            throw new InvalidValue("search.card-count", MAX_CARDS);
        }
        FormatSearch search = new FormatSearch(cards);
        Stream<RunFormat> runs = Stream.of(RunFormat.Source.values())
                .flatMap(search::runFormats)
                .distinct()
                .sorted(BEST_FIRST);
        return Stream.<Format>concat(search.namedFormats(), runs).toList();
    }

    /** The sentence for cards that no format fits. */
    public static Message whyNone(List<KnownCard> cards) {
        List<KnownCard> inverted = cards.stream()
                .map(card -> card.raw() instanceof WiegandFrame frame
                        ? new KnownCard(frame.inverse(), card.written(), card.cleaned())
                        : card)
                .toList();
        if (!inverted.equals(cards) && !find(inverted).isEmpty()) {
            return Message.of("search.wires-swapped");
        }
        if (cards.stream().anyMatch(card -> card.raw().looksRandom())) {
            return Message.sentences(List.of(Message.of("search.none"), RawCard.RANDOM_ID));
        }
        boolean eachAlone = cards.stream().noneMatch(card -> find(List.of(card)).isEmpty());
        return Message.of(eachAlone ? "search.none-in-common" : "search.none");
    }

    private Stream<NamedFormat> namedFormats() {
        boolean readByDefault = cards.stream()
                .allMatch(card -> !(card.raw() instanceof WiegandFrame frame) || Wiegand.hasLayout(frame.length()));
        return NamedFormat.WIDEST_FIRST.stream().filter(format -> readByDefault && fitsAll(format));
    }

    private Stream<RunFormat> runFormats(RunFormat.Source source) {
        List<Integer> lengths = cards.stream()
                .map(card -> source.bitsOf(card.raw(), RunFormat.ANY_LENGTH)
                        .map(String::length)
                        .orElse(0))
                .distinct()
                .sorted()
                .toList();
        if (lengths.getFirst() == 0 || lengths.getLast() > Wiegand.LONGEST) {
            return Stream.empty();
        }
        return Stream.concat(ofAnyLength(source, lengths), ofOneLength(source, lengths).stream());
    }

    /** Only cards of several lengths can show whether a part of an id counts from its start or from its end. */
    private Stream<RunFormat> ofAnyLength(RunFormat.Source source, List<Integer> lengths) {
        if (source == RunFormat.Source.WIEGAND) {
            return Stream.empty();
        }
        List<BitRun> runs = new ArrayList<>(List.of(new BitRun.Everything()));
        for (int width = Byte.SIZE; lengths.size() > 1 && width <= lengths.getFirst(); width += Byte.SIZE) {
            runs.add(new BitRun.Tail(width));
            runs.add(new BitRun.Between(1, width));
        }
        return fitting(source, RunFormat.ANY_LENGTH, runs).stream();
    }

    private List<RunFormat> ofOneLength(RunFormat.Source source, List<Integer> lengths) {
        int longest = lengths.getLast();
        Stream<Integer> larger =
                ID_LENGTHS.stream().filter(length -> source.payload == Payload.TEXT && length > longest);
        return Stream.concat(Stream.of(longest), larger)
                .map(length -> fitting(source, length, everyRunOf(length)))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<BitRun> everyRunOf(int length) {
        List<BitRun> runs = new ArrayList<>();
        for (int last = length; last >= NARROWEST_RUN; last--) {
            for (int first = 1; first <= last - NARROWEST_RUN + 1; first++) {
                runs.add(new BitRun.Between(first, last));
            }
        }
        return runs;
    }

    private List<RunFormat> fitting(RunFormat.Source source, int length, List<BitRun> runs) {
        String bits = source.bitsOf(lead.raw(), length).orElse("");
        List<RunFormat> found = new ArrayList<>();
        for (BitRun run : runs) {
            for (BitOrder order : BitOrder.values()) {
                run.cut(bits)
                        .flatMap(order::applyTo)
                        .map(ordered -> wanted.getOrDefault(new BigInteger(ordered, 2), List.of()))
                        .orElse(List.of())
                        .forEach(digits ->
                                found.add(new RunFormat(source, length, run, order, digits, skipsParity(run))));
            }
        }
        return found.stream().filter(this::fitsAll).toList();
    }

    /** Parity is checked unless the cards, or the place of their numbers, show that the layout is not the usual one. */
    private boolean skipsParity(BitRun run) {
        return cards.stream()
                .anyMatch(card -> card.raw() instanceof WiegandFrame frame
                        && run instanceof BitRun.Between between
                        && (frame.data().isEmpty() || Wiegand.contradictsLayout(frame.length(), between)));
    }

    private boolean fitsAll(Format format) {
        return cards.stream().allMatch(card -> card.isReadBy(format));
    }

    private static List<Digits> waysToWrite(String number) {
        List<Digits> ways = new ArrayList<>(List.of(Digits.DECIMAL, Digits.HEX));
        for (int bits = NARROWEST_RUN; bits <= WIDEST_HALF; bits++) {
            int needed = Digits.Halves.placesFor(bits);
            int most = Math.min(needed + SPARE_PLACES, number.length() - 1);
            for (int places = Math.max(FEWEST_PLACES, needed - SPARE_PLACES); places <= most; places++) {
                ways.add(new Digits.Halves(bits, places));
            }
        }
        return ways;
    }

    private static int oddness(RunFormat format) {
        int ofDigits = format.digits() instanceof Digits.Halves(int bits, int places)
                ? 1 + Math.abs(places - Digits.Halves.placesFor(bits))
                : 0;
        return 2 * ofDigits + (format.order() == BitOrder.AS_SENT ? 0 : 1);
    }
}
