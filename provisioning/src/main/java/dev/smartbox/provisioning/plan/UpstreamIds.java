package dev.smartbox.provisioning.plan;

import java.util.Map;
import java.util.Set;

/**
 * The ids that ErgoFlow has for people, if the profile names such a field. An id never merges two people, so two may
 * have the same one.
 *
 * @param owners for each id, the person who gets a new record with it
 * @param byPerson the ids of each person who has any
 */
public record UpstreamIds(Map<String, KnownPerson> owners, Map<String, Set<String>> byPerson) {
    public static final UpstreamIds NONE = new UpstreamIds(Map.of(), Map.of());

    boolean has(String personId, String upstreamId) {
        return byPerson.getOrDefault(personId, Set.of()).contains(upstreamId);
    }

    /** Names decide unless both the person and the record have an id. */
    boolean leaveItToNames(KnownPerson person, Employee record) {
        return record.upstreamId().isEmpty() || !byPerson.containsKey(person.id());
    }
}
