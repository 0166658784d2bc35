package dev.smartbox.hub.sources.runs;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.sources.holders.RecordFollower;
import dev.smartbox.hub.sources.mirror.GroupStore;
import dev.smartbox.hub.sources.mirror.GroupStore.Member;
import dev.smartbox.provisioning.plan.GroupChange;
import dev.smartbox.provisioning.plan.GroupKeys;
import dev.smartbox.provisioning.plan.PersonUpdate;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RunNote;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The groups' part of a run. Each person's moves commit together and with their own change, so that someone who goes
 * from one admitted group to another is never in neither, and a reissued card never has its former holder's groups.
 */
final class GroupMoves {
    /** The memberships that end and begin for one person. */
    private record Move(List<Member> left, List<Member> joined) {}

    private final Plan.Groups plan;
    private final Instant pulledAt;
    private final Map<RecordKey, Move> waiting = new HashMap<>();

    GroupMoves(Plan.Groups plan, Instant pulledAt) {
        this.plan = plan;
        this.pulledAt = pulledAt;
        plan.changes()
                .forEach(group -> group.left()
                        .forEach(member -> moveOf(member).left().add(new Member(group.groupNumber(), member))));
        plan.changes()
                .forEach(group -> group.joined()
                        .forEach(member -> moveOf(member).joined().add(new Member(group.groupNumber(), member))));
    }

    /** The records that have yet to move. */
    Set<RecordKey> waiting() {
        return waiting.keySet();
    }

    /** Writes the groups themselves, which comes before any move. */
    void saveGroups(RunWriter writer) {
        for (List<GroupChange> batch : Batches.ofPeople(plan.changes())) {
            writer.commit(batch, tx -> batch.forEach(group -> GroupStore.save(tx, group, pulledAt)));
        }
    }

    /**
     * Moves those who are waiting, and first those who leave a group. Someone of a list or a directory who also has one of
     * these updates moves together with it, because it may be the first that gives their record a holder.
     */
    void moveAllBut(List<PersonUpdate> later, Comparator<RecordKey> order, RunWriter writer, RecordFollower follower) {
        Set<RecordKey> left = later.stream()
                .map(update -> update.employee().key())
                .filter(key -> !key.ofErgoFlow())
                .collect(toSet());

        List<RecordKey> movers = waiting.keySet().stream()
                .filter(key -> !left.contains(key))
                .sorted(Comparator.comparing(
                                (RecordKey key) -> moveOf(key).left().isEmpty())
                        .thenComparing(order))
                .toList();
        for (List<RecordKey> batch : Batches.ofPeople(movers)) {
            writer.commit(0, tx -> {
                List<RunNote> moves = move(tx, batch);
                follower.refresh(tx, batch);
                return moves;
            });
        }
    }

    /** Notes that the pull has listed ErgoFlow's groups. */
    void seeGroups(RunWriter writer) {
        Batches.of(plan.listed().stream()
                        .filter(key -> !key.startsWith(GroupKeys.LOCAL_PREFIX))
                        .sorted()
                        .toList())
                .forEach(batch -> writer.commit(tx -> GroupStore.see(tx, batch, plan.read(), pulledAt)));
    }

    /** Moves those of these people who are waiting, and gives the notes on them. The caller publishes them. */
    List<RunNote> move(Tx tx, List<RecordKey> people) {
        List<Member> leaving = new ArrayList<>();
        List<Member> joining = new ArrayList<>();
        List<RunNote> notes = new ArrayList<>();
        for (RecordKey person : people) {
            Move move = waiting.remove(person);
            if (move != null) {
                leaving.addAll(move.left());
                joining.addAll(move.joined());
                Optional.ofNullable(plan.moves().get(person)).ifPresent(notes::add);
            }
        }
        GroupStore.leave(tx, leaving, pulledAt);
        GroupStore.join(tx, joining, pulledAt);
        return notes;
    }

    private Move moveOf(RecordKey person) {
        return waiting.computeIfAbsent(person, first -> new Move(new ArrayList<>(), new ArrayList<>()));
    }
}
