package dev.smartbox.hub.sources.mirror;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.feed.RenewalStore;
import dev.smartbox.provisioning.plan.GroupChange;
import dev.smartbox.provisioning.plan.GroupKeys;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the records' memberships, and ErgoFlow's groups. Other sources fill local groups, which have no row here. */
public final class GroupStore {
    /** H2 finds the rows by the first condition. With an index on the group, it would read all its members. */
    static final String THESE_MEMBERS =
            " WHERE user_number = ANY(:numbers) AND user_number || '\n' || group_number = ANY(:members)";

    private static final String LAST_SEEN = """
            last_seen_at = COALESCE(last_seen_at,
                (SELECT members_seen_at FROM ergoflow_groups g WHERE g.group_number = record_members.group_number), first_seen_at)""";

    /** One row for each group is read much faster than one for each member. No number has a line break in it. */
    private static final String MEMBERS_BY_GROUP =
            "SELECT group_number, STRING_AGG(user_number, '\n') AS members FROM record_members WHERE deactivated_at IS NULL AND source_id = ? GROUP BY group_number";

    /** A row's key in {@code record_members}. */
    public record Member(String groupNumber, RecordKey userNumber) {}

    private record Listed(String groupNumber, String name, boolean listed) {}

    private record Growth(long members, long rows) {
        Growth plus(Growth more) {
            return new Growth(members + more.members, rows + more.rows);
        }
    }

    private GroupStore() {}

    /** The values for {@link #THESE_MEMBERS}. */
    static Named these(List<Member> members) {
        return Named.of(
                        "numbers",
                        members.stream()
                                .map(member -> member.userNumber().value())
                                .distinct()
                                .toList())
                .and(
                        "members",
                        members.stream()
                                .map(member -> member.userNumber().value() + "\n" + member.groupNumber())
                                .toList());
    }

    public static Map<String, MirrorState.Group> present(Tx tx, String sourceId) {
        record Members(String groupNumber, String members) {}
        Map<String, MirrorState.Group> groups = new HashMap<>();
        Map<String, Set<RecordKey>> held = HeldMemberStore.all(tx, sourceId).stream()
                .collect(groupingBy(Member::groupNumber, Collectors.mapping(Member::userNumber, toSet())));
        Set<String> halfHeld = HeldMemberStore.halfHeld(tx, sourceId);
        for (Listed row : sourceId.equals(RecordKey.ERGOFLOW) ? all(tx) : local(tx, sourceId)) {
            groups.put(
                    row.groupNumber(),
                    new MirrorState.Group(
                            row.name(),
                            row.listed(),
                            new HashSet<>(),
                            held.getOrDefault(row.groupNumber(), Set.of()),
                            halfHeld.contains(row.groupNumber())));
        }
        Map<String, RecordKey> keys = new HashMap<>();
        tx.each(
                MEMBERS_BY_GROUP,
                Members.class,
                row -> {
                    // A group that a run has added since the first query waits for the next plan.
                    MirrorState.Group group = groups.get(row.groupNumber());
                    if (group != null) {
                        row.members()
                                .lines()
                                .forEach(key -> group.members().add(keys.computeIfAbsent(key, RecordKey::new)));
                    }
                },
                sourceId);
        return groups;
    }

    /** The local groups that a source may fill, and those that it no longer may but has members in. */
    private static List<Listed> local(Tx tx, String sourceId) {
        return tx.list(
                """
                SELECT CAST(:prefix AS VARCHAR) || g.id AS group_number, g.name, s.group_id IS NOT NULL AS listed
                FROM local_groups g LEFT JOIN source_groups s ON s.group_id = g.id AND s.source_id = :source
                WHERE s.group_id IS NOT NULL OR EXISTS (SELECT 1 FROM record_members m
                    WHERE m.group_number = CAST(:prefix AS VARCHAR) || g.id AND m.source_id = :source AND m.deactivated_at IS NULL)""", Listed.class, Named.of("prefix", GroupKeys.LOCAL_PREFIX).and("source", sourceId));
    }

