package dev.smartbox.hub.sync;

import dev.smartbox.hub.db.Tx;
import dev.smartbox.provisioning.plan.RunNote;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One approval's entry in the history of runs. It is made with the first change, and grows with each batch. */
final class ApprovalRecord {
    private final Clock clock;
    private @Nullable String runId;
    private RunCounts counts = RunCounts.NONE;
    private int notesWritten;

    ApprovalRecord(Clock clock) {
        this.clock = clock;
    }

    void add(Tx tx, List<RunNote> notes) {
        if (notes.isEmpty()) {
            return;
        }
        if (runId == null) {
            runId = RunStore.begin(tx, RunRecord.Trigger.APPROVAL, clock.instant());
            RunStore.finish(tx, runId, RunRecord.State.OK, null, null, clock.instant());
        }
        RunStore.addNotes(tx, runId, notesWritten, notes);
        notesWritten += notes.size();
        counts = counts.plus(RunCounts.ofNotes(notes));
        RunStore.advance(tx, runId, counts, new RunRecord.Progress(RunRecord.Phase.CARDS, notesWritten, notesWritten));
    }
}
