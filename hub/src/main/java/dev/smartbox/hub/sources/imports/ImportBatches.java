package dev.smartbox.hub.sources.imports;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditSubject;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.protocol.text.Message;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Writes what an import has planned in short transactions, so that a block never waits long. What is written stays if the
 * import is cut short, and the same file then plans only the rest.
 */
public record ImportBatches(Database database, Feed feed, Audit audit) {
    /** For a check that something is still as the plan or its preview had it. */
    static void requireAsPlanned(boolean same) {
        if (!same) {
            throw Refusal.conflict("import_outdated");
        }
    }

    /**
     * @param action for the audit entry that sums up a finished import
     * @param batches best in the order of their people's ids. A commit then rewrites a few pages of each index, not most
     * @param writer gets a batch under the feed's lock. Its refusal stops the import
     */
    <T> void write(
            Actor actor, String action, ImportResult result, List<List<T>> batches, BiConsumer<Tx, List<T>> writer) {
        int changes = batches.stream().mapToInt(List::size).sum();
        int saved = 0;
        for (List<T> batch : batches) {
            boolean last = saved + batch.size() == changes;
            try {
                database.change(tx -> {
                    feed.lock(tx);
                    writer.accept(tx, batch);
                    if (last) {
                        sumUp(tx, actor, action, result);
                    }
                });
            } catch (Refusal overtaken) {
                throw Refusal.conflict("import_overtaken", saved, changes);
            }
            saved += batch.size();
        }
    }

    private void sumUp(Tx tx, Actor actor, String action, ImportResult result) {
        audit.record(
                tx,
                actor,
                action,
                AuditSubject.named(""),
                "added=" + result.added() + ", updated=" + result.updated(),
                Message.of(
                        "audit.imported",
                        result.added(),
                        result.updated(),
                        result.problems().size()));
    }
}
