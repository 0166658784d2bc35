package dev.smartbox.hub.sources.runs;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.sources.holders.UpstreamIdStore;
import dev.smartbox.hub.sources.mirror.GroupStore;
import dev.smartbox.hub.sources.mirror.HeldMemberStore;
import dev.smartbox.hub.sources.mirror.PlanQueries;
import dev.smartbox.hub.sources.mirror.PlanRevisionStore;
import dev.smartbox.provisioning.plan.ChangeKind;
import dev.smartbox.provisioning.plan.Guard;
import dev.smartbox.provisioning.plan.JoinCandidates;
import dev.smartbox.provisioning.plan.KnownPerson;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.PersonUpdate;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.Planner;
import dev.smartbox.provisioning.plan.Pull;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RowPull;
import dev.smartbox.provisioning.plan.RunNote;
import dev.smartbox.provisioning.plan.UpstreamIds;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A run's pull and its plan, before anything is written. A preview needs only this.
 *
 * @param revision the {@link PlanRevisionStore} that the plan rests on
 */
record PlannedRun(
        Input input,
        Pull pull,
        long revision,
        Plan plan,
        List<RecordKey> newlyHeld,
        List<RunNote> leavers,
        List<RunNote> holdsAndSkips) {

    /**
     * What a plan needs beside its pull.
     *
     * @param time that for which the plan is made
     * @param check throws if the pull cannot be planned a second time
     */
    record Input(String sourceId, Guard guard, InstantSource time, Consumer<Tx> check) {}

    private record Snapshot(long revision, MirrorState state) {
        /** The revision is read first, so that it is never newer than the state. */
        static Snapshot read(Tx tx, String sourceId) {
            boolean inErgoFlow = sourceId.equals(RecordKey.ERGOFLOW);
            long revision = PlanRevisionStore.read(tx);
            Map<RecordKey, KnownPerson> manual = new HashMap<>();
            if (inErgoFlow) {
                PersonStore.awaitingLink(tx).forEach((number, person) -> manual.put(RecordKey.of(number), person));
            }
            return new Snapshot(
                    revision,
                    new MirrorState(
                            PlanQueries.records(tx, sourceId),
                            manual,
                            inErgoFlow ? UpstreamIdStore.all(tx) : UpstreamIds.NONE,
                            GroupStore.present(tx, sourceId),
                            JoinCandidates.NONE,
                            HeldMemberStore.arePeopleHalfHeld(tx, sourceId)));
        }
    }

    /** {@code fetch} gets what the hub holds, and may take long. */
    static PlannedRun of(Database database, Input input, Function<MirrorState, Pull> fetch) {
        Snapshot snapshot = database.read(tx -> Snapshot.read(tx, input.sourceId()));
        PlannedRun planned = plan(database, input, fetch.apply(snapshot.state()), snapshot);
        return database.read(planned::isCurrent) ? planned : planned.again(database);
    }

    /** The same pull, against the mirror as it is now. */
    PlannedRun again(Database database) {
        return plan(database, input, pull, database.read(tx -> {
            Snapshot snapshot = Snapshot.read(tx, input.sourceId());
            input.check().accept(tx);
            return snapshot;
        }));
    }

    boolean isCurrent(Tx tx) {
        return PlanRevisionStore.read(tx) == revision;
    }

    private static PlannedRun plan(Database database, Input input, Pull pull, Snapshot snapshot) {
        MirrorState state = pull instanceof RowPull rows
                ? snapshot.state().with(database.read(tx -> candidates(tx, rows, snapshot.state())))
                : snapshot.state();
        Plan plan = Planner.plan(state, pull, input.guard(), input.time().instant());
        Plan.People people = plan.people();
        Stream<RunNote> held = people.held().stream()
                .map(key ->
                        note(people.replaced().contains(key) ? ChangeKind.CHANGE_HELD : ChangeKind.HELD, key, state));
        // A run of a few rows says nothing of those whom an earlier run has held.

        List<RunNote> holdsAndSkips = Stream.of(
                        plan.groups().holds().stream().flatMap(hold -> hold.note().stream()),
                        people.skips().stream(),
                        plan.groups().skips().stream(),
                        held.filter(note -> pull.isWhole()))
                .flatMap(notes -> notes)
                .toList();
        List<RunNote> leavers = people.leavers().stream()
                .map(key -> note(ChangeKind.LEFT, key, state))
                .toList();
        List<RecordKey> newlyHeld = people.held().stream()
                .filter(key -> requireNonNull(state.people().get(key)).standing() != MirrorState.MirrorStatus.HELD)
                .toList();
        return new PlannedRun(input, pull, snapshot.revision(), plan, newlyHeld, leavers, holdsAndSkips);
    }

    /** Only a row with a new key or a new name can join somebody. */
    private static JoinCandidates candidates(Tx tx, RowPull pull, MirrorState state) {
        List<PulledRow> fresh = pull.rows().stream()
                .filter(row -> row.keyIn(pull.sourceId())
                        .map(state.people()::get)
                        .filter(known -> known.name().equals(row.name()))
                        .isEmpty())
                .toList();
        return PlanQueries.candidates(
                tx,
                fresh.stream().flatMap(row -> row.cards().stream()).toList(),
                fresh.stream()
                        .flatMap(row -> row.keyIn(pull.sourceId()).flatMap(RecordKey::number).stream())
                        .toList());
    }

    private static RunNote note(ChangeKind kind, RecordKey key, MirrorState state) {
        return new RunNote(kind, key, requireNonNull(state.people().get(key)).name(), "");
    }

    List<PersonUpdate> updates(boolean revoking) {
        return plan.people().updates().stream()
                .filter(update -> update.revokes() == revoking)
                .toList();
    }

    /** All that a run would note: holds, skips and deactivations before the rest. */
    List<RunNote> notes(Function<PersonUpdate, List<RunNote>> ofUpdate) {
        List<RunNote> notes = new ArrayList<>(holdsAndSkips);
        notes.addAll(leavers);
        updates(true).forEach(update -> notes.addAll(ofUpdate.apply(update)));
        notes.addAll(plan.groups().moves().values());
        updates(false).forEach(update -> notes.addAll(ofUpdate.apply(update)));
        return notes;
    }
}