    public static GroupKeys keys(Tx tx) {
        List<Listed> all = all(tx);
        return new GroupKeys(
                all.stream().map(Listed::groupNumber).collect(toSet()),
                all.stream().filter(Listed::listed).map(Listed::groupNumber).collect(toSet()));
    }

    /** Of the groups that ErgoFlow lists. */
    public static List<String> names(Tx tx) {
        return all(tx).stream().filter(Listed::listed).map(Listed::name).toList();
    }

    private static List<Listed> all(Tx tx) {
        return tx.list(
                "SELECT group_number, name, deactivated_at IS NULL AS listed FROM ergoflow_groups", Listed.class);
    }

    /** The numbers of each person's groups, sorted. */
    public static Map<RecordKey, List<String>> groupsOf(Tx tx, Collection<RecordKey> people) {
        Map<RecordKey, List<String>> groups = new HashMap<>();
        membersAmong(tx, people)
                .forEach(row -> groups.computeIfAbsent(row.userNumber(), number -> new ArrayList<>())
                        .add(row.groupNumber()));
        groups.values().forEach(Collections::sort);
        return groups;
    }

    private static List<Member> membersAmong(Tx tx, Collection<RecordKey> people) {
        return people.isEmpty()
                ? List.of()
                : tx.list(
                        "SELECT user_number, group_number FROM record_members WHERE user_number = ANY(?) AND deactivated_at IS NULL",
                        Member.class,
                        people);
    }

    public static void save(Tx tx, GroupChange group, Instant pulledAt) {
        record Added(String groupNumber, String name, Instant firstSeenAt, Instant lastSeenAt, String search) {}
        if (group.groupNumber().startsWith(GroupKeys.LOCAL_PREFIX)) {
            return;
        }
        String search = Select.searchable(group.groupNumber(), group.name());
        switch (group.kind()) {
            case ADDED ->
                tx.insert("ergoflow_groups", new Added(group.groupNumber(), group.name(), pulledAt, pulledAt, search));
            case UPDATED -> {
                if (tx.count("ergoflow_groups WHERE group_number = ? AND name <> ?", group.groupNumber(), group.name())
                        > 0) {
                    RenewalStore.addRename(tx, group.groupNumber());
                }
                tx.update(
                        "UPDATE ergoflow_groups SET name = ?, search = ?, deactivated_at = NULL WHERE group_number = ?",
                        group.name(),
                        search,
                        group.groupNumber());
            }
            case GONE ->
                tx.update(
                        "UPDATE ergoflow_groups SET deactivated_at = COALESCE(deactivated_at, ?) WHERE group_number = ?",
                        pulledAt,
                        group.groupNumber());
        }
    }

    /** For a batch of people. It takes a few statements, however many groups they join for the first time. */
    public static void join(Tx tx, List<Member> joining, Instant pulledAt) {
        if (joining.isEmpty()) {
            return;
        }
        Set<Member> known = new HashSet<>(tx.list(
                "SELECT group_number, user_number FROM record_members WHERE user_number = ANY(?)",
                Member.class,
                joining.stream().map(Member::userNumber).distinct().toList()));
        List<Member> returning = joining.stream().filter(known::contains).toList();
        if (!returning.isEmpty()) {
            tx.update(
                    "UPDATE record_members SET last_seen_at = NULL, deactivated_at = NULL" + THESE_MEMBERS,
                    these(returning));
        }
        record Joined(Member member, String sourceId, Instant firstSeenAt) {}
        tx.insertAll(
                "record_members",
                joining.stream()
                        .filter(member -> !known.contains(member))
                        .map(member -> new Joined(member, member.userNumber().sourceId(), pulledAt))
                        .toList());

        count(tx, joining, member -> new Growth(1, known.contains(member) ? 0 : 1));
    }

    /** For present members. It also ends their holds. */
    public static void leave(Tx tx, List<Member> leaving, Instant at) {
        if (!leaving.isEmpty()) {
            tx.update(
                    "UPDATE record_members SET deactivated_at = :at, " + LAST_SEEN + THESE_MEMBERS,
                    these(leaving).and("at", at));
            count(tx, leaving, member -> new Growth(-1, 0));
            HeldMemberStore.release(tx, leaving);
        }
    }

