package dev.smartbox.hub.sources.holders;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.IdentityQuestion;
import dev.smartbox.hub.people.NamesakeQuestions;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.QuestionStore;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.Employee;
import dev.smartbox.provisioning.plan.HolderMatch;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.Names;
import dev.smartbox.provisioning.plan.Namesakes;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The people behind one batch of records: who is made, who loses a number, who leaves and who returns. */
final class RecordHolders {
    private final Instant at;
    private final Map<RecordKey, String> byKey = new HashMap<>();
    private final Map<String, String> byUpstreamId = new HashMap<>();
    private final Set<UpstreamIdStore.Entry> upstreamIds = new LinkedHashSet<>();
    private final Map<String, Person> made = new LinkedHashMap<>();
    private final Set<String> arrived = new HashSet<>();
    private final Map<RecordKey, String> losers = new LinkedHashMap<>();
    private final Set<String> left = new HashSet<>();
    private final Set<String> returned = new HashSet<>();
    private final List<Namesakes.Pair> renamed = new ArrayList<>();
    private final List<Namesakes.Pair> sameCard = new ArrayList<>();
    private final Map<RecordKey, String> linked = new HashMap<>();
    private final Map<RecordKey, Person> firstJoiners = new HashMap<>();

    RecordHolders(Tx tx, List<RecordFollower.Change> batch, Map<RecordKey, HeldRecord> before, Instant at) {
        this.at = at;
        UpstreamIdStore.withIds(
                        tx,
                        batch.stream()
                                .map(change -> change.employee().upstreamId())
                                .filter(id -> !id.isEmpty())
                                .toList())
                .forEach(entry -> byUpstreamId.put(entry.upstreamId(), entry.userId()));
        batch.forEach(change -> add(tx, change, before.get(change.employee().key())));
        Map<String, Person> local = linked.isEmpty()
                ? Map.of()
                : PersonStore.byIds(tx, linked.values()).stream()
                        .filter(person -> person.source() == Person.Source.MANUAL)
                        .collect(toMap(Person::id, person -> person));
        linked.forEach((key, id) -> firstJoiners.compute(key, (same, none) -> local.get(id)));
    }

    private void add(Tx tx, RecordFollower.Change change, @Nullable HeldRecord before) {
        Employee employee = change.employee();
        String holder = switch (change.match()) {
            case HolderMatch.Unchanged() -> before == null ? null : before.personId();
            case HolderMatch.Linked(String id) -> linked.computeIfAbsent(employee.key(), key -> id);
            case HolderMatch.ById(String id) -> PersonStore.get(tx, id).id();
            case HolderMatch.Returned(String id) -> PersonStore.get(tx, id).id();
            case HolderMatch.NewPerson match -> make(change, match);
        };
        if (holder == null) {
            return;
        }
        byKey.put(employee.key(), holder);
        if (!employee.upstreamId().isEmpty()) {
            upstreamIds.add(new UpstreamIdStore.Entry(holder, employee.upstreamId()));
        }

        boolean stays = before != null && before.personId().equals(holder);
        if (before != null && !stays) {
            losers.put(employee.key(), before.personId());
        }
        if (before != null && before.isPresent() && !(stays && employee.allowed())) {
            left.add(before.personId());
        } else if (change.match() instanceof HolderMatch.Linked && !employee.allowed()) {
            left.add(holder);
        }
        if (employee.allowed()
                && !made.containsKey(holder)
                && !(stays && requireNonNull(before).isPresent())) {
            returned.add(holder);
        }
        // Someone who arrived with no name, or a damaged one, can be compared with others only now.
        if (before != null
                && stays
                && !Names.same(before.name(), employee.name())
                && at.isBefore(before.heldSince().plus(Namesakes.WINDOW))) {
            arrived.add(holder);
        }
    }

