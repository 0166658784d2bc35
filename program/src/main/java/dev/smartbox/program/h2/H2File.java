package dev.smartbox.program.h2;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Set;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/**
 * One opening of an H2 file. A commit alone does not reach the disk, so each one is forced there. By default H2 also
 * keeps all that it wrote in the last 45 seconds, and compacts too slowly for steady writing. So this class compacts
 * the file as it is written, and can make it shorter in quiet times. Both happen through ordinary forced commits: H2's
 * own moving of chunks, which overwrites room at once, is not used. Only one thread may write at a time.
 */
public final class H2File {
    /**
     * For the JDBC URL. No trace file, which would quote rows, and no compaction at closing, which is not forced.
     *
     * <p>No cache of statements either. A cached statement keeps its last result, and a commit frees its locks before it
     * marks that result as old. The next holder of the lock would then read old rows and write them back.
     * {@code OPTIMIZE_REUSE_RESULTS=FALSE} prevents that too, but it runs a subquery again for every row.
     */
    public static final String SETTINGS =
            ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;MAX_COMPACT_TIME=0;QUERY_CACHE_SIZE=0";

    /**
     * H2's header may be 20 versions old, and after a crash H2 follows the chunks from there. If one of those has been
     * overwritten it opens at an older state, so none may be reused that soon.
     */
    private static final int VERSIONS_TO_KEEP = 24;

    /** A retention time that leaves it to the count of versions. */
    private static final int ANY_AGE = -1;

    /** Two values of H2's auto-commit delay. Neither makes H2 start its background writer. */
    private static final int AT_EACH_ENDING = 0;

    private static final int ONLY_WHEN_MEMORY_IS_FULL = -1;

    private static final int COMMITS_PER_COMPACTION = 8;
    private static final double WASTE_PER_LIVE_BYTE = 0.6;
    private static final int HARMLESS_WASTE_BYTES = 256 * 1024;
    private static final int MIN_COMPACTION_BYTES = 128 * 1024;
    private static final int MAX_COMPACTION_BYTES = 2 * 1024 * 1024;

    /** So much recent writing shows a large job, which would need the room again and must not share the disk. */
    private static final int BUSY_BYTES = 1024 * 1024;

    /** Each pause forgets this share of the recent writing, so a large job is forgotten after about half a minute. */
    private static final int FORGET_ONE_PART_IN = 8;

    /** Pages take about this many times more room in memory than in the file. */
    private static final int MEMORY_PER_BYTE = 8;

    /** H2 by itself writes its changed pages when they take 3 MB of a kiosk's heap, or 19 MB of a hub's. */
    private static final int MORE_UNSAVED_BYTES =
            (int) Math.min(48 << 20, Runtime.getRuntime().maxMemory() / 5);

    private final Database database;
    private final MVStore store;
    private final StoreChunks chunks;
    private final ShrinkPlan shrinking = new ShrinkPlan(VERSIONS_TO_KEEP + 4);
    private long commits;
    private long bytesSinceCompaction;
    private long recentBytes;
    private int hiddenBytes;
    private boolean abandoned;

    /** A commit or a rollback. */
    public interface Ending<E extends Exception> {
        void run() throws E;
    }

