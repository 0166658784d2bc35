package dev.smartbox.provisioning.plan;

import static java.util.Objects.requireNonNull;

import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.MirrorState.MirrorStatus;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Decides what a pull changes. A person whom it leaves out of the plan costs the run nothing. */
public final class Planner {
    private final MirrorState present;
    private final Guard guard;
    private final Instant now;

    private Planner(MirrorState present, Guard guard, Instant now) {
        this.present = present;
        this.guard = guard;
        this.now = now;
    }

    public static Plan plan(MirrorState present, Pull pull, Guard guard, Instant now) {
        return new Planner(present, guard, now).plan(pull);
    }

    /** Only new losses are judged. A run never ends a hold, and a hold does not protect those who leave later. */
    private Plan plan(Pull pull) {
        Listing judged = Listing.of(pull, present, now);
        Set<RecordKey> newlyAbsent = select((key, record) ->
                record.standing() == MirrorStatus.ALLOWED && !judged.keys().contains(key));
        // Someone whose last day has passed loses nothing by leaving.
        Set<RecordKey> ended = select((key, record) ->
                newlyAbsent.contains(key) && record.terms().dates().areOver(now));
        long newlyReplaced =
                judged.replaced().keySet().stream().filter(key -> !isHeld(key)).count();
        // A run that was cut short may have held only some of its losses. The rest are held too, however few they are.
        boolean passes = !judged.blank()
                && !present.halfHeld()
                && guard.allows(newlyAbsent.size() - ended.size() + newlyReplaced, present.activePeople());
        Set<RecordKey> heldChanges =
                select((key, record) -> judged.replaced().containsKey(key) && (!passes || isHeld(key)));

        Listing listing = judged.holding(heldChanges);
        List<HolderMatcher.Matched> matches = HolderMatcher.match(listing.employees(), present);
        Plan.People people = planPeople(listing, matches, passes ? newlyAbsent : ended, heldChanges);
        return new Plan(
                people,
                new GroupPlanner(present, people, guard).plan(listing.groups(), pull),
                new Plan.Waiting(listing.waiting(), listing.kept()),
                warnings(pull, matches, people));
    }

    private Plan.People planPeople(
            Listing listing, List<HolderMatcher.Matched> matches, Set<RecordKey> leavers, Set<RecordKey> heldChanges) {
        Set<RecordKey> listed = listing.keys();
        return new Plan.People(
                matches.stream()
                        .flatMap(matched -> RecordChanges.of(matched, present, now).stream())
                        .map(update -> present.candidates()
                                .join(update, update.employee().terms().cards()))
                        .toList(),
                leavers,
                select((key, record) ->
                        record.standing().isActive() && !listed.contains(key) && !leavers.contains(key)),
                heldChanges,
                select((key, record) -> record.listed() && !listed.contains(key)),
                select((key, record) -> !record.listed() && listed.contains(key)),
                listing.skips(),
                listing.total());
    }

    private List<Message> warnings(Pull pull, List<HolderMatcher.Matched> matches, Plan.People people) {
        boolean inErgoFlow = pull instanceof ErgoFlowPull;
        List<Message> warnings = new ArrayList<>(pull.warnings());
        long damaged = matches.stream()
                .filter(matched -> matched.name() == NameChange.DAMAGED)
                .count();
        if (damaged > 0) {
            warnings.add(Message.of(inErgoFlow ? "ergoflow.damaged-names" : "row.damaged-names", damaged));
        }
        long switchedOff = people.updates().stream()
                .filter(update -> update.kind() == ChangeKind.SWITCHED_OFF)
                .count();
        if (!guard.allows(switchedOff, present.activePeople())) {
            warnings.add(Message.of(inErgoFlow ? "run.mass-switch-off" : "row.mass-switch-off", switchedOff));
        }
        return warnings;
    }

    private boolean isHeld(RecordKey key) {
        return requireNonNull(present.people().get(key)).standing() == MirrorStatus.HELD;
    }

    private Set<RecordKey> select(BiPredicate<RecordKey, MirrorState.Person> test) {
        return present.people().entrySet().stream()
                .filter(entry -> test.test(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