    /** Two new records with one upstream id are one person. */
    private String make(RecordFollower.Change change, HolderMatch.NewPerson match) {
        Employee employee = change.employee();
        String known = byUpstreamId.get(employee.upstreamId());
        if (known != null) {
            return known;
        }
        Person person = Person.forRecord(employee.key(), employee.name());
        made.put(
                person.id(),
                person.holding(
                        List.of(new HeldRecord(
                                employee.key(),
                                employee.writtenNumber(),
                                employee.name(),
                                employee.allowed()
                                        ? MirrorState.MirrorStatus.ALLOWED
                                        : MirrorState.MirrorStatus.SWITCHED_OFF,
                                change.row().cardHash(),
                                employee.terms(),
                                person.id(),
                                at,
                                at)),
                        at));
        arrived.add(person.id());
        if (!employee.upstreamId().isEmpty()) {
            byUpstreamId.put(employee.upstreamId(), person.id());
        }
        Optional.ofNullable(match.lastHolder()).ifPresent(id -> renamed.add(new Namesakes.Pair(id, person.id())));
        Optional.ofNullable(match.sameCard()).ifPresent(id -> sameCard.add(new Namesakes.Pair(id, person.id())));
        return person.id();
    }

    /** Frees each number and its address first, since both are unique. */
    void store(Tx tx) {
        losers.keySet().forEach(number -> EmployeeStore.rememberHolder(tx, number));
        List<CardNumber> numbers = byKey.keySet().stream()
                .filter(RecordKey::ofErgoFlow)
                .flatMap(key -> key.number().stream())
                .toList();
        for (Person person : PersonStore.withEmployeeNumbers(tx, numbers)) {
            RecordKey key = RecordKey.of(requireNonNull(person.employeeNumber()));
            if (!person.id().equals(byKey.get(key))) {
                PersonStore.update(tx, person, person.withoutNumber());
                losers.putIfAbsent(key, person.id());
            }
        }
        PersonStore.insert(tx, List.copyOf(made.values()), at);
        UpstreamIdStore.add(tx, upstreamIds);
        PersonStore.setLeftAt(tx, left, at);
        PersonStore.setLeftAt(tx, returned, null);
        if (!losers.isEmpty()) {
            QuestionStore.renew(
                    tx,
                    losers.entrySet().stream()
                            .flatMap(loss -> Stream.of(loss.getValue(), requireNonNull(byKey.get(loss.getKey()))))
                            .toList());
        }
    }

    /** Comes before the cards are given, because such a question keeps a card where it is. */
    void askAboutCards(Tx tx) {
        sameCard.forEach(
                pair -> QuestionStore.ask(tx, IdentityQuestion.Kind.SAME_CARD, pair.earlierId(), pair.laterId(), at));
    }

    /** Gives the people whom a question may have been asked about. */
    Set<String> ask(Tx tx) {
        renamed.forEach(pair -> QuestionStore.ask(
                tx,
                IdentityQuestion.Kind.RENAMED,
                PersonStore.get(tx, pair.earlierId()).id(),
                pair.laterId(),
                at));
        Set<String> asked = new HashSet<>(NamesakeQuestions.ask(tx, arrived, left, at));
        renamed.forEach(pair -> asked.add(pair.laterId()));
        return asked;
    }

    Map<RecordKey, String> byKey() {
        return byKey;
    }

    /** Whom each record has been taken from. */
    Map<RecordKey, String> losers() {
        return losers;
    }

    /** Those who had no record until now, by the key of the one that they get. */
    Map<RecordKey, Person> firstJoiners() {
        return firstJoiners;
    }

    /** Those who arrived before this batch, and whose name has only now become clear. */
    List<String> renamedArrivals() {
        return arrived.stream().filter(id -> !made.containsKey(id)).toList();
    }

    boolean isNew(String personId) {
        return made.containsKey(personId);
    }

    Set<String> returned() {
        return returned;
    }

    List<String> everyone() {
        return Stream.concat(byKey.values().stream(), losers.values().stream()).toList();
    }
}
