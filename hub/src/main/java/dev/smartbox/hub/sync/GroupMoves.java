package dev.smartbox.hub.sync;

import dev.smartbox.hub.db.Batches;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.GroupChange;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.RunNote;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The groups' part of a run. Each person's moves commit together and with their own change, so that someone who goes
 * from one admitted group to another is never in neither, and a reissued card never has its former holder's groups.
 */
final class GroupMoves {
    private final List<GroupChange> changes;
    private final Map<CardNumber, RunNote> notes;
    private final Instant pulledAt;
    private final Set<CardNumber> waiting = new LinkedHashSet<>();

    GroupMoves(Plan.Groups plan, Instant pulledAt) {
        this.changes = plan.changes();
        this.notes = plan.moves();
        this.pulledAt = pulledAt;
        changes.forEach(group -> waiting.addAll(group.left()));
        changes.forEach(group -> waiting.addAll(group.joined()));
    }

    /** Writes the groups themselves, which comes before any move. */
    void saveGroups(RunWriter writer) {
        for (List<GroupChange> batch : Batches.of(changes)) {
            writer.commit(batch, tx -> batch.forEach(group -> GroupStore.save(tx, group, pulledAt)));
        }
    }

    /** Those who have yet to be moved; first, those who leave a group. */
    List<CardNumber> waiting() {
        return List.copyOf(waiting);
    }

    /** Moves those of these people who are waiting, and gives the notes on them. The caller publishes them. */
    List<RunNote> move(Tx tx, List<CardNumber> people) {
        List<CardNumber> batch = people.stream().filter(waiting::contains).toList();
        batch.forEach(waiting::remove);

        for (GroupChange group : changes) {
            among(batch, group.left()).ifPresent(left -> GroupStore.leave(tx, group.groupNumber(), left, pulledAt));
            among(batch, group.joined())
                    .ifPresent(joined -> GroupStore.join(tx, group.groupNumber(), joined, pulledAt));
        }
        return batch.stream().map(notes::get).filter(Objects::nonNull).toList();
    }

    private static Optional<List<CardNumber>> among(List<CardNumber> batch, Set<CardNumber> wanted) {
        return Optional.of(batch.stream().filter(wanted::contains).toList()).filter(found -> !found.isEmpty());
    }
}
