package dev.smartbox.provisioning.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.provisioning.plan.GroupChange.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** The groups' part of a plan: who joins, who leaves, and whose leaving the guard holds. */
final class GroupPlanner {
    private static final MirrorState.Group UNKNOWN = new MirrorState.Group("", false, Set.of(), Set.of(), false);

    /**
     * One group, as stored and as pulled.
     *
     * @param listed the members that the source gives it
     * @param missing the stored members who are not among them
     */
    private record Reading(
            Kind kind,
            String key,
            String name,
            MirrorState.Group known,
            Set<RecordKey> listed,
            Set<RecordKey> missing) {
        Reading(Kind kind, String key, String name, MirrorState.Group known, Set<RecordKey> listed) {
            this(kind, key, name, known, listed, those(known.members(), member -> !listed.contains(member)));
        }
    }

    private final MirrorState present;
    private final Plan.People people;
    private final Guard guard;
    private final Map<RecordKey, PersonUpdate> updates;

    GroupPlanner(MirrorState present, Plan.People people, Guard guard) {
        this.present = present;
        this.people = people;
        this.guard = guard;
        updates = people.updates().stream()
                .collect(toMap(update -> update.employee().key(), update -> update));
    }

    Plan.Groups plan(ListedGroups listing, Pull pull) {
        // Rows that wait for hashing keep their groups. The run's next plan holds the memberships that they lose.
        boolean awaitsHashing =
                pull instanceof RowPull rows && rows.rows().stream().anyMatch(PulledRow::awaitsHashing);
        List<Reading> readings = readings(listing.byKey());
        boolean holdsAll = losesTooMany(readings);

        List<GroupChange> changes = new ArrayList<>();
        List<GroupHold> holds = new ArrayList<>();
        Set<String> read = listing.read();
        Set<String> fullyHeld = new HashSet<>();
        for (Reading group : readings) {
            // A run that was cut short may have held only some of them. The rest are held too, however few they are.
            boolean halfHeld = group.known().halfHeld();
            Set<RecordKey> begun = holdsAll || halfHeld || losesTooMany(List.of(group))
                    ? those(group.missing(), member -> isJudged(group, member))
                    : Set.of();
            Set<RecordKey> left = those(group.missing(), member -> !begun.contains(member) && !wasKept(group, member));
            change(group, left).ifPresent(changes::add);
            hold(group, begun, left).ifPresent(holds::add);
            boolean knowsAll = pull.isWhole() && (group.kind() == Kind.GONE || read.contains(group.key()));
            if (!awaitsHashing && (halfHeld ? knowsAll : !begun.isEmpty())) {
                fullyHeld.add(group.key());
            }
        }
        return new Plan.Groups(
                changes,
                holds,
                fullyHeld,
                moves(changes),
                listing.byKey().keySet(),
                read,
                listing.skips(),
                listing.total());
    }

    private List<Reading> readings(Map<String, ListedGroups.Group> listed) {
        List<Reading> readings = new ArrayList<>();
        listed.forEach((key, group) -> {
            MirrorState.Group known = present.groups().getOrDefault(key, UNKNOWN);
            Kind kind = present.groups().containsKey(key) ? Kind.UPDATED : Kind.ADDED;
            readings.add(new Reading(kind, key, group.name(), known, members(group, known)));
        });
        new TreeMap<>(present.groups()).forEach((key, known) -> {
            if (!listed.containsKey(key)) {
                readings.add(new Reading(Kind.GONE, key, known.name(), known, Set.of()));
            }
        });
        return readings;
    }

    /** An unreadable group is taken to be as the source last listed it, less the cards that have changed hands. */
    private Set<RecordKey> members(ListedGroups.Group group, MirrorState.Group known) {
        return group.members() != null
                ? group.members()
                : those(known.members(), member -> !known.held().contains(member) && !changesHands(member));
    }

    private boolean losesTooMany(List<Reading> groups) {
        long lost = countJudged(groups, Reading::missing);
        return lost > 0
                && guard.holdsMemberships(
                        lost, countJudged(groups, group -> group.known().members()));
    }

