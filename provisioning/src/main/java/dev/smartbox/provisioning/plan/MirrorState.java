package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.card.CardNumber;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the hub holds of one source before a run.
 *
 * @param manual for ErgoFlow, the people whom an admin added by hand, by their employee numbers
 * @param groups by group number
 * @param halfHeld a run began to hold people, and may have been cut short
 */
public record MirrorState(
        Map<RecordKey, Person> people,
        Map<RecordKey, KnownPerson> manual,
        UpstreamIds ids,
        Map<String, Group> groups,
        JoinCandidates candidates,
        boolean halfHeld) {
    /**
     * One row of the mirror.
     *
     * @param listed whether the last pull listed them
     * @param cardless they have a user but lack the record's card, because someone else had it
     * @param holderId the person whose record it is; null if it was never allowed
     * @param previous who held the number before, under the name that the record had then
     *
     * @param spellings the other spellings that its card matches now
     */
    public record Person(
            String name,
            MirrorStatus standing,
            boolean listed,
            boolean cardless,
            @Nullable String holderId,
            @Nullable KnownPerson previous,
            String writtenNumber,
            List<CardNumber> spellings,
            RecordTerms terms) {

        boolean allowsAt(Instant time) {
            return standing.isActive() && terms.dates().cover(time);
        }
    }

    /** Where a person stands with a source. */
    public enum MirrorStatus {
        ALLOWED,
        /** Absent, but kept by the guard. */
        HELD,
        SWITCHED_OFF,
        /** Deactivated by absence. */
        LEFT;

        public boolean isActive() {
            return this == ALLOWED || this == HELD;
        }
    }

    /**
     * A group and its present members. One that has gone may still have members whom the guard holds.
     *
     * @param held the members whom the source has dropped from it, and who stay until an admin approves
     * @param halfHeld a run began to hold its loss of members, and may have been cut short
     */
    public record Group(String name, boolean listed, Set<RecordKey> members, Set<RecordKey> held, boolean halfHeld) {}

    GroupKeys groupKeys() {
        return new GroupKeys(
                groups.keySet(),
                groups.entrySet().stream()
                        .filter(entry -> entry.getValue().listed())
                        .map(Map.Entry::getKey)
                        .collect(toSet()));
    }

    long activePeople() {
        return people.values().stream()
                .filter(person -> person.standing().isActive())
                .count();
    }

    Optional<KnownPerson> holderOf(RecordKey key) {
        Person record = people.get(key);
        return record == null || record.holderId() == null
                ? Optional.empty()
                : Optional.of(new KnownPerson(record.holderId(), record.name()));
    }

    /** Those whose absence from a pull of ErgoFlow would be news. */
    public ExpectedPeople roster() {
        Map<RecordKey, CardNumber> made = new HashMap<>();
        Function<RecordKey, CardNumber> number =
                key -> made.computeIfAbsent(key, first -> first.number().orElseThrow());
        return new ExpectedPeople(
                people.entrySet().stream()
                        .filter(entry -> entry.getValue().standing().isActive())
                        .map(entry -> number.apply(entry.getKey()))
                        .collect(toSet()),
                groups.entrySet().stream()
                        .filter(entry -> entry.getValue().listed())
                        .collect(toMap(
                                Map.Entry::getKey,
                                entry -> entry.getValue().members().stream()
                                        .map(number)
                                        .collect(toSet()))));
    }

    public MirrorState with(JoinCandidates others) {
        return new MirrorState(people, manual, ids, groups, others, halfHeld);
    }
}
