package dev.smartbox.hub.sources.runs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.sources.holders.RecordFollower;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.mirror.HeldMemberStore;
import dev.smartbox.hub.sources.mirror.MirroredEmployee;
import dev.smartbox.hub.sources.mirror.PlanQueries;
import dev.smartbox.hub.sources.mirror.PullTimeStore;
import dev.smartbox.hub.sources.mirror.WaitingRowStore;
import dev.smartbox.provisioning.plan.ChangeKind;
import dev.smartbox.provisioning.plan.HolderMatch;
import dev.smartbox.provisioning.plan.JoinCandidates;
import dev.smartbox.provisioning.plan.PersonUpdate;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RunNote;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a run's plan. What takes access away goes first; the rest goes in batches, so cards work early. */
public final class PlanApplier {
    private static final Logger LOG = Logger.getLogger(PlanApplier.class.getName());

    private final Database database;
    private final Site site;
    private final RecordFollower follower;

    public PlanApplier(Database database, Site site, RecordFollower follower) {
        this.database = database;
        this.site = site;
        this.follower = follower;
    }

    /** {@code toldAt} is when the source said this, and null for a pull that says nothing new. */
    void apply(PlannedRun first, RunWriter writer, Instant now, @Nullable Instant toldAt) {
        untilApplied(first, writer, planned -> {
            holdAndDismiss(planned, writer, now, toldAt);
            database.read(tx -> WaitingRowStore.stepsTo(
                            tx, planned.input().sourceId(), planned.plan().waiting()))
                    .forEach(writer::commit);
            GroupMoves groups = new GroupMoves(planned.plan().groups(), now);
            groups.saveGroups(writer);
            List<PersonUpdate> lackingCards = new ArrayList<>(update(planned.updates(true), groups, writer, now));
            List<PersonUpdate> others = planned.updates(false);
            groups.moveAllBut(
                    others, database.read(tx -> EmployeeStore.byHolder(tx, groups.waiting())), writer, follower);
            groups.seeGroups(writer);
            lackingCards.addAll(update(others, groups, writer, now));
            claimCards(lackingCards, writer);
        });
    }

    /** For a plan that lacks some hashes. It applies only what may stop somebody. */
    void stopOnly(PlannedRun first, RunWriter writer, Instant now, @Nullable Instant toldAt) {
        untilApplied(first, writer, planned -> {
            holdAndDismiss(planned, writer, now, toldAt);
            List<PersonUpdate> stopping = planned.plan().people().updates().stream()
                    .filter(update -> !update.employee().allowed() || update.kind() == ChangeKind.DATES_CHANGED)
                    .toList();
            update(stopping, new GroupMoves(planned.plan().groups(), now), writer, now);
        });
    }

    /** Plans again whenever an admin's change, such as an erasure, has made the plan out of date. */
    private void untilApplied(PlannedRun first, RunWriter writer, Consumer<PlannedRun> steps) {
        for (PlannedRun planned = first; ; planned = planned.again(database)) {
            try {
                writer.open(planned);
                steps.accept(planned);
                return;
            } catch (RunWriter.PlanOutdated outdated) {
                LOG.fine("The run plans again");
            }
        }
    }

    private void holdAndDismiss(PlannedRun planned, RunWriter writer, Instant now, @Nullable Instant toldAt) {
        Plan plan = planned.plan();
        Plan.People people = plan.people();
        String sourceId = planned.input().sourceId();
        Batches.ofPeople(planned.newlyHeld())
                .forEach(batch -> writer.commit(tx -> {
                    follower.noteAbsence(
                            tx,
                            batch.stream()
                                    .filter(key -> !people.replaced().contains(key))
                                    .toList(),
                            now);
                    EmployeeStore.markHeld(tx, batch);
                    HeldMemberStore.markPeopleHalfHeld(tx, sourceId);
                }));
        HeldMemberStore.stepsTo(sourceId, plan.groups(), now).forEach(writer::commit);
        Batches.of(people.vanished()).forEach(batch -> writer.commit(tx -> EmployeeStore.markUnlisted(tx, batch)));
        Batches.of(people.reappeared()).forEach(batch -> writer.commit(tx -> EmployeeStore.markListed(tx, batch)));
        if (toldAt != null) {
            writer.commit(tx -> {
                PullTimeStore.set(tx, sourceId, toldAt);
                HeldMemberStore.markPeopleFullyHeld(tx, sourceId);
            });
        }
        List<RunNote> holdsAndSkips = writer.unnoted(planned.holdsAndSkips());
        for (List<RunNote> leavers : Batches.ofPeople(planned.leavers())) {
            writer.commit(leavers.size(), tx -> {
                follower.dismiss(
                        tx,
                        leavers.stream().map(note -> requireNonNull(note.key())).toList(),
                        now);
                return leavers;
            });
        }
        Batches.of(holdsAndSkips).forEach(notes -> writer.commit(0, tx -> notes));
    }

