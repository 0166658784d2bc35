package dev.smartbox.hub.sources.mirror;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.JsonColumn;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.StaffRole;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.CardStore;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.JoinCandidate;
import dev.smartbox.provisioning.plan.JoinCandidates;
import dev.smartbox.provisioning.plan.KnownPerson;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.RecordCard;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RecordTerms;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a plan rests on. */
public final class PlanQueries {
    private record Present(
            RecordKey userNumber,
            String writtenNumber,
            String spellings,
            String name,
            MirrorState.MirrorStatus standing,
            boolean listed,
            boolean awaitsCard,
            @JsonColumn @Nullable RecordTerms terms,
            @Nullable String userId,
            @Nullable String previousUserId,
            @Nullable String previousName) {

        MirrorState.Person person(boolean lacksFirstCard) {
            boolean cardless = lacksFirstCard
                    || (awaitsCard && terms != null && terms.cards().size() > 1);
            return new MirrorState.Person(
                    name,
                    standing,
                    listed,
                    cardless,
                    userId,
                    previousUserId == null ? null : new KnownPerson(previousUserId, requireNonNull(previousName)),
                    writtenNumber,
                    spellings.lines().map(CardNumber::new).toList(),
                    requireNonNullElse(terms, RecordTerms.NONE));
        }
    }

    private PlanQueries() {}

    public static Map<RecordKey, MirrorState.Person> records(Tx tx, String sourceId) {
        Set<RecordKey> cardless = new HashSet<>(tx.list("""
                SELECT user_number FROM source_records e WHERE source_id = ? AND CONCAT(user_id, '') <> ''
                AND card_hash IS NOT NULL AND NOT EXISTS (SELECT 1 FROM credentials c
                    WHERE c.value_hash = e.card_hash AND CONCAT(c.user_id, '') = e.user_id AND NOT c.extra)""", RecordKey.class, sourceId));
        Map<RecordKey, MirrorState.Person> people = new HashMap<>();
        tx.each(
                """
                SELECT user_number, written_number, spellings, name, standing, last_seen_at IS NULL AS listed, awaits_card, terms, user_id,
                    previous_user_id, previous_name FROM source_records WHERE CONCAT(source_id, '') = ?""",
                Present.class,
                row -> people.put(row.userNumber(), row.person(cardless.contains(row.userNumber()))),
                sourceId);
        return people;
    }

    /** Whom new records with these cards, or these employee numbers of a list, might belong to. */
    public static JoinCandidates candidates(Tx tx, Collection<RecordCard> cards, Collection<CardNumber> numbers) {
        List<Card> held = Batches.of(
                        cards.stream().flatMap(RecordCard::allHashes).toList())
                .stream()
                .flatMap(batch -> CardStore.byHashes(tx, batch).stream())
                .toList();
        Map<CardNumber, KnownPerson> local = numbers.isEmpty() ? new HashMap<>() : PersonStore.awaitingLink(tx);
        local.keySet().retainAll(Set.copyOf(numbers));
        Map<String, JoinCandidate> byId = new HashMap<>();
        Set<String> ids = Stream.concat(
                        held.stream().map(Card::userId), local.values().stream().map(KnownPerson::id))
                .collect(toSet());
        for (List<String> batch : Batches.of(ids)) {
            Map<String, List<HeldRecord>> records =
                    EmployeeStore.ofPeople(tx, batch).stream().collect(groupingBy(HeldRecord::personId));
            PersonStore.byIds(tx, batch).stream()
                    .filter(person -> !person.isLocalAdmin()
                            && person.source() != Person.Source.RESTORED
                            && !person.hasLostNumber())
                    .forEach(person ->
                            byId.put(person.id(), candidate(person, records.getOrDefault(person.id(), List.of()))));
        }
        JoinCandidates found = new JoinCandidates(new HashMap<>(), new HashMap<>());
        held.forEach(card -> found.byCard().compute(card.hash(), (hash, none) -> byId.get(card.userId())));
        local.forEach((number, person) -> found.localByNumber().compute(number, (same, none) -> byId.get(person.id())));
        return found;
    }

    private static JoinCandidate candidate(Person person, List<HeldRecord> records) {
        Set<String> stoppedBy = new HashSet<>(person.sources());
        records.stream()
                .filter(record -> record.status().isActive())
                .forEach(record -> stoppedBy.remove(record.key().sourceId()));
        return new JoinCandidate(
                person.id(),
                person.name().value(),
                StaffRole.of(person.role()).isPresent(),
                Set.copyOf(person.sources()),
                stoppedBy);
    }
}
