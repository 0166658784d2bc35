package dev.smartbox.hub.sources.runs;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.sources.holders.CardOutlook;
import dev.smartbox.hub.sources.mirror.WaitingRowStore;
import dev.smartbox.hub.sources.mirror.WaitingUpload;
import dev.smartbox.hub.sources.mirror.WaitingUploadStore;
import dev.smartbox.hub.sources.registry.SourceStore;
import dev.smartbox.hub.sources.rows.RowGroups;
import dev.smartbox.hub.sources.rows.RowHashing;
import dev.smartbox.hub.sources.rows.WrittenRow;
import dev.smartbox.provisioning.plan.Guard;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RowPull;
import dev.smartbox.provisioning.plan.RunNote;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The runs whose pull is rows: those of lists and directories, and of rows that have waited. */
public final class RowRuns {
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMinutes(1);

    /**
     * What to run.
     *
     * @param rows read under the lease; their groups are keys
     * @param toldAt when the source said this; null if it says nothing new
     * @param succeeded for the transaction that ends a good run
     */
    public record Order(
            String sourceId,
            RowPull.Scope scope,
            Supplier<List<WrittenRow>> rows,
            @Nullable Instant toldAt,
            Consumer<Tx> succeeded) {}

    /**
     * What a run did, or would do.
     *
     * @param runId null for a preview
     */
    public record Outcome(@Nullable String runId, List<PulledRow> rows, Plan plan, List<RunNote> notes) {}

    private final Database database;
    private final Runner runner;
    private final PlanApplier applier;
    private final RowHashing hashing;
    private final Clock clock;

    public RowRuns(Database database, Runner runner, PlanApplier applier, RowHashing hashing, Clock clock) {
        this.database = database;
        this.runner = runner;
        this.applier = applier;
        this.hashing = hashing;
        this.clock = clock;
    }

    /** Returns when the run has ended. {@code begin} is done under the lease. */
    public Outcome runToEnd(RunRecord.Trigger trigger, Order order, Consumer<Tx> begin) {
        CompletableFuture<Outcome> outcome = new CompletableFuture<>();
        String runId = runner.runToEnd(order.sourceId(), trigger, begin, work(order, outcome::complete));
        Outcome done = outcome.join();
        return new Outcome(runId, done.rows(), done.plan(), done.notes());
    }

    /** What these rows would do at that time. {@code groups} has the names of all that the source may fill, by their keys. */
    public Outcome preview(
            String sourceId, RowPull.Scope scope, List<PulledRow> rows, Map<String, String> groups, Instant time) {
        PlannedRun planned = plan(new RowPull(sourceId, rows, groups, scope, List.of()), () -> time);
        Set<RecordKey> taken =
                database.read(tx -> CardOutlook.taken(tx, planned.plan().people(), time));
        return new Outcome(
                null,
                rows,
                planned.plan(),
                planned.notes(
                        update -> update.notes(taken.contains(update.employee().key()))));
    }

    /** Applies the rows that the guard holds for these records. {@code first} is done under the lease. */
    void approve(String sourceId, Set<RecordKey> keys, Runnable first) {
        Supplier<List<WrittenRow>> rows = () -> {
            first.run();
            return WrittenRow.ofHashed(database.read(tx -> WaitingRowStore.awaitingApproval(tx, keys)).values().stream()
                    .flatMap(List::stream)
                    .toList());
        };
        runToEnd(RunRecord.Trigger.APPROVAL, new Order(sourceId, RowPull.Scope.PART, rows, null, tx -> {}), tx -> {});
    }

    /** Starts the uploads and the rows whose time has come, and deletes the rows of uploads that no longer wait. */
    public void tick() {
        Instant now = clock.instant();
        for (WaitingUpload upload : database.read(tx -> WaitingUploadStore.due(tx, now))) {
            String sourceId = upload.sourceId();
            RowPull.Scope scope = upload.byAdmin() ? RowPull.Scope.WHOLE : RowPull.Scope.WHOLE_UNATTENDED;
            start(
                    RunRecord.Trigger.WAITING_UPLOAD,
                    new Order(
                            sourceId,
                            scope,
                            stored(tx -> WaitingUploadStore.rows(tx, sourceId)),
                            upload.uploadedAt(),
                            tx -> WaitingUploadStore.delete(tx, upload)),
                    tx -> WaitingUploadStore.find(tx, sourceId).equals(Optional.of(upload)));
        }
        for (String sourceId : database.read(tx -> WaitingRowStore.sourcesDue(tx, now))) {
            start(
                    RunRecord.Trigger.PERIOD_START,
                    new Order(
                            sourceId,
                            RowPull.Scope.PART,
                            stored(tx -> WaitingRowStore.due(tx, sourceId, now)),
                            null,
                            tx -> {}),
                    tx -> WaitingRowStore.sourcesDue(tx, now).contains(sourceId));
        }
        for (boolean more = true; more; ) {
            more = database.write(tx -> WaitingUploadStore.sweepSome(tx, now));
        }
    }

    private void start(RunRecord.Trigger trigger, Order order, Predicate<Tx> stillDue) {
        Instant recently = clock.instant().minus(PAUSE_AFTER_FAILURE);
        if (!runner.isRunningHere(order.sourceId())) {
            runner.start(
                    order.sourceId(),
                    trigger,
                    tx -> stillDue.test(tx) && !RunStore.hasFailedSince(tx, order.sourceId(), recently),
                    work(order, outcome -> {}));
        }
    }

    private Supplier<List<WrittenRow>> stored(Function<Tx, List<PulledRow>> read) {
        return () -> WrittenRow.ofHashed(database.read(read));
    }

    private PlannedRun plan(RowPull pull, InstantSource time) {
        Guard guard = database.read(tx -> SourceStore.get(tx, pull.sourceId())).guard();
        return PlannedRun.of(database, new PlannedRun.Input(pull.sourceId(), guard, time, tx -> {}), state -> pull);
    }

    private RunWork work(Order order, Consumer<Outcome> done) {
        return new RunWork(
                writer -> {
                    Outcome outcome =
                            apply(order.sourceId(), order.scope(), order.rows().get(), order.toldAt(), writer);
                    done.accept(outcome);
                    return outcome.plan().warnings();
                },
                () -> {},
                order.succeeded());
    }

    /** New cards may take minutes to hash, so whoever can be stopped without them is stopped first. */
    Outcome apply(
            String sourceId,
            RowPull.Scope scope,
            List<WrittenRow> written,
            @Nullable Instant toldAt,
            RunWriter writer) {
        Function<List<PulledRow>, PlannedRun> planOf = rows -> plan(
                new RowPull(
                        sourceId,
                        rows,
                        database.read(tx -> RowGroups.ofSource(tx, sourceId)).names(),
                        scope,
                        List.of()),
                clock);
        RowHashing.Work cards = hashing.begin(written);
        if (!cards.isDone() && hashing.knowsCardsOf(sourceId)) {
            applier.stopOnly(planOf.apply(cards.rows()), writer, clock.instant(), toldAt);
        }
        List<PulledRow> rows = cards.finish((done, total) -> {
            writer.hashed(done - writer.counts().cardsHashed());
            writer.hashing(done, total);
        });
        PlannedRun planned = planOf.apply(rows);
        applier.apply(planned, writer, clock.instant(), toldAt);
        return new Outcome(null, rows, planned.plan(), writer.notes());
    }
}
