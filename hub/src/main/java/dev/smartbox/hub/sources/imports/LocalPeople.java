package dev.smartbox.hub.sources.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.CardStore;
import dev.smartbox.hub.people.LocalMemberStore;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.mirror.PlanQueries;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.JoinCandidate;
import dev.smartbox.provisioning.plan.JoinCandidates;
import dev.smartbox.provisioning.plan.KnownPerson;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.RecordCard;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.UpstreamIds;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the hub holds about the people and cards that an import names.
 *
 * @param ownedNumbers the employee numbers that ErgoFlow has listed, in any spelling
 * @param listed the people to whom a list or a directory gives one of the numbers
 * @param cards those that have the file's hashes, under any spelling
 * @param cardsOf all the cards of each of {@code people}
 */
record LocalPeople(
        MirrorState forPlanner,
        Map<String, Person> people,
        Set<CardNumber> ownedNumbers,
        Map<CardNumber, List<Person>> listed,
        Map<CredentialHash, Card> cards,
        Map<String, List<Card>> cardsOf,
        Map<String, List<String>> groupKeysOf) {

    /** To the planner an import is a source that keeps no records, so each row is new or joins somebody. */
    static final String AS_SOURCE = "local";

    /** It needs no lock. Someone who is erased or merged while it reads is left out. */
    static LocalPeople read(Tx tx, List<PulledRow> rows) {
        LocalPeople state = lookUp(tx, rows);
        state.ownedNumbers()
                .addAll(EmployeeStore.keysOfSpellings(tx, numbersIn(rows)).keySet());
        return state;
    }

    /** As {@link #read} without the other spellings of ErgoFlow's numbers, which no index finds. */
    static LocalPeople lookUp(Tx tx, List<PulledRow> rows) {
        Set<CardNumber> numbers = numbersIn(rows);
        List<RecordCard> named =
                rows.stream().flatMap(row -> row.cards().stream()).toList();
        Map<String, Person> people = new HashMap<>();
        Map<RecordKey, KnownPerson> byNumber = new HashMap<>();
        inBatches(numbers, batch -> PersonStore.withEmployeeNumbers(tx, batch))
                .filter(person -> person.source() == Person.Source.MANUAL)
                .forEach(person -> {
                    people.put(person.id(), person);
                    byNumber.put(
                            RecordKey.byNumber(AS_SOURCE, requireNonNull(person.employeeNumber())),
                            new KnownPerson(person.id(), person.name().value()));
                });

        Map<CredentialHash, Card> cards = inBatches(
                        named.stream().flatMap(RecordCard::allHashes).collect(toSet()),
                        batch -> CardStore.byHashes(tx, batch))
                .collect(toMap(Card::hash, card -> card));
        Set<String> otherHolders = cards.values().stream()
                .map(Card::userId)
                .filter(id -> !people.containsKey(id))
                .collect(toSet());
        inBatches(otherHolders, batch -> PersonStore.byIds(tx, batch))
                .forEach(person -> people.put(person.id(), person));
        cards.values().removeIf(card -> !people.containsKey(card.userId()));
        List<RecordCard> held = named.stream()
                .filter(card -> card.allHashes().anyMatch(cards::containsKey))
                .toList();
        Map<CredentialHash, JoinCandidate> holders =
                new HashMap<>(PlanQueries.candidates(tx, held, List.of()).byCard());
        holders.values().removeIf(holder -> !people.containsKey(holder.id()));

        Map<String, List<String>> groupKeys = new HashMap<>();
        Batches.of(people.keySet()).forEach(batch -> groupKeys.putAll(LocalMemberStore.keysOf(tx, batch)));
        return new LocalPeople(
                new MirrorState(
                        Map.of(), byNumber, UpstreamIds.NONE, Map.of(), new JoinCandidates(holders, Map.of()), false),
                people,
                inBatches(
                                numbers,
                                batch -> EmployeeStore.withHolders(
                                        tx, batch.stream().map(RecordKey::of).toList()))
                        .flatMap(record -> record.key().number().stream())
                        .collect(toCollection(HashSet::new)),
                inBatches(numbers, batch -> PersonStore.withListedNumbers(tx, batch))
                        .collect(groupingBy(person -> requireNonNull(person.employeeNumber()))),
                cards,
                inBatches(people.keySet(), batch -> CardStore.of(tx, batch))
                        .filter(Card::isMain)
                        .collect(groupingBy(Card::userId)),
                groupKeys);
    }

    private static Set<CardNumber> numbersIn(List<PulledRow> rows) {
        return rows.stream()
                .flatMap(row -> CardNumber.parse(row.employeeNumber()).stream())
                .collect(toSet());
    }

    Person person(String id) {
        return requireNonNull(people.get(id));
    }

    Person holderOf(Card card) {
        return person(card.userId());
    }

    /** Those that exist of a row's cards. */
    Stream<Card> cardsIn(PulledRow row) {
        return row.cards().stream()
                .flatMap(RecordCard::allHashes)
                .map(cards::get)
                .filter(Objects::nonNull);
    }

    private static <T, R> Stream<R> inBatches(Set<T> all, Function<List<T>, List<R>> query) {
        return Batches.of(all).stream().flatMap(batch -> query.apply(batch).stream());
    }
}
