package dev.smartbox.hub.sources.runs;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.web.Refusal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The record of runs as admins read it. */
public final class RunHistory {
    /** The run that is going, and the last one that ended. */
    public record Latest(
            @Nullable RunRecord running, @Nullable RunRecord ended) {
        /** Changes whenever a run starts or ends, and so whenever the guard may hold someone else. */
        public String mark() {
            RunRecord newest = running == null ? ended : running;
            return newest == null ? "none" : newest.id() + "." + newest.status();
        }
    }

    private final Database database;

    public RunHistory(Database database) {
        this.database = database;
    }

    public Latest latest(String sourceId) {
        List<RunRecord> runs = database.read(tx -> RunStore.latest(tx, sourceId, 2));
        return new Latest(
                runs.stream()
                        .filter(run -> run.status() == RunRecord.State.RUNNING)
                        .findFirst()
                        .orElse(null),
                runs.stream()
                        .filter(run -> run.status() != RunRecord.State.RUNNING)
                        .findFirst()
                        .orElse(null));
    }

    /** Newest first. */
    public Page<RunRecord> runs(String sourceId, Paging paging) {
        return database.read(tx -> RunStore.page(tx, sourceId, paging));
    }

    public RunRecord run(String sourceId, String id) {
        return Optional.of(database.read(tx -> RunStore.get(tx, id)))
                .filter(run -> run.sourceId().equals(sourceId))
                .orElseThrow(() -> Refusal.notFound("run"));
    }

    public Page<RunChange> changes(String sourceId, String runId, Paging paging) {
        RunRecord run = run(sourceId, runId);
        return database.read(tx -> RunStore.changes(tx, run, paging));
    }
}
