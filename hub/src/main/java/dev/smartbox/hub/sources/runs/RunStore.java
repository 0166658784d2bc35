package dev.smartbox.hub.sources.runs;

import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.JsonColumn;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.ShownWords;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.text.WrittenNumber;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.runs.RunRecord.Phase;
import dev.smartbox.hub.sources.runs.RunRecord.Progress;
import dev.smartbox.hub.sources.runs.RunRecord.State;
import dev.smartbox.hub.sources.runs.RunRecord.Trigger;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.ChangeKind;
import dev.smartbox.provisioning.plan.NameChange;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RunNote;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code sync_runs} and {@code sync_changes} tables. */
public final class RunStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("sync_changes");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.updateValues("sync_changes", "user_id", survivors);
            tx.updateValues("sync_changes", "replaced_holder", survivors);
        }

        @Override
        public void erase(Tx tx, String id) {
            deleteChanges(tx, "user_id = ?", id);
            tx.update("UPDATE sync_changes SET detail = '', replaced_holder = NULL WHERE replaced_holder = ?", id);
        }

        // Changes from before the person was made count too. Oldest first.
        @Override
        public Map<String, List<?>> export(Tx tx, String id) {
            return Map.of("syncChanges", changes(tx, """
                    SELECT * FROM sync_changes WHERE user_id = ?
                    UNION ALL SELECT c.* FROM source_records e JOIN sync_changes c ON c.user_number = e.user_number
                    WHERE e.user_id = ? AND c.name = e.name AND\s""" + OF_NOBODY, id, id));
        }

        // One run at a time, after its changes. Each source's latest stays, since it tells how syncing stands.
        @Override
        public long prune(Tx tx, Cutoffs before) {
            return tx.first("""
                    SELECT id FROM sync_runs WHERE seq = (SELECT MIN(seq) FROM sync_runs WHERE finished_at < ?
                        AND seq NOT IN (SELECT MAX(seq) FROM sync_runs WHERE\s""" + IS_SYNC + " GROUP BY source_id))", String.class, before.runs())
                    .map(id -> deleteSome(tx, id))
                    .orElse(0L);
        }
    };

    /** The condition on {@code sync_runs} that leaves out the runs which pull nothing. */
    private static final String IS_SYNC = "started_by NOT IN ('APPROVAL', 'PERIOD_START')";

    /** For a change that another condition finds: H2 would use the index by person for {@code IS NULL}. */
    private static final String OF_NOBODY = "COALESCE(c.user_id, '') = ''";

    private static final int CHANGES_PER_PRUNING = 500;

    private static final ShownWords STATES = ShownWords.ofCodes("status", "run.");
    private static final ShownWords TRIGGERS = ShownWords.ofCodes("started_by", "trigger.");
    private static final ShownWords KINDS = new ShownWords(
            "outcome = ANY(?)",
            Stream.of(ChangeKind.values())
                    .collect(toMap(
                            ChangeKind::name,
                            kind -> Stream.of(true, false)
                                    .map(inErgoFlow -> new RunChange(
                                                    null, TypedText.EMPTY, kind, TypedText.EMPTY, null, inErgoFlow)
                                            .words())
                                    .collect(Collectors.joining(" ")))));

    /** How syncing with ErgoFlow has gone since the last good run, which there may never have been. */
    public record SinceGoodRun(@Nullable Instant goodAt, int failures) {}

    /** The columns of a run that change while it goes on. */
    private record Advance(@JsonColumn RunCounts counts, Phase phase, int progressDone, int progressTotal) {}

    private record Run(
            String id,
            String sourceId,
            Trigger startedBy,
            State status,
            Instant startedAt,
            @Nullable Instant finishedAt,
            Advance advance,
            @Nullable Message error,
            @Nullable Message warning) {
        RunRecord record() {
            Progress progress = new Progress(advance.phase(), advance.progressDone(), advance.progressTotal());
            return new RunRecord(
                    id, sourceId, startedBy, status, startedAt, finishedAt, advance.counts(), progress, error, warning);
        }
    }

    private record Ending(
            State status, String search, @Nullable Message error, Instant finishedAt) {
        Ending(State status, @Nullable Message error, Instant finishedAt) {
            this(status, Select.searchable(error), error, finishedAt);
        }
    }

    private record Change(
            String runId,
            int seq,
            ChangeKind outcome,
            @Nullable WrittenNumber userNumber,
            TypedText name,
            TypedText detail,
            @Nullable Message problem,
            String search,
            @Nullable String userId) {}

    private RunStore() {}

    /** Deletes a run's first changes, or else the run itself. */
    private static long deleteSome(Tx tx, String id) {
        List<Integer> first = tx.list(
                "SELECT seq FROM sync_changes WHERE run_id = ? ORDER BY run_id, seq LIMIT " + CHANGES_PER_PRUNING,
                Integer.class,
                id);
        if (first.size() < CHANGES_PER_PRUNING) {
            return tx.update("DELETE FROM sync_runs WHERE id = ?", id);
        }
        long deleted = tx.update("DELETE FROM sync_changes WHERE run_id = ? AND seq <= ?", id, first.getLast());
        tx.update("UPDATE sync_runs SET change_rows = change_rows - ? WHERE id = ?", deleted, id);
        return deleted;
    }

    static String begin(Tx tx, String sourceId, Trigger trigger, Instant now) {
        String id = UUID.randomUUID().toString();
        tx.insert(
                "sync_runs",
                new Run(
                        id,
                        sourceId,
                        trigger,
                        State.RUNNING,
                        now,
                        null,
                        new Advance(RunCounts.NONE, Phase.FETCHING, 0, 0),
                        null,
                        null));
        return id;
    }

    static void advance(Tx tx, String id, RunCounts counts, Progress progress) {
        Advance advance = new Advance(counts, progress.phase(), progress.done(), progress.total());
        tx.updateRow("sync_runs", Named.of(advance).and("id", id), "id");
    }

    /** {@code written} is the number of notes that the run already has. */
    static void addNotes(Tx tx, String id, int written, List<RunNote> notes) {
        if (notes.isEmpty()) {
            return;
        }
        Map<RecordKey, EmployeeStore.Holder> holders = EmployeeStore.holders(
                tx, notes.stream().map(RunNote::key).filter(Objects::nonNull).toList());
        UnaryOperator<String> survivor = PersonStore.survivors(
                tx,
                notes.stream().map(RunNote::personId).filter(Objects::nonNull).toList());
        List<Change> rows = new ArrayList<>();
        Map<@Nullable Message, String> remarks = new HashMap<>();
        for (RunNote note : notes) {
            EmployeeStore.Holder record = holders.get(note.key());
            RunChange change = RunChange.of(note, record == null ? null : record.writtenNumber());
            String search = Select.searchable(
                    note.name(),
                    change.number(),
                    note.kind().name(),
                    remarks.computeIfAbsent(change.remark(), Select::searchable));
            String personId = personOf(note, record);
            rows.add(new Change(
                    id,
                    written + rows.size(),
                    note.kind(),
                    change.userNumber(),
                    change.name(),
                    change.formerName(),
                    change.problem() == null ? null : change.problem().message(),
                    search,
                    personId == null ? null : survivor.apply(personId)));
        }
        tx.insertAll("sync_changes", rows);
        tx.update("UPDATE sync_runs SET change_rows = change_rows + ? WHERE id = ?", notes.size(), id);
    }

    /** A skipped record under another name is not its number's holder. */
    private static @Nullable String personOf(RunNote note, EmployeeStore.@Nullable Holder record) {
        if (note.personId() != null || record == null) {
            return note.personId();
        }
        return NameChange.between(record.name(), note.name()) == NameChange.OTHER ? null : record.userId();
    }

    static void finish(Tx tx, String id, State state, @Nullable Message error, @Nullable Message warning, Instant now) {
        Named ending = Named.of(new Ending(state, error, now)).and("warning", warning);
        tx.update(
                "UPDATE sync_runs SET " + ending.assignmentsExcept() + " WHERE id = :id AND status = 'RUNNING'",
                ending.and("id", id));
    }

    /** For the holder of the lease, who knows that no other run is alive. */
    static void closeAbandoned(Tx tx, String sourceId, Instant now) {
        Named ending = Named.of(new Ending(State.ERROR, SyncRun.INTERRUPTED, now));
        tx.update(
                "UPDATE sync_runs SET " + ending.assignmentsExcept()
                        + " WHERE status = 'RUNNING' AND CONCAT(source_id, '') = :source",
                ending.and("source", sourceId));
    }

    static List<String> sourcesRunning(Tx tx) {
        return tx.list("SELECT source_id FROM sync_runs WHERE status = 'RUNNING'", String.class);
    }

    /** Whether one of the source's runs has failed since then. */
    static boolean hasFailedSince(Tx tx, String sourceId, Instant since) {
        return tx.count(
                        "sync_runs WHERE status = 'ERROR' AND CONCAT(source_id, '') = ? AND finished_at > ?",
                        sourceId,
                        since)
                > 0;
    }

    static Optional<RunRecord> running(Tx tx, String sourceId) {
        return tx.first(
                        "SELECT * FROM sync_runs WHERE status = 'RUNNING' AND CONCAT(source_id, '') = ?",
                        Run.class,
                        sourceId)
                .map(Run::record);
    }

    static List<RunRecord> latest(Tx tx, String sourceId, int limit) {
        return new Select("*", "sync_runs")
                        .where("source_id = ? AND " + IS_SYNC, sourceId)
                        .list(tx, "source_id, seq DESC", limit, Run.class)
                        .stream()
                        .map(Run::record)
                        .toList();
    }

    static Page<RunRecord> page(Tx tx, String sourceId, Paging paging) {
        return new Select("*", "sync_runs")
                .where("source_id = ?", sourceId)
                .matching("LOWER(started_by || ' ' || status || ' ' || search)", paging.search(), STATES, TRIGGERS)
                .page(tx, "source_id, seq DESC", paging, Run.class)
                .map(Run::record);
    }

    static RunRecord get(Tx tx, String id) {
        return tx.first("SELECT * FROM sync_runs WHERE id = ?", Run.class, id)
                .map(Run::record)
                .orElseThrow(() -> Refusal.notFound("run"));
    }

    static Page<RunChange> changes(Tx tx, RunRecord run, Paging paging) {
        String id = run.id();
        Select changes = new Select(
                        "*, outcome AS change, detail AS former_name, "
                                + run.sourceId().equals(RecordKey.ERGOFLOW) + " AS in_ergo_flow",
                        "sync_changes")
                .where("run_id = ?", id);
        if (paging.searches()) {
            return changes.matching("search", paging.search(), KINDS).page(tx, "run_id, seq", paging, RunChange.class);
        }
        long total = tx.first("SELECT change_rows FROM sync_runs WHERE id = ?", Long.class, id)
                .orElse(0L);
        return changes.pageOfKnown(tx, "run_id, seq", paging, total, RunChange.class);
    }

    public static SinceGoodRun sinceGoodRun(Tx tx) {
        return tx.one("""
                SELECT (SELECT finished_at FROM sync_runs WHERE seq = good.seq) AS good_at,
                       (SELECT COUNT(*) FROM sync_runs WHERE status = 'ERROR' AND source_id = 'ergoflow' AND seq > good.seq) AS failures
                FROM (SELECT COALESCE(MAX(seq), 0) AS seq FROM sync_runs WHERE source_id = 'ergoflow' AND status IN ('OK', 'OK_WITH_SKIPS') AND\s""" + IS_SYNC + ") good", SinceGoodRun.class);
    }

    /** The runs that ended after that time with more than so many changes. */
    public static List<RunRecord> withManyChanges(Tx tx, Instant since, long changes) {
        return tx
                .list("SELECT * FROM sync_runs WHERE finished_at > ? AND change_rows > ?", Run.class, since, changes)
                .stream()
                .map(Run::record)
                .toList();
    }

    public static long countChanges(Tx tx, String id, ChangeKind kind) {
        return tx.count("sync_changes WHERE run_id = ? AND outcome = ?", id, kind);
    }

    /** What a run did about this number. */
    public static List<ChangeKind> outcomes(Tx tx, String id, CardNumber number) {
        return tx.list(
                "SELECT outcome FROM sync_changes WHERE user_number = ? AND run_id = ?", ChangeKind.class, number, id);
    }

    public static List<ChangeKind> outcomesOfPerson(Tx tx, String id, String personId) {
        return tx.list(
                "SELECT outcome FROM sync_changes WHERE user_id = ? AND run_id = ?", ChangeKind.class, personId, id);
    }

    /** For a record that never had a person. Oldest first. */
    public static List<RunChange> changesOfRecord(Tx tx, CardNumber number, String name) {
        return changes(
                tx,
                "SELECT * FROM sync_changes c WHERE user_number = ? AND name = ? AND " + OF_NOBODY,
                number.value(),
                name);
    }

    /** A note from 1.0.0 may name the number's earlier holder too, and that name is left out. */
    private static List<RunChange> changes(Tx tx, String query, String... values) {
        return tx.list("""
            SELECT c.user_number, c.name, c.outcome AS change, c.problem, r.source_id = 'ergoflow' AS in_ergo_flow,
                CASE WHEN c.replaced_holder <> c.user_id THEN '' ELSE c.detail END AS former_name
            FROM (%s) c LEFT JOIN sync_runs r ON r.id = c.run_id ORDER BY r.seq, c.seq""".formatted(query), RunChange.class, (Object[]) values);
    }

    /** The name finds the notes on records that had no usable number, and on skipped rows. Other holders' notes stay. */
    public static void eraseRecord(Tx tx, RecordKey key, String name) {
        if (key.ofErgoFlow()) {
            deleteChanges(tx, "user_number = ? AND " + OF_NOBODY, key.value());
        }
        deleteChanges(tx, "user_id IS NULL AND outcome IN ('BAD_NUMBER', 'BAD_ROW') AND name = ? AND name <> ''", name);
    }

    private static void deleteChanges(Tx tx, String condition, String value) {
        for (String runId : tx.list("SELECT run_id FROM sync_changes c WHERE " + condition, String.class, value)) {
            tx.update("UPDATE sync_runs SET change_rows = change_rows - 1 WHERE id = ?", runId);
        }
        tx.update("DELETE FROM sync_changes c WHERE " + condition, value);
    }
}