    /** For members who stay although their source no longer lists them. */
    static void markUnseen(Tx tx, List<Member> members) {
        // H2 compares each row with every one of the values.
        Batches.ofPeople(members)
                .forEach(batch -> tx.update("UPDATE record_members SET " + LAST_SEEN + THESE_MEMBERS, these(batch)));
    }

    static void markSeen(Tx tx, List<Member> batch) {
        tx.update("UPDATE record_members SET last_seen_at = NULL" + THESE_MEMBERS, these(batch));
    }

    /** For a batch of the listed groups. It comes after the changes, so that those who left keep the time of the pull before. */
    public static void see(Tx tx, List<String> batch, Set<String> read, Instant pulledAt) {
        batch.stream()
                .collect(groupingBy(read::contains))
                .forEach((members, groups) -> tx.update(
                        "UPDATE ergoflow_groups SET last_seen_at = :at" + (members ? ", members_seen_at = :at" : "")
                                + " WHERE group_number = ANY(:groups)",
                        Named.of("at", pulledAt).and("groups", groups)));
    }

    /** Takes these records out of all their groups. */
    public static void leaveAll(Tx tx, List<RecordKey> batch, Instant at) {
        leave(tx, membersAmong(tx, batch), at);
    }

    public static void erase(Tx tx, RecordKey number) {
        record Place(String groupNumber, @Nullable Instant deactivatedAt) {}
        for (Place place : tx.list("SELECT * FROM record_members WHERE user_number = ?", Place.class, number)) {
            count(tx, List.of(place.groupNumber()), new Growth(place.deactivatedAt() == null ? -1 : 0, -1));
        }
        tx.update("DELETE FROM record_members WHERE user_number = ?", number.value());
        HeldMemberStore.erase(tx, number);
    }

    /** For records that pass to other people. The earlier memberships stay only in their own person's periods. */
    static void startAgain(Tx tx, List<RecordKey> numbers, Instant at) {
        String ended = "record_members WHERE user_number = ANY(?) AND deactivated_at IS NOT NULL";
        count(
                tx,
                tx.list("SELECT group_number, user_number FROM " + ended, Member.class, numbers),
                member -> new Growth(0, -1));
        tx.update("DELETE FROM " + ended, numbers);
        tx.update("UPDATE record_members SET first_seen_at = ? WHERE user_number = ANY(?)", at, numbers);
    }

    /** Dates each of a record's memberships from when this person first joined that group. */
    static void dateFromPeriods(Tx tx, List<RecordKey> numbers) {
        tx.update("""
                UPDATE record_members m SET first_seen_at = COALESCE(
                    (SELECT MIN(p.started_at) FROM source_records e LEFT JOIN periods p ON p.user_id = e.user_id
                     WHERE e.user_number = m.user_number AND p.kind = 'GROUP' AND CONCAT(p.subject, '') = m.group_number
                       AND p.started_at < m.first_seen_at),
                    first_seen_at)
                WHERE user_number = ANY(?)""", numbers);
    }

    /** One statement serves all the groups that grow alike. Local groups have no counts here. */
    private static void count(Tx tx, List<Member> members, Function<Member, Growth> growthOf) {
        Map<String, Growth> growth = members.stream()
                .filter(member -> member.userNumber().ofErgoFlow())
                .collect(toMap(Member::groupNumber, growthOf, Growth::plus));
        growth.keySet().stream()
                .collect(groupingBy(group -> requireNonNull(growth.get(group))))
                .forEach((by, groups) -> Batches.of(groups).forEach(batch -> count(tx, batch, by)));
    }

    private static void count(Tx tx, List<String> groups, Growth by) {
        tx.update(
                "UPDATE ergoflow_groups SET member_count = member_count + ?, member_rows = member_rows + ? WHERE group_number = ANY(?)",
                by.members(),
                by.rows(),
                groups);
    }
}
