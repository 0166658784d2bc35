package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.card.CardNumber;
import java.util.Map;
import java.util.Set;

/**
 * What the hub holds before a run.
 *
 * @param manual the employee numbers of people whom an admin added by hand
 * @param groups by group number
 */
public record MirrorState(Map<CardNumber, Person> people, Set<CardNumber> manual, Map<String, Group> groups) {
    /**
     * One row of the mirror.
     *
     * @param listed whether the last pull listed them
     * @param cardless they have a user but no card, because their number was someone else's extra card
     */
    public record Person(String name, MirrorStatus standing, boolean listed, boolean cardless) {}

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

    /** A group and its present members. One that has gone may still have members whom the guard holds. */
    public record Group(String name, boolean listed, Set<CardNumber> members) {}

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
