package dev.smartbox.provisioning.plan;

import dev.smartbox.provisioning.plan.MirrorState.MirrorStatus;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Carries out plans on a mirror in memory, doing only what each plan says. */
final class Applied {
    final Map<RecordKey, MirrorState.Person> people = new HashMap<>();
    final Map<String, MirrorState.Group> groups = new HashMap<>();
    boolean halfHeld;

    Plan sync(Pull pull, Guard guard) {
        Plan plan = Planner.plan(
                new MirrorState(
                        Map.copyOf(people),
                        Map.of(),
                        UpstreamIds.NONE,
                        Map.copyOf(groups),
                        JoinCandidates.NONE,
                        halfHeld),
                pull,
                guard,
                Instant.EPOCH);

        Plan.People changes = plan.people();
        changes.vanished().forEach(number -> set(number, people.get(number).standing(), false));
        changes.reappeared()
                .forEach(number -> set(
                        number,
                        people.get(number).standing() == MirrorStatus.HELD
                                ? MirrorStatus.ALLOWED
                                : people.get(number).standing(),
                        true));
        changes.held().forEach(number -> set(number, MirrorStatus.HELD, false));
        halfHeld = false;
        changes.leavers().forEach(this::dismiss);
        changes.updates().stream()
                .map(PersonUpdate::employee)
                .forEach(employee -> people.put(
                        employee.key(),
                        new MirrorState.Person(
                                employee.name(),
                                employee.allowed() ? MirrorStatus.ALLOWED : MirrorStatus.SWITCHED_OFF,
                                true,
                                false,
                                employee.name(),
                                null,
                                employee.writtenNumber(),
                                employee.spellings(),
                                employee.terms())));

        plan.groups().holds().forEach(this::hold);
        plan.groups().changes().forEach(this::regroup);
        return plan;
    }

    void dismiss(RecordKey number) {
        set(number, MirrorStatus.LEFT, false);
    }

    void set(RecordKey number, MirrorStatus standing, boolean listed) {
        people.put(
                number,
                new MirrorState.Person(
                        people.get(number).name(),
                        standing,
                        listed,
                        false,
                        people.get(number).holderId(),
                        null,
                        people.get(number).writtenNumber(),
                        people.get(number).spellings(),
                        people.get(number).terms()));
    }

    void approveGroup(String key) {
        MirrorState.Group group = groups.get(key);
        groups.put(
                key,
                new MirrorState.Group(
                        group.name(),
                        group.listed(),
                        changed(group.members(), group.held(), Set.of()),
                        Set.of(),
                        group.halfHeld()));
    }

    private void hold(GroupHold hold) {
        MirrorState.Group group = groups.get(hold.groupNumber());
        groups.put(
                hold.groupNumber(),
                new MirrorState.Group(
                        group.name(),
                        group.listed(),
                        group.members(),
                        changed(group.held(), hold.takenBack(), hold.begun()),
                        group.halfHeld()));
    }

    private void regroup(GroupChange change) {
        MirrorState.Group old =
                groups.getOrDefault(change.groupNumber(), new MirrorState.Group("", false, Set.of(), Set.of(), false));
        groups.put(
                change.groupNumber(),
                new MirrorState.Group(
                        change.name(),
                        change.kind() != GroupChange.Kind.GONE,
                        changed(old.members(), change.left(), change.joined()),
                        changed(old.held(), change.left(), Set.of()),
                        old.halfHeld()));
    }

    private static Set<RecordKey> changed(Set<RecordKey> numbers, Set<RecordKey> less, Set<RecordKey> more) {
        Set<RecordKey> result = new HashSet<>(numbers);
        result.removeAll(less);
        result.addAll(more);
        return result;
    }
}