    /** Gives the updates that are left for {@link #claimCards}, since a later one may free their card. */
    private List<PersonUpdate> update(List<PersonUpdate> updates, GroupMoves groups, RunWriter writer, Instant now) {
        if (updates.isEmpty()) {
            return List.of();
        }
        Map<RecordKey, PersonUpdate> byKey =
                updates.stream().collect(toMap(update -> update.employee().key(), update -> update));
        List<MirroredEmployee> employees = database.read(tx -> EmployeeStore.recall(
                tx, updates.stream().map(PersonUpdate::employee).toList()));
        List<PersonUpdate> lackingCards = new ArrayList<>();
        try (CardHashing hashing = new CardHashing(site.salt(), employees)) {
            while (hashing.hasMore()) {
                List<MirroredEmployee> hashed = hashing.nextBatch();
                writer.hashed(hashing.takeCount());
                boolean handsChange = hashed.stream()
                        .anyMatch(row ->
                                requireNonNull(byKey.get(row.employee().key())).changesHands());
                for (List<MirroredEmployee> batch :
                        Batches.of(hashed, handsChange ? Batches.IDENTITIES_UNDER_LOCK : Batches.PEOPLE_UNDER_LOCK)) {
                    writer.commit(
                            batch.size(), tx -> follow(tx, batch, joined(tx, batch, byKey), groups, lackingCards, now));
                }
            }
        }
        return lackingCards;
    }

    /** ErgoFlow's cards are hashed only now, and another source's run may have brought the same person meanwhile. */
    private static List<PersonUpdate> joined(Tx tx, List<MirroredEmployee> batch, Map<RecordKey, PersonUpdate> byKey) {
        Function<MirroredEmployee, PersonUpdate> planned =
                row -> requireNonNull(byKey.get(row.employee().key()));
        JoinCandidates candidates = PlanQueries.candidates(
                tx,
                batch.stream()
                        .filter(row -> planned.apply(row).match() instanceof HolderMatch.NewPerson)
                        .flatMap(row -> row.cards().stream())
                        .toList(),
                List.of());
        return batch.stream()
                .map(row -> candidates.join(planned.apply(row), row.cards()))
                .toList();
    }

    private List<RunNote> follow(
            Tx tx,
            List<MirroredEmployee> batch,
            List<PersonUpdate> updates,
            GroupMoves groups,
            List<PersonUpdate> lackingCards,
            Instant now) {
        List<RunNote> moves = groups.move(tx, keys(updates));
        Set<RecordKey> taken = follower.follow(
                tx,
                IntStream.range(0, batch.size())
                        .mapToObj(at -> new RecordFollower.Change(
                                batch.get(at),
                                updates.get(at).match(),
                                updates.get(at).changesHands()))
                        .toList(),
                now);
        List<RunNote> notes = new ArrayList<>();
        for (PersonUpdate update : updates) {
            RecordKey key = update.employee().key();
            if (key.ofErgoFlow() || !taken.contains(key)) {
                notes.addAll(update.notes(taken.contains(key)));
            } else {
                lackingCards.add(update);
                notes.addAll(update.concernsOnlyCard() ? List.of() : update.notes());
            }
        }
        notes.addAll(moves);
        return notes;
    }

    private void claimCards(List<PersonUpdate> lackingCards, RunWriter writer) {
        for (List<PersonUpdate> batch : Batches.ofPeople(lackingCards)) {
            writer.commit(0, tx -> {
                Set<RecordKey> taken = follower.claimCards(tx, keys(batch));
                return batch.stream()
                        .filter(update -> update.concernsOnlyCard()
                                || taken.contains(update.employee().key()))
                        .map(update ->
                                update.cardNote(taken.contains(update.employee().key())))
                        .toList();
            });
        }
    }

    private static List<RecordKey> keys(List<PersonUpdate> updates) {
        return updates.stream().map(update -> update.employee().key()).toList();
    }
}
