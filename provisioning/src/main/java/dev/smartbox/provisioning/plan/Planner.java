package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.Present.Standing;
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

    public static Plan plan(Present present, Pull pull, Guard guard) {
        Plan.People people = planPeople(present, Listing.of(pull.users(), present), guard);
        Set<CardNumber> reissued = people.updates().stream()
                .filter(update -> Names.suggestAnotherPerson(
                        update.formerName(), update.employee().name()))
                .map(update -> update.employee().number())
                .collect(toSet());
        return new Plan(people, GroupPlanner.plan(present.groups(), pull.groups(), people.held(), reissued));
    }

    private static Plan.People planPeople(Present present, Listing listing, Guard guard) {
        List<Update> updates = listing.employees().stream()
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
    private static Set<CardNumber> leavers(Set<CardNumber> absent, Present present, Guard guard) {
        int active = (int) present.people().values().stream()
                .filter(person -> person.standing().isActive())
                .count();
        if (guard.allows(absent.size(), active)) {
            return absent;
        }
        Set<CardNumber> newlyAbsent =
                select(present, (number, person) -> person.standing() == Standing.ALLOWED && absent.contains(number));
        return guard.allows(newlyAbsent.size(), active) ? newlyAbsent : Set.of();
    }

    private static Optional<Update> update(Employee employee, Present present) {
        Present.Person known = present.people().get(employee.number());
        String formerName = known == null || known.name().equals(employee.name()) ? "" : known.name();
        return outcome(employee, known, present.manual().contains(employee.number()))
                .map(outcome -> new Update(outcome, employee, formerName));
    }

    private static Optional<Outcome> outcome(Employee employee, Present.@Nullable Person known, boolean addedByHand) {
        if (addedByHand) {
            return Optional.of(employee.allowed() ? Outcome.LINKED : Outcome.LINKED_SWITCHED_OFF);
        }
        if (known == null) {
            return Optional.of(employee.allowed() ? Outcome.ADDED : Outcome.ADDED_SWITCHED_OFF);
        }
        if (employee.allowed() != known.standing().isActive()) {
            return Optional.of(employee.allowed() ? Outcome.REACTIVATED : Outcome.SWITCHED_OFF);
        }
        if (!employee.name().equals(known.name())) {
            return Optional.of(Outcome.RENAMED);
        }
        if (known.standing() == Standing.HELD || known.standing() == Standing.LEFT) {
            return Optional.of(Outcome.RETURNED);
        }
        // Whether the card is free by now depends on its hash, so the run settles that as it applies the plan.
        return employee.allowed() && known.cardless() ? Optional.of(Outcome.CARD_TAKEN) : Optional.empty();
    }

    private static Set<CardNumber> select(Present present, BiPredicate<CardNumber, Present.Person> test) {
        return present.people().entrySet().stream()
                .filter(entry -> test.test(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
