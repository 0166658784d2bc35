package dev.smartbox.hub.sources.imports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.CardStore;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.HolderStore;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.QualificationDates;
import dev.smartbox.hub.sources.registry.MirrorRecords;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.Names;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.RecordCard;
import dev.smartbox.provisioning.plan.Validity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The people whose names are in a sheet of qualifications. Nobody is looked up by a number, so a row cannot tell whether
 * its number belongs to someone else.
 *
 * @param byKey by {@link Names#key}
 */
record NamedPeople(Map<String, List<Candidate>> byKey) {

    /**
     * @param numbers the employee numbers that any source gives them
     * @param clearCards the cards that ErgoFlow lists for them, whose numbers the hub knows
     * @param dates by the qualifications' ids
     */
    record Candidate(
            Person person,
            Set<CardNumber> numbers,
            Set<CardNumber> clearCards,
            Set<CredentialHash> cards,
            Map<String, QualificationDates> dates) {
        boolean hasNumberOf(PulledRow row) {
            return CardNumber.parse(row.employeeNumber())
                            .filter(numbers::contains)
                            .isPresent()
                    || row.cards().stream().flatMap(RecordCard::allHashes).anyMatch(cards::contains);
        }
    }

    static NamedPeople read(Tx tx, List<PulledRow> rows) {
        Set<String> keys =
                rows.stream().map(PulledRow::name).distinct().map(Names::key).collect(toSet());
        return new NamedPeople(Batches.of(keys).stream()
                .flatMap(batch -> candidates(tx, PersonStore.withNameKeys(tx, batch)).stream())
                .collect(groupingBy(found -> Names.key(found.person().name().value()))));
    }

    private static List<Candidate> candidates(Tx tx, List<Person> people) {
        List<String> ids = people.stream().map(Person::id).toList();
        Map<String, List<HeldRecord>> records =
                new MirrorRecords().of(tx, ids).stream().collect(groupingBy(HeldRecord::personId));
        Map<String, Set<CredentialHash>> cards =
                CardStore.of(tx, ids).stream().collect(groupingBy(Card::userId, mapping(Card::hash, toSet())));
        Map<String, SortedMap<String, QualificationDates>> dates = HolderStore.ofPeople(tx, ids);
        return people.stream()
                .map(person -> {
                    List<HeldRecord> own = records.getOrDefault(person.id(), List.of());
                    return new Candidate(
                            person,
                            cleaned(Stream.concat(
                                    Stream.ofNullable(person.employeeNumber()).map(CardNumber::value),
                                    own.stream().map(HeldRecord::writtenNumber))),
                            cleaned(own.stream()
                                    .filter(held -> held.key().ofErgoFlow())
                                    .map(HeldRecord::writtenNumber)),
                            cards.getOrDefault(person.id(), Set.of()),
                            dates.getOrDefault(person.id(), Collections.emptySortedMap()));
                })
                .toList();
    }

    private static Set<CardNumber> cleaned(Stream<String> written) {
        return written.flatMap(number -> CardNumber.parseCleaned(number).stream())
                .collect(toSet());
    }

    /** Those who have the row's name, and its employee number or its card. */
    List<Candidate> fitting(PulledRow row) {
        return namesakes(row, found -> found.hasNumberOf(row));
    }

    /** The test comes first, because it costs less than comparing names. */
    private List<Candidate> namesakes(PulledRow row, Predicate<Candidate> wanted) {
        return byKey.getOrDefault(Names.key(row.name()), List.of()).stream()
                .filter(wanted)
                .filter(found -> Names.same(found.person().name().value(), row.name()))
                .toList();
    }

    /** Without the cards whose hash cannot change who a row is, because each may cost a bcrypt. */
    ImportParser.Parsed withFewestCards(ImportParser.Parsed parsed) {
        List<PulledRow> rows = new ArrayList<>();
        Map<Integer, String> cards = new HashMap<>();
        for (PulledRow row : parsed.file().rows()) {
            String card = parsed.cards().get(row.number());
            if (card == null || row.problem() != null) {
                rows.add(row);
                continue;
            }
            List<Candidate> namesakes = namesakes(row, any -> true);
            CardNumber number = CardNumber.cleaned(card);
            if (row.employeeNumber().isEmpty()
                    && namesakes.stream().anyMatch(found -> found.clearCards().contains(number))) {
                rows.add(new PulledRow(
                        row.number(),
                        "",
                        number.value(),
                        row.name(),
                        true,
                        List.of(),
                        false,
                        Validity.ALWAYS,
                        List.of(),
                        null));
                continue;
            }
            rows.add(row);
            if (!namesakes.stream().allMatch(found -> found.hasNumberOf(row))) {
                cards.put(row.number(), card);
            }
        }
        return new ImportParser.Parsed(parsed.file().withRows(rows), cards);
    }
}
