package dev.smartbox.kiosk.store;

import dev.smartbox.program.h2.H2File;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Deque;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;

/** One opening of an H2 database: a connection that writes, and others that read snapshots beside it. */
final class DatabaseConnections {
    private static final Logger LOG = Logger.getLogger(DatabaseConnections.class.getName());

    private static final int CACHE_KILOBYTES = 2 * 1024;
    private static final int READERS = 6;

    private final String url;
    private final Connection writer;
    private final Deque<Connection> idleReaders = new ConcurrentLinkedDeque<>();
    private final Semaphore freeReaders = new Semaphore(READERS);
    private final H2File file;

    private DatabaseConnections(String location) throws SQLException {
        url = "jdbc:h2:" + location + H2File.SETTINGS;
        writer = connect();
        file = new H2File(writer);
        file.limitCache(CACHE_KILOBYTES);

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
    static DatabaseConnections forWriting(Path base) throws SQLException {
        return new DatabaseConnections(ClosingFileSystem.SCHEME + ":" + base);
    }

    static DatabaseConnections forReading(Path base) throws SQLException {
        return new DatabaseConnections(ClosingFileSystem.SCHEME + ":" + base + ";ACCESS_MODE_DATA=r");
    }

    static DatabaseConnections inMemory() throws SQLException {
        return new DatabaseConnections("mem:" + UUID.randomUUID());
    }

    boolean isInMemory() {
        return url.startsWith("jdbc:h2:mem:");
    }

    private Connection connect() throws SQLException {
        Connection connection = ClosingFileSystem.connect(url);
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
        T result = work.apply(new Sql(writer));
        file.force(writer::commit);
        return result;
    }

    /** @param cleanly false to write nothing more to a file that has failed */
    void close(boolean cleanly) {
        try (writer) {
            new Sql(writer).update(cleanly ? "SHUTDOWN" : "SHUTDOWN IMMEDIATELY");
        } catch (SQLException | StoreFailure e) {
            LOG.log(Level.FINE, "The database had closed itself", e);
            file.abandon();
        }
    }
}
