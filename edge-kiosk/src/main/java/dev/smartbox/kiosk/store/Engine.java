package dev.smartbox.kiosk.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Deque;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/** One opening of an H2 database: a connection that writes, and others that read snapshots beside it. */
final class Engine {
    private static final Logger LOG = Logger.getLogger(Engine.class.getName());

    /** No trace file, which would quote rows; no background writer, so that every write is followed by an fsync. */
    private static final String SETTINGS = ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;MAX_COMPACT_TIME=0";

    private static final int CACHE_KILOBYTES = 2 * 1024;
    private static final int READERS = 6;

    /**
     * H2's header may be 20 versions old, and after a crash H2 follows the chunks from there. If one of those has been
     * overwritten it opens at an older state, so none may be reused that soon.
     */
    private static final int VERSIONS_TO_KEEP = 24;

    private static final int COMMITS_PER_COMPACTION = 8;
    private static final int TARGET_FILL_PERCENT = 60;
    private static final int MIN_COMPACTION_BYTES = 64 * 1024;
    private static final int MAX_COMPACTION_BYTES = 4 * 1024 * 1024;

    private final String url;
    private final Connection writer;
    private final Deque<Connection> idleReaders = new ConcurrentLinkedDeque<>();
    private final Semaphore freeReaders = new Semaphore(READERS);
    private final MVStore store;
    private long writes;
    private long bytesWritten;

    private Engine(String location) throws SQLException {
        url = "jdbc:h2:" + location + SETTINGS;
        writer = connect();
        store = ((SessionLocal) writer.unwrap(JdbcConnection.class).getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
        if (!store.isReadOnly()) {
            // With no delay H2 writes at each rollback, which would fail every read of a read-only file.
            store.setAutoCommitDelay(0);
        }
        store.setCacheSize(CACHE_KILOBYTES);

        // H2 reuses space once the wall clock says that it is old, so a clock that jumped would let the file grow
        // without end. Every commit here is forced to disk, which makes counting versions enough.
        store.setRetentionTime(-1);
        store.setVersionsToKeep(VERSIONS_TO_KEEP);

        // All at once: after a failed write has closed the database, connecting would open the file a second time.
        for (int i = 0; i < READERS; i++) {
            Connection reader = connect();
            new Sql(reader).update("SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SNAPSHOT");
            new Sql(reader).update("SET LAZY_QUERY_EXECUTION TRUE");
            // An open transaction would keep H2 from reusing any space.
            reader.commit();
            idleReaders.push(reader);
        }
    }

    /** @param base the file's path without H2's suffix */
    static Engine forWriting(Path base) throws SQLException {
        return new Engine("file:" + base);
    }

    static Engine forReading(Path base) throws SQLException {
        return new Engine("file:" + base + ";ACCESS_MODE_DATA=r");
    }

    static Engine inMemory() throws SQLException {
        return new Engine("mem:" + UUID.randomUUID());
    }

    private Connection connect() throws SQLException {
        Connection connection = new JdbcConnection(url, new Properties(), "", "", false);
        connection.setAutoCommit(false);
        return connection;
    }

    <T> T read(Function<Sql, T> work) throws SQLException {
        freeReaders.acquireUninterruptibly();
        Connection reader = idleReaders.pop();
        try {
            return work.apply(new Sql(reader));
        } finally {
            giveBack(reader);
        }
    }

    /** Not a rollback, after which H2 would write out whatever the writer has under way. */
    private void giveBack(Connection reader) throws SQLException {
        try {
            reader.commit();
        } finally {
            idleReaders.push(reader);
            freeReaders.release();
        }
    }

    /** One transaction and one fsync. Callers take turns. */
    <T> T write(Function<Sql, T> work) throws SQLException {
        if (++writes % COMMITS_PER_COMPACTION == 0) {
            // Moves the last live pages out of old chunks, in step with the writing; they leave with this commit.
            store.compact(TARGET_FILL_PERCENT, Math.clamp(bytesWritten, MIN_COMPACTION_BYTES, MAX_COMPACTION_BYTES));
            bytesWritten = 0;
        }
        T result = work.apply(new Sql(writer));
        bytesWritten += store.getUnsavedMemory() / 8;
        writer.commit();
        store.commit();
        store.sync();
        return result;
    }

    /** @param cleanly false to write nothing more to a file that has failed */
    void close(boolean cleanly) {
        try (writer) {
            new Sql(writer).update(cleanly ? "SHUTDOWN" : "SHUTDOWN IMMEDIATELY");
        } catch (SQLException | StoreFailure e) {
            LOG.log(Level.FINE, "The database had closed itself", e);
            store.closeImmediately();
        }
    }
}
