package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.card.CardNumber;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the hub holds before a run.
 *
 * @param manual the people whom an admin added by hand, by their employee numbers
 * @param groups by group number
 */
public record MirrorState(
        Map<CardNumber, Person> people,
        Map<CardNumber, KnownPerson> manual,
        UpstreamIds ids,
        Map<String, Group> groups) {
    /**
     * One row of the mirror.
     *
     * @param listed whether the last pull listed them
     * @param cardless they have a user but no card, because their number was someone else's extra card
     * @param holderId the person whose record it is; null if it was never allowed
     * @param previous who held the number before, under the name that the record had then
     * @param cleaned the cleaned spelling of its number
     * @param spellings the other spellings that its card matches now
     */
    public record Person(
            String name,
            MirrorStatus standing,
            boolean listed,
            boolean cardless,
            @Nullable String holderId,
            @Nullable KnownPerson previous,
            CardNumber cleaned,
            List<CardNumber> spellings) {}

    /** Where a person stands with ErgoFlow. */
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
     * @param held the members whom ErgoFlow has dropped from it, and who stay until an admin approves
     */
    public record Group(String name, boolean listed, Set<CardNumber> members, Set<CardNumber> held) {}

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

    Optional<KnownPerson> holderOf(CardNumber number) {
        Person record = people.get(number);
        return record == null || record.holderId() == null
                ? Optional.empty()
                : Optional.of(new KnownPerson(record.holderId(), record.name()));
    }

    /** Those whose absence from a pull would be news. */
    public ExpectedPeople roster() {
        return new ExpectedPeople(
                people.entrySet().stream()
                        .filter(entry -> entry.getValue().standing().isActive())
                        .map(Map.Entry::getKey)
                        .collect(toSet()),
                groups.entrySet().stream()
                        .filter(entry -> entry.getValue().listed())
                        .collect(toMap(
                                Map.Entry::getKey, entry -> entry.getValue().members())));
    }
}
