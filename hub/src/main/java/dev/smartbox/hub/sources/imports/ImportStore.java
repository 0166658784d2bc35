package dev.smartbox.hub.sources.imports;

import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code imports} table. */
final class ImportStore {
    record Stored(
            int done,
            int total,
            @Nullable String file,
            @Nullable String result,
            Instant touchedAt) {}

    private ImportStore() {}

    static void insert(Tx tx, String id, String purpose, int total, Instant now) {
        tx.insert(
                "imports",
                Named.of(new Stored(0, total, null, null, now)).and("id", id).and("purpose", purpose));
    }

    static Optional<Stored> find(Tx tx, String id, String purpose) {
        return tx.first("SELECT * FROM imports WHERE id = ? AND purpose = ?", Stored.class, id, purpose);
    }

    /** Absent unless the import waits to be confirmed. */
    static Optional<String> lockFile(Tx tx, String id, String purpose) {
        return tx.first("SELECT file FROM imports WHERE id = ? AND purpose = ? FOR UPDATE", String.class, id, purpose);
    }

    /** False if the import is gone. */
    static boolean advance(Tx tx, String id, int done, @Nullable String file, Instant now) {
        return tx.updateRow(
                        "imports",
                        Named.of("id", id).and("done", done).and("file", file).and("touched_at", now),
                        "id")
                > 0;
    }

    static void setFile(Tx tx, String id, @Nullable String file, Instant now) {
        tx.update("UPDATE imports SET file = ?, touched_at = ? WHERE id = ?", file, now, id);
    }

    static void touch(Tx tx, String id, Instant now) {
        tx.update("UPDATE imports SET touched_at = ? WHERE id = ?", now, id);
    }

    static void finish(Tx tx, String id, String result, Instant now) {
        tx.update("UPDATE imports SET file = NULL, result = ?, touched_at = ? WHERE id = ?", result, now, id);
    }

    /** Only while it hashes or waits. One that is being applied goes on, so its page must not say that it was cancelled. */
    static void cancel(Tx tx, String id, String purpose) {
        tx.update(
                "DELETE FROM imports WHERE id = ? AND purpose = ? AND (done < total OR file IS NOT NULL)", id, purpose);
    }

    static void deleteUntouchedSince(Tx tx, Instant time) {
        tx.update("DELETE FROM imports WHERE touched_at < ?", time);
    }
}
