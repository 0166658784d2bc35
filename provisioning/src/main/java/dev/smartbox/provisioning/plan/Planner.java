package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.MirrorState.MirrorStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides what a pull changes. A person whom it leaves out of the plan costs the run nothing. */
public final class Planner {
    private Planner() {}

    public static Plan plan(MirrorState present, Pull pull, Guard guard) {
        Plan.People people = planPeople(present, ListedPeople.of(pull.users(), present), guard);
        Set<CardNumber> reissued = people.updates().stream()
                .filter(update -> Names.suggestAnotherPerson(
                        update.formerName(), update.employee().name()))
                .map(update -> update.employee().number())
                .collect(toSet());
        return new Plan(people, GroupPlanner.plan(present.groups(), pull.groups(), people.held(), reissued));
    }

    private static Plan.People planPeople(MirrorState present, ListedPeople listing, Guard guard) {
        List<PersonUpdate> updates = listing.employees().stream()
                .flatMap(employee -> update(employee, present).stream())
                .toList();

        Set<CardNumber> listed = listing.numbers();
        Set<CardNumber> absent =
                select(present, (number, person) -> person.standing().isActive() && !listed.contains(number));
        Set<CardNumber> leavers = listed.isEmpty() ? Set.of() : leavers(absent, present, guard);

        return new Plan.People(
                updates,
                leavers,
                select(present, (number, person) -> absent.contains(number) && !leavers.contains(number)),
                select(present, (number, person) -> person.listed() && !listed.contains(number)),
                select(present, (number, person) -> !person.listed() && listed.contains(number)),
                listing.skips(),
                listing.total());
    }

    /** All who are absent if the guard allows it; else the newly absent alone, so an old hold shields no new leaver. */
    private static Set<CardNumber> leavers(Set<CardNumber> absent, MirrorState present, Guard guard) {
        int active = (int) present.people().values().stream()
                .filter(person -> person.standing().isActive())
                .count();
        if (guard.allows(absent.size(), active)) {
            return absent;
        }
        Set<CardNumber> newlyAbsent = select(
                present, (number, person) -> person.standing() == MirrorStatus.ALLOWED && absent.contains(number));
        return guard.allows(newlyAbsent.size(), active) ? newlyAbsent : Set.of();
    }

    private static Optional<PersonUpdate> update(Employee employee, MirrorState present) {
        MirrorState.Person known = present.people().get(employee.number());
        String formerName = known == null || known.name().equals(employee.name()) ? "" : known.name();
        return outcome(employee, known, present.manual().contains(employee.number()))
                .map(outcome -> new PersonUpdate(outcome, employee, formerName));
    }

    private static Optional<ChangeKind> outcome(
            Employee employee, MirrorState.@Nullable Person known, boolean addedByHand) {
        if (addedByHand) {
            return Optional.of(employee.allowed() ? ChangeKind.LINKED : ChangeKind.LINKED_SWITCHED_OFF);
        }
        if (known == null) {
            return Optional.of(employee.allowed() ? ChangeKind.ADDED : ChangeKind.ADDED_SWITCHED_OFF);
        }
        if (employee.allowed() != known.standing().isActive()) {
            return Optional.of(employee.allowed() ? ChangeKind.REACTIVATED : ChangeKind.SWITCHED_OFF);
        }
        if (!employee.name().equals(known.name())) {
            return Optional.of(ChangeKind.RENAMED);
        }
        if (known.standing() == MirrorStatus.HELD || known.standing() == MirrorStatus.LEFT) {
            return Optional.of(ChangeKind.RETURNED);
        }
        // Whether the card is free by now depends on its hash, so the run settles that as it applies the plan.
        return employee.allowed() && known.cardless() ? Optional.of(ChangeKind.CARD_TAKEN) : Optional.empty();
    }

    private static Set<CardNumber> select(MirrorState present, BiPredicate<CardNumber, MirrorState.Person> test) {
        return present.people().entrySet().stream()
                .filter(entry -> test.test(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