    private long countJudged(List<Reading> groups, Function<Reading, Set<RecordKey>> members) {
        return groups.stream()
                .mapToLong(group -> members.apply(group).stream()
                        .filter(member -> isJudged(group, member))
                        .count())
                .sum();
    }

    /** Earlier holds are left out of the count, so they neither shield a later loss nor hide one. */
    private boolean isJudged(Reading group, RecordKey member) {
        return staysActive(member) && !group.known().held().contains(member);
    }

    /** A held person leaves no group. A held membership lasts while its person is active. */
    private boolean wasKept(Reading group, RecordKey member) {
        return people.held().contains(member) || (group.known().held().contains(member) && staysActive(member));
    }

    /** Listed, and the same active person before and after this run. */
    private boolean staysActive(RecordKey key) {
        MirrorState.Person known = present.people().get(key);
        PersonUpdate update = updates.get(key);
        return known != null
                && known.standing().isActive()
                && (update == null || !update.revokes())
                && !people.leavers().contains(key)
                && !people.held().contains(key);
    }

    private boolean changesHands(RecordKey key) {
        PersonUpdate update = updates.get(key);
        return update != null && update.changesHands();
    }

    private static Optional<GroupChange> change(Reading group, Set<RecordKey> left) {
        MirrorState.Group known = group.known();
        boolean noneJoined = group.listed().size() + group.missing().size()
                == known.members().size();
        Set<RecordKey> joined = noneJoined
                ? Set.of()
                : those(group.listed(), member -> !known.members().contains(member));
        boolean sameRow =
                known.listed() == (group.kind() != Kind.GONE) && known.name().equals(group.name());
        return sameRow && joined.isEmpty() && left.isEmpty()
                ? Optional.empty()
                : Optional.of(new GroupChange(group.kind(), group.key(), group.name(), joined, left));
    }

    private static Optional<GroupHold> hold(Reading group, Set<RecordKey> begun, Set<RecordKey> left) {
        Set<RecordKey> before = group.known().held();
        if (before.isEmpty() && begun.isEmpty()) {
            return Optional.empty();
        }
        Set<RecordKey> takenBack = those(before, group.listed()::contains);
        int count = before.size()
                + begun.size()
                - takenBack.size()
                - those(before, left::contains).size();
        return Optional.of(
                new GroupHold(group.key(), GroupKeys.label(group.key(), group.name()), begun, takenBack, count));
    }

    /** People who come or go get no such note, because their own note says more. */
    private Map<RecordKey, RunNote> moves(List<GroupChange> changes) {
        Map<RecordKey, List<String>> left = labels(changes, GroupChange::left);
        Map<RecordKey, List<String>> joined = labels(changes, GroupChange::joined);
        Map<RecordKey, RunNote> notes = new TreeMap<>();
        for (Set<RecordKey> moved : List.of(left.keySet(), joined.keySet())) {
            moved.forEach(key -> notes.computeIfAbsent(
                    key,
                    unnoted -> RunNote.moved(
                            key, nameOf(key), left.getOrDefault(key, List.of()), joined.getOrDefault(key, List.of()))));
        }
        return notes;
    }

    private Map<RecordKey, List<String>> labels(
            List<GroupChange> changes, Function<GroupChange, Set<RecordKey>> members) {
        Map<RecordKey, List<String>> labels = new HashMap<>();
        for (GroupChange group : changes) {
            String label = GroupKeys.label(group.groupNumber(), group.name());
            members.apply(group).stream()
                    .filter(this::staysActive)
                    .forEach(member -> labels.computeIfAbsent(member, first -> new ArrayList<>())
                            .add(label));
        }
        return labels;
    }

    private String nameOf(RecordKey key) {
        PersonUpdate update = updates.get(key);
        return update == null
                ? requireNonNull(present.people().get(key)).name()
                : update.employee().name();
    }

    private static Set<RecordKey> those(Set<RecordKey> keys, Predicate<RecordKey> test) {
        return keys.stream().filter(test).collect(toSet());
    }
}
