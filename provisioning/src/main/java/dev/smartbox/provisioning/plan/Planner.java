package dev.smartbox.provisioning.plan;

import static java.util.Objects.requireNonNull;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.MirrorState.MirrorStatus;
import java.util.ArrayList;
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
        ListedPeople listing = ListedPeople.of(pull.users(), present);
        List<HolderMatcher.Matched> matches = HolderMatcher.match(listing.employees(), present);
        Plan.People people = planPeople(present, listing, matches, guard);

        List<Message> warnings = new ArrayList<>(pull.warnings());
        long damaged = matches.stream()
                .filter(matched -> matched.name() == NameChange.DAMAGED)
                .count();
        if (damaged > 0) {
            warnings.add(Message.of("ergoflow.damaged-names", damaged));
        }
        long switchedOff = people.updates().stream()
                .filter(update -> update.kind() == ChangeKind.SWITCHED_OFF)
                .count();
        if (!guard.allows(switchedOff, present.activePeople())) {
            warnings.add(Message.of("run.mass-switch-off", switchedOff));
        }
        return new Plan(
                people,
                new GroupPlanner(present, people, guard)
                        .plan(pull.groups().stream().map(listing::withKeys).toList()),
                warnings);
    }

    private static Plan.People planPeople(
            MirrorState present, ListedPeople listing, List<HolderMatcher.Matched> matches, Guard guard) {
        List<PersonUpdate> updates = matches.stream()
                .flatMap(matched -> update(matched, present).stream())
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

    /** Only the newly absent are judged. A run never ends a hold, and a hold does not protect those who leave later. */
    private static Set<CardNumber> leavers(Set<CardNumber> absent, MirrorState present, Guard guard) {
        Set<CardNumber> newlyAbsent = select(
                present, (number, person) -> person.standing() == MirrorStatus.ALLOWED && absent.contains(number));
        return guard.allows(newlyAbsent.size(), present.activePeople()) ? newlyAbsent : Set.of();
    }

    private static Optional<PersonUpdate> update(HolderMatcher.Matched matched, MirrorState present) {
        Employee employee = matched.employee();
        MirrorState.Person known = present.people().get(employee.number());
        KnownPerson holder = present.holderOf(employee.number()).orElse(null);
        boolean stays = matched.match() instanceof HolderMatch.Unchanged;
        boolean changesHands = known != null && (holder == null ? matched.name() == NameChange.OTHER : !stays);

        String formerName = known == null || changesHands || known.name().equals(employee.name()) ? "" : known.name();
        RunNote loss = changesHands
                        && holder != null
                        && requireNonNull(known).standing().isActive()
                ? new RunNote(ChangeKind.NUMBER_LOST, employee.number(), holder.name(), "", null, holder.id())
                : null;
        Optional<ChangeKind> kind = switch (matched.match()) {
            case HolderMatch.Linked linked ->
                Optional.of(employee.allowed() ? ChangeKind.LINKED : ChangeKind.LINKED_SWITCHED_OFF);
            case HolderMatch.ById byId -> Optional.of(ChangeKind.NUMBER_ADDED);
            case HolderMatch.Returned returned -> Optional.of(ChangeKind.NUMBER_RETURNED);
            case HolderMatch.NewPerson person ->
                holder != null
                        ? Optional.of(ChangeKind.NEW_HOLDER)
                        : change(employee, known).or(() -> Optional.of(ChangeKind.ADDED));
            case HolderMatch.Unchanged unchanged ->
                change(employee, known)
                        .or(() -> Optional.of(ChangeKind.IDENTIFIED)
                                .filter(identified -> holder != null
                                        && !employee.upstreamId().isEmpty()
                                        && !present.ids().has(holder.id(), employee.upstreamId())));
        };
        return kind.map(found -> new PersonUpdate(found, employee, matched.match(), formerName, changesHands, loss));
    }

    private static Optional<ChangeKind> change(Employee employee, MirrorState.@Nullable Person known) {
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
        if (employee.allowed() && known.cardless()) {
            return Optional.of(ChangeKind.CARD_TAKEN);
        }
        return Optional.of(ChangeKind.RESPELLED)
                .filter(kind -> employee.allowed() && !employee.spellings().equals(known.spellings()));
    }

    private static Set<CardNumber> select(MirrorState present, BiPredicate<CardNumber, MirrorState.Person> test) {
        return present.people().entrySet().stream()
                .filter(entry -> test.test(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