    /** Takes the file that this connection has just opened, before anything else writes to it. */
    public H2File(Connection connection) throws SQLException {
        database = ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession()).getDatabase();
        store = database.getStore().getMvStore();
        chunks = new StoreChunks(store);
        if (store.isPersistent() && !store.isReadOnly()) {
            try {
                forgetDeadChunks();
            } catch (RuntimeException | Error e) {
                // A garbled file can make H2 throw anything, and must not stay open.
                abandon();
                throw e;
            }
        }
    }

    /**
     * After a crash H2 may list a dead chunk whose space it counts as free. If it reused that space while it kept the
     * entry, the next opening would fail with "Double mark". So the entries go first, by commits that overwrite nothing.
     */
    private void forgetDeadChunks() {
        int retention = store.getRetentionTime();
        store.setReuseSpace(false);
        store.setVersionsToKeep(0);
        store.setRetentionTime(ANY_AGE);

        // Twice, for the chunks that died with the very last version.
        for (int i = 0; i < 2; i++) {
            flushNewVersion();
        }

        store.setRetentionTime(retention);
        store.setVersionsToKeep(VERSIONS_TO_KEEP);
        store.setReuseSpace(true);
    }

    /** Ends a transaction that has written, and returns when the outcome is on disk. */
    public <E extends Exception> void force(Ending<E> ending) throws E {
        try {
            tidy();
        } finally {
            end(ending);
        }
        flush();
    }

    /**
     * Lets H2 write at the end of this transaction only. H2 ends a transaction of its own for every 32 values of an
     * identity column, and would each time write all the pages that a batch has changed so far.
     */
    private <E extends Exception> void end(Ending<E> ending) throws E {
        store.setAutoCommitDelay(AT_EACH_ENDING);
        try {
            ending.run();
        } finally {
            store.setAutoCommitDelay(ONLY_WHEN_MEMORY_IS_FULL);
        }
    }

    /** Moves the last live pages out of the emptiest chunks; they reach the file with the commit that follows. */
    private void tidy() {
        countCommit();
        long bytes = unsavedBytes();
        recentBytes += bytes;
        bytesSinceCompaction += bytes;
        boolean due = commits % COMMITS_PER_COMPACTION == 0 || bytesSinceCompaction > MAX_COMPACTION_BYTES;
        if (due && canFreeRoom()) {
            ChunkMap file = chunks.map();
            chunks.rewrite(file.emptiest(
                    HARMLESS_WASTE_BYTES + (long) (file.liveBytes() * WASTE_PER_LIVE_BYTE),
                    Math.clamp(bytesSinceCompaction, MIN_COMPACTION_BYTES, MAX_COMPACTION_BYTES)));
            bytesSinceCompaction = 0;
        }
    }

    private long unsavedBytes() {
        return ((long) store.getUnsavedMemory() + hiddenBytes) / MEMORY_PER_BYTE;
    }

    /** Not while a long reader, such as a backup, needs old versions: copies of pages would only add to the file. */
    private boolean canFreeRoom() {
        return store.isPersistent() && chunks.versionsKept() <= 2 * VERSIONS_TO_KEEP;
    }

    /**
     * One short step toward a shorter file. It counts as writing.
     *
     * @return false if there is nothing to do for now; ask again in a second or so
     */
    public boolean shrink() {
        Optional<Set<Integer>> step = Optional.empty();
        if (recentBytes > BUSY_BYTES || !canFreeRoom()) {
            shrinking.giveUp();
        } else {
            step = shrinking.next(chunks::map);
        }
        if (step.isEmpty()) {
            recentBytes -= recentBytes / FORGET_ONE_PART_IN;
            return false;
        }
        countCommit();
        // The step also writes what transactions have under way, so their commits would no longer show a large job.
        recentBytes += unsavedBytes();
        chunks.rewrite(step.get());
        flushNewVersion();
        return true;
    }

    private void countCommit() {
        if (commits++ == 0) {
            takeOverTidying();
        }
    }

    /**
     * H2 reuses space once the wall clock says that it is old, so a clock that jumped would let the file grow without
     * end. Counting versions is enough where every commit is forced, which those of a migration are not.
     */
    private void takeOverTidying() {
        store.setAutoCommitDelay(AT_EACH_ENDING);
        flush();
        store.setRetentionTime(ANY_AGE);
    }

    /** Setting the version only makes a change to commit. */
    private void flushNewVersion() {
        store.setStoreVersion(store.getStoreVersion());
        flush();
    }

    private void flush() {
        store.commit();
        store.sync();
        allowMoreUnsaved();
    }

    /**
     * A write in the middle of a batch is wasted, since its commit changes the same pages again. H2 has no setting for when
     * it writes, so this lowers its count of unsaved bytes. The next write sets the count to zero.
     */
    private void allowMoreUnsaved() {
        if (store.isPersistent()) {
            hiddenBytes = MORE_UNSAVED_BYTES;
            store.registerUnsavedMemory(-hiddenBytes - store.getUnsavedMemory());
        }
    }

    public void limitCache(int kilobytes) {
        store.setCacheSize(kilobytes);
    }

    /** H2 closes the file when a write fails. */
    public boolean isClosed() {
        return store.isClosed();
    }

    /** Writes nothing more, and lets the next connection open the file afresh. */
    public void abandon() {
        if (!abandoned) {
            abandoned = true;
            database.shutdownImmediately();
        }
    }
}
