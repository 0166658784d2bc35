package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.card.CardNumber;
import java.util.Map;
import java.util.Set;

/**
 * Whom the hub expects a pull to list. Rows shift between pages while HR edits, so a list that lacks any of these is
 * read a second time before they count as absent.
 */
public final class ExpectedPeople {
    private final Set<CardNumber> people;
    private final Map<String, Set<CardNumber>> members;
    private final GroupKeys keys;

    /** {@code members} has an entry for every expected group, by its key. */
    public ExpectedPeople(Set<CardNumber> people, Map<String, Set<CardNumber>> members) {
        this.people = people;
        this.members = members;
        keys = new GroupKeys(members.keySet(), members.keySet());
    }

    public Set<CardNumber> people() {
        return people;
    }

    /** Whether all the expected numbers were found, in some spelling. */
    public static boolean areAmong(Set<CardNumber> expected, Set<CardNumber> found) {
        return found.containsAll(expected) || looseForms(found).containsAll(looseForms(expected));
    }

    /** The canonical form has dropped the zero of 0x, so it is put back. */
    public static CardNumber looseForm(CardNumber number) {
        return CardNumber.parseCleaned((number.value().startsWith("x") ? "0" : "") + number.value())
                .orElse(number);
    }

    public static Set<CardNumber> looseForms(Set<CardNumber> numbers) {
        return numbers.stream().map(ExpectedPeople::looseForm).collect(toSet());
    }

    /** The number may be in any spelling. */
    public Set<CardNumber> membersOf(String groupNumber) {
        return members.getOrDefault(keys.keyOf(groupNumber), Set.of());
    }

    /** Whether every expected group is among these, in some spelling. */
    public boolean groupsAreAmong(Set<String> groupNumbers) {
        return groupNumbers.stream().map(keys::keyOf).collect(toSet()).containsAll(members.keySet());
    }
}
