package dev.smartbox.hub.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.ReentrantLock;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/**
 * H2's file. A commit alone does not reach the disk, so each is forced there. Left to itself H2 also keeps all that it
 * wrote in the last 45 seconds and tidies up too slowly for steady writing, so here the tidying keeps step with it.
 */
final class EmbeddedFile {
    /**
     * H2's header may be 20 versions old, and after a crash H2 follows the chunks from there. If one of those has been
     * overwritten it opens at an older state, so none may be reused that soon.
     */
    private static final int VERSIONS_TO_KEEP = 24;

    private static final int COMMITS_PER_COMPACTION = 8;
    private static final int TARGET_FILL_PERCENT = 50;
    private static final int MIN_COMPACTION_BYTES = 128 * 1024;
    private static final int MAX_COMPACTION_BYTES = 2 * 1024 * 1024;

    /** Pages take about this many times more room in memory than in the file. */
    private static final int MEMORY_PER_BYTE = 8;

    private final MVStore store;
    private final ReentrantLock turn = new ReentrantLock();
    private long commits;
    private long bytesWritten;

    EmbeddedFile(DataSource pool) {
        try (Connection connection = pool.getConnection()) {
            store = ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession())
                    .getDatabase()
                    .getStore()
                    .getMvStore();
        } catch (SQLException e) {
            throw DatabaseFailure.of(e);
        }
    }

    /** Ends a transaction that has written, and returns when the outcome is on disk. */
    void force(Runnable ending) {
        turn.lock();
        try {
            bytesWritten += store.getUnsavedMemory() / MEMORY_PER_BYTE;
            ending.run();

            if (commits++ == 0) {
                takeOverTidying();
            }
            if (commits % COMMITS_PER_COMPACTION == 0) {
                store.compact(
                        TARGET_FILL_PERCENT, Math.clamp(bytesWritten, MIN_COMPACTION_BYTES, MAX_COMPACTION_BYTES));
                bytesWritten = 0;
            }
            store.commit();
            store.sync();
        } catch (MVStoreException e) {
            throw DatabaseFailure.of(e);
        } finally {
            turn.unlock();
        }
    }

    /** Not at opening, since migrations and restores do not force their commits one by one. */
    private void takeOverTidying() {
        store.commit();
        store.sync();
        store.setAutoCommitDelay(0);
        store.setRetentionTime(-1);
        store.setVersionsToKeep(VERSIONS_TO_KEEP);
    }
}
