package dev.smartbox.hub.sources.holders;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.LastDays;
import dev.smartbox.hub.people.LocalMemberStore;
import dev.smartbox.hub.people.NamesakeQuestions;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonDates;
import dev.smartbox.hub.people.PersonMerger;
import dev.smartbox.hub.people.PersonPublisher;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.QuestionStore;
import dev.smartbox.hub.people.groups.LocalGroup;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.mirror.GroupStore;
import dev.smartbox.hub.sources.mirror.HandoverStore;
import dev.smartbox.hub.sources.mirror.MirroredEmployee;
import dev.smartbox.hub.sources.mirror.WaitingRowStore;
import dev.smartbox.provisioning.plan.Employee;
import dev.smartbox.provisioning.plan.GroupKeys;
import dev.smartbox.provisioning.plan.HolderMatch;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes people and cards follow the sources' records. The caller holds the feed's lock, and gives one batch at a time. */
public final class RecordFollower {
    /** If a record gets its old name back within this time, the other name was a typing mistake and not a new holder. */
    private static final Duration MISTAKE_WITHIN = Duration.ofHours(24);

    /** A record to store, and whose it is. */
    public record Change(MirroredEmployee row, HolderMatch match, boolean changesHands) {
        Employee employee() {
            return row.employee();
        }
    }

    /** Someone who exists only because a name was mistyped. */
    private record Mistake(RecordKey key, String personId, String realId) {}

    private final PersonPublisher publisher;
    private final PersonMerger merger;
    private final LastDays lastDays;

    public RecordFollower(PersonPublisher publisher, PersonMerger merger, LastDays lastDays) {
        this.lastDays = lastDays;
        this.publisher = publisher;
        this.merger = merger;
    }

    /** Stores the records, and gives each to its person. Returns those whose card someone else keeps. */
    public Set<RecordKey> follow(Tx tx, List<Change> batch, Instant at) {
        Map<RecordKey, HeldRecord> before =
                EmployeeStore.withHolders(
                                tx,
                                batch.stream()
                                        .map(change -> change.employee().key())
                                        .toList())
                        .stream()
                        .collect(toMap(HeldRecord::key, record -> record));
        RecordHolders holders = new RecordHolders(tx, batch, before, at);
        List<Mistake> mistakes = batch.stream()
                .flatMap(change ->
                        mistake(tx, change, before.get(change.employee().key()), at).stream())
                .toList();

        HandoverStore.passOn(tx, passingOn(batch, before, holders), at);
        holders.store(tx);
        EmployeeStore.save(tx, batch.stream().map(Change::row).toList(), holders.byKey(), at);
        RecordStops.write(tx, before.values(), publisher.now());
        handOverToRecords(tx, holders.firstJoiners());
        lastDays.findAgain(tx, newcomers(batch, holders));
        holders.askAboutCards(tx);

        Set<String> touched = new HashSet<>(holders.everyone());
        Set<RecordKey> taken = new ListedCards(tx, publisher, touched, holders.losers())
                .give(batch.stream().map(Change::row).toList(), holders.byKey());

        for (Mistake mistake : mistakes) {
            QuestionStore.about(tx, List.of(mistake.personId()))
                    .forEach(question -> touched.add(question.otherThan(mistake.personId())));
            QuestionStore.withdraw(tx, mistake.personId());
            touched.addAll(merger.merge(
                    tx, Actor.SYNC, PersonStore.get(tx, mistake.realId()), PersonStore.get(tx, mistake.personId())));
            PersonStore.setLeftAt(
                    tx,
                    holders.returned().stream().filter(mistake.realId()::equals).toList(),
                    null);
            EmployeeStore.forgetPreviousHolder(tx, mistake.key());
        }
        // New people reach the feed only after the questions, because one of those may stop their card.
        publisher.refresh(tx, holders.renamedArrivals());
        touched.addAll(holders.ask(tx));
        publisher.refresh(tx, touched);
        return taken;
    }

    /** Gives these records the cards that have come free. Returns those whose card someone else still keeps. */
    public Set<RecordKey> claimCards(Tx tx, List<RecordKey> batch) {
        List<HeldRecord> records = EmployeeStore.withHolders(tx, batch);
        Set<String> touched = records.stream().map(HeldRecord::personId).collect(Collectors.toCollection(HashSet::new));
        Set<RecordKey> taken = new ListedCards(tx, publisher, touched, Map.of()).give(records);
        publisher.refresh(tx, touched);
        return taken;
    }

