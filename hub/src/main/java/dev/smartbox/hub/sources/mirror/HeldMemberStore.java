package dev.smartbox.hub.sources.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.sources.mirror.GroupStore.Member;
import dev.smartbox.provisioning.plan.GroupHold;
import dev.smartbox.provisioning.plan.GroupKeys;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The {@code held_members} table, with the memberships that the guard keeps, and {@code half_held_groups}. */
public final class HeldMemberStore {
    /** In {@code half_held_groups} it stands for all the people of a source. No group has this key. */
    private static final String EVERYONE = "";

    private record Held(String sourceId, Member member, Instant heldAt) {}

    private record HalfHeld(String sourceId, String groupNumber) {}

    private record Counted(
            String groupNumber, String name, long members, Instant firstAt, Instant lastAt, boolean halfHeld) {
        /** The batches of one run have the same time, so only the count tells them apart. */
        HeldGroup group() {
            String state = firstAt + " " + lastAt + " " + groupNumber + (halfHeld ? " " + members : "");
            return new HeldGroup(
                    UUID.nameUUIDFromBytes(state.getBytes(UTF_8)).toString(), groupNumber, name, members, firstAt);
        }
    }

    private HeldMemberStore() {}

    /** By name. */
    public static List<HeldGroup> groups(Tx tx, String sourceId) {
        return tx.list("""
                SELECT COALESCE(g.name, l.name) AS name, h.*, f.group_number IS NOT NULL AS half_held FROM (
                    SELECT group_number, COUNT(*) AS members, MIN(held_at) AS first_at, MAX(held_at) AS last_at
                    FROM held_members WHERE source_id = ? GROUP BY group_number) h
                LEFT JOIN half_held_groups f ON f.source_id = ? AND f.group_number = h.group_number
                LEFT JOIN ergoflow_groups g ON g.group_number = h.group_number
                LEFT JOIN local_groups l ON CAST(? AS VARCHAR) || l.id = h.group_number
                ORDER BY COALESCE(g.search, l.search), h.group_number""", Counted.class, sourceId, sourceId, GroupKeys.LOCAL_PREFIX).stream()
                .map(Counted::group)
                .toList();
    }

    /** The number of groups in which the guard holds this source's members. */
    public static long countGroups(Tx tx, String sourceId) {
        return tx.one(
                "SELECT COUNT(DISTINCT group_number) AS n FROM held_members WHERE source_id = ?", Long.class, sourceId);
    }

    /** All of this source's. */
    public static List<Member> all(Tx tx, String sourceId) {
        return tx.list(
                "SELECT group_number, user_number FROM held_members WHERE source_id = ?", Member.class, sourceId);
    }

    /** Those of these members who are held. */
    public static List<Member> among(Tx tx, List<Member> batch) {
        return tx.list(
                "SELECT group_number, user_number FROM held_members" + GroupStore.THESE_MEMBERS,
                Member.class,
                GroupStore.these(batch));
    }

    static Set<String> halfHeld(Tx tx, String sourceId) {
        return Set.copyOf(
                tx.list("SELECT group_number FROM half_held_groups WHERE source_id = ?", String.class, sourceId));
    }

    public static boolean arePeopleHalfHeld(Tx tx, String sourceId) {
        return halfHeld(tx, sourceId).contains(EVERYONE);
    }

    /** It commits with each batch of held people, and lasts until {@link #markPeopleFullyHeld}. */
    public static void markPeopleHalfHeld(Tx tx, String sourceId) {
        markHalfHeld(tx, sourceId, Stream.of(EVERYONE));
    }

    /** Call it when all the holds of a whole pull are written. */
    public static void markPeopleFullyHeld(Tx tx, String sourceId) {
        markFullyHeld(tx, sourceId, List.of(EVERYONE));
    }

    /**
     * The short transactions that write a plan's holds. The first marks all their groups as half held, and the last ones end
     * that. So a run that follows a crash between them holds the rest, however few those are.
     */
    public static List<Consumer<Tx>> stepsTo(String sourceId, Plan.Groups plan, Instant pulledAt) {
        List<Member> begun = members(plan, GroupHold::begun);
        List<Consumer<Tx>> steps = new ArrayList<>();
        if (!begun.isEmpty()) {
            steps.add(tx -> markHalfHeld(tx, sourceId, begun.stream().map(Member::groupNumber)));
        }
        Batches.of(begun)
                .forEach(batch -> steps.add(tx -> {
                    tx.insertAll(
                            "held_members",
                            batch.stream()
                                    .map(member -> new Held(sourceId, member, pulledAt))
                                    .toList());
                    GroupStore.markUnseen(tx, batch);
                }));
        Batches.of(members(plan, GroupHold::takenBack))
                .forEach(batch -> steps.add(tx -> {
                    release(tx, batch);
                    GroupStore.markSeen(tx, batch);
                }));
        Batches.of(plan.fullyHeld()).forEach(batch -> steps.add(tx -> markFullyHeld(tx, sourceId, batch)));
        return steps;
    }

    private static List<Member> members(Plan.Groups plan, Function<GroupHold, Set<RecordKey>> part) {
        return plan.holds().stream()
                .flatMap(hold -> part.apply(hold).stream().map(key -> new Member(hold.groupNumber(), key)))
                .sorted(Comparator.comparing(Member::userNumber))
                .toList();
    }

    private static void markHalfHeld(Tx tx, String sourceId, Stream<String> groups) {
        Set<String> marked = halfHeld(tx, sourceId);
        tx.insertAll(
                "half_held_groups",
                groups.distinct()
                        .filter(group -> !marked.contains(group))
                        .map(group -> new HalfHeld(sourceId, group))
                        .toList());
    }

    private static void markFullyHeld(Tx tx, String sourceId, List<String> groups) {
        tx.update(
                "DELETE FROM half_held_groups WHERE group_number = ANY(?) AND CONCAT(source_id, '') = ?",
                groups,
                sourceId);
    }

    static void release(Tx tx, List<Member> batch) {
        tx.update("DELETE FROM held_members" + GroupStore.THESE_MEMBERS, GroupStore.these(batch));
    }

    static void erase(Tx tx, RecordKey number) {
        tx.update("DELETE FROM held_members WHERE user_number = ?", number.value());
    }
}