    /** Those of these records that {@link #claimCards} would give a card. It writes nothing. */
    public List<RecordKey> withFreeCards(Tx tx, List<HeldRecord> records) {
        return new ListedCards(tx, publisher, new HashSet<>(), Map.of()).couldTake(records);
    }

    /** Someone who had no record gives it their dates, and the memberships that it names. Its card follows by itself. */
    private void handOverToRecords(Tx tx, Map<RecordKey, Person> joiners) {
        if (joiners.isEmpty()) {
            return;
        }
        Map<RecordKey, List<String>> groups = GroupStore.groupsOf(tx, joiners.keySet());
        joiners.forEach((key, joiner) -> {
            Person person = PersonStore.get(tx, joiner.id());
            lastDays.handOver(tx, person);
            groups.getOrDefault(key, List.of()).stream()
                    .filter(group -> group.startsWith(GroupKeys.LOCAL_PREFIX))
                    .forEach(group -> LocalMemberStore.remove(tx, LocalGroup.idIn(group), person.id()));
        });
    }

    /** Deactivates the records that their source no longer lists. Gives those that have a holder, as they were. */
    public List<HeldRecord> dismiss(Tx tx, List<RecordKey> batch, Instant at) {
        List<HeldRecord> before = EmployeeStore.withHolders(tx, batch);
        noteAbsenceOf(tx, before, at);
        EmployeeStore.markLeft(tx, batch, at);
        RecordStops.write(tx, before, publisher.now());
        WaitingRowStore.drop(tx, batch);
        publisher.refresh(tx, before.stream().map(HeldRecord::personId).toList());
        return before;
    }

    /** For records that are about to be held or deactivated. Their holders may be back under new numbers. */
    public void noteAbsence(Tx tx, List<RecordKey> batch, Instant at) {
        noteAbsenceOf(tx, EmployeeStore.withHolders(tx, batch), at);
    }

    private void noteAbsenceOf(Tx tx, List<HeldRecord> records, Instant at) {
        Set<String> left = records.stream()
                .filter(HeldRecord::isPresent)
                .map(HeldRecord::personId)
                .collect(toSet());
        if (!left.isEmpty()) {
            PersonStore.setLeftAt(tx, left, at);
            publisher.refresh(tx, NamesakeQuestions.ask(tx, Set.of(), left, at));
        }
    }

    /** For records whose groups have changed. */
    public void refresh(Tx tx, List<RecordKey> batch) {
        publisher.refresh(
                tx,
                EmployeeStore.holders(tx, batch).values().stream()
                        .map(EmployeeStore.Holder::userId)
                        .toList());
    }

    private static List<Stop.LastDayByCard> newcomers(List<Change> batch, RecordHolders holders) {
        List<Stop.LastDayByCard> newcomers = new ArrayList<>();
        for (Change change : batch) {
            String id = holders.byKey().get(change.employee().key());
            if (id != null && holders.isNew(id)) {
                change.row()
                        .cards()
                        .forEach(card -> newcomers.add(Stop.LastDayByCard.of(
                                id, card.hash(), change.employee().name(), null)));
            }
        }
        return newcomers;
    }

    /** After a merge, the person whom the plan takes for a record's new holder may be its present one. */
    private static List<RecordKey> passingOn(
            List<Change> batch, Map<RecordKey, HeldRecord> before, RecordHolders holders) {
        return batch.stream()
                .filter(Change::changesHands)
                .map(change -> change.employee().key())
                .filter(number -> !before.containsKey(number)
                        || !before.get(number).personId().equals(holders.byKey().get(number)))
                .toList();
    }

    /** Only someone who was made for this very record is merged without an admin. A merge would drop their dates. */
    private static Optional<Mistake> mistake(Tx tx, Change change, @Nullable HeldRecord before, Instant at) {
        if (before != null
                && change.match() instanceof HolderMatch.Returned(String realId)
                && at.isBefore(before.heldSince().plus(MISTAKE_WITHIN))
                && PersonStore.wasMadeAt(tx, before.personId(), before.heldSince())
                && PersonStore.get(tx, before.personId()).dates().equals(PersonDates.UNLIMITED)
                && EmployeeStore.ofPeople(tx, List.of(before.personId())).size() == 1
                && QuestionStore.about(tx, List.of(realId)).stream()
                        .anyMatch(question -> question.laterUserId().equals(before.personId()))) {
            return Optional.of(new Mistake(before.key(), before.personId(), realId));
        }
        return Optional.empty();
    }
}
