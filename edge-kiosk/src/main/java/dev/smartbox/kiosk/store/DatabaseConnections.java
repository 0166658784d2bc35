package dev.smartbox.kiosk.store;

import dev.smartbox.program.h2.H2File;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Deque;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.store.fs.FileUtils;

/** One opening of an H2 database: a connection that writes, and others that read snapshots beside it. */
final class DatabaseConnections {
    private static final Logger LOG = Logger.getLogger(DatabaseConnections.class.getName());

    static final String SUFFIX = ".mv.db";

    private static final int CACHE_KILOBYTES = 2 * 1024;
    private static final int READERS = 6;
    private static final int ROWS_PER_COMMIT = 2000;

    private static final String HEAP = "mem:";
    private static final String OUTSIDE_HEAP = "nioMemFS:/";

    private final String location;
    private final Connection writer;
    private final Deque<Connection> idleReaders = new ConcurrentLinkedDeque<>();
    private final Semaphore freeReaders = new Semaphore(READERS);
    private final H2File file;
    private volatile Seal seal;

    /** The first work on an opened database. If it fails, the database is closed. */
    interface FirstUse {
        void on(DatabaseConnections opened) throws SQLException;
    }

    private DatabaseConnections(String location, Seal seal) throws SQLException {
        this.location = location;
        this.seal = seal;
        writer = connect();
        file = new H2File(writer);
        file.limitCache(CACHE_KILOBYTES);

        // All at once: after a failed write has closed the database, connecting would open the file a second time.
        for (int i = 0; i < READERS; i++) {
            Connection reader = connect();
            new Sql(reader, seal).update("SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SNAPSHOT");
            new Sql(reader, seal).update("SET LAZY_QUERY_EXECUTION TRUE");
            // An open transaction would keep H2 from reusing any space.
            reader.commit();
            idleReaders.push(reader);
        }
    }

    static DatabaseConnections forWriting(Path file, Seal seal, FirstUse use) {
        return open(locationOf(file), seal, use);
    }

    static DatabaseConnections forReading(Path file, Seal seal, FirstUse use) {
        return open(locationOf(file) + ";ACCESS_MODE_DATA=r", seal, use);
    }

    static DatabaseConnections inMemory(Seal seal, FirstUse use) {
        return open(HEAP + UUID.randomUUID(), seal, use);
    }

    /** In memory too, for more rows than the heap has room for. */
    static DatabaseConnections outsideHeap(Seal seal, FirstUse use) {
        return open(OUTSIDE_HEAP + UUID.randomUUID(), seal, use);
    }

    private static String locationOf(Path file) {
        String path = file.toString();
        return ClosingFileSystem.SCHEME + ":" + path.substring(0, path.length() - SUFFIX.length());
    }

    private static DatabaseConnections open(String location, Seal seal, FirstUse use) {
        DatabaseConnections connections = null;
        try {
            connections = new DatabaseConnections(location, seal);
            use.on(connections);
            return connections;
        } catch (SQLException | RuntimeException | OutOfMemoryError | AssertionError e) {
            // A garbled length makes H2 ask for an array of any size.
            if (connections != null) {
                connections.close(false);
            }
            throw StoreFailure.of(e);
        }
    }

    boolean isInMemory() {
        return location.startsWith(HEAP) || location.startsWith(OUTSIDE_HEAP);
    }

    /** From now on, values are opened with the key that the file names. */
    void takeSealFrom(FolderKeys keys) throws SQLException {
        seal = read(sql -> sql.sealAmong(keys));
    }

    /** Creates whatever is missing, but only in a file that is new or has the current key. */
    void layOut(DatabaseLayout layout, FolderKeys keys) throws SQLException {
        write(sql -> {
            sql.update(Sql.NOTES);
            seal = sql.sealAmong(keys);
            if (seal.equals(keys.current())) {
                sql.nameKey(keys.current());
                layout.schema().forEach(sql::update);
            }
            return true;
        });
    }

    Seal seal() {
        return seal;
    }

    private Connection connect() throws SQLException {
        Connection connection = ClosingFileSystem.connect("jdbc:h2:" + location + H2File.SETTINGS);
        connection.setAutoCommit(false);
        return connection;
    }

    <T> T read(Function<Sql, T> work) throws SQLException {
        freeReaders.acquireUninterruptibly();
        Connection reader = idleReaders.pop();
        try {
            return work.apply(new Sql(reader, seal));
        } finally {
            giveBack(reader);
        }
    }

    void look(Consumer<Sql> work) throws SQLException {
        read(sql -> {
            work.accept(sql);
            return true;
        });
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
        T result = work.apply(new Sql(writer, seal));
        file.force(writer::commit);
        return result;
    }

    /** Writes any number of rows, in as many transactions as they need. */
    void fill(Consumer<Sql> work) throws SQLException {
        AtomicLong rows = new AtomicLong();
        work.accept(new Sql(writer, seal, () -> {
            if (rows.incrementAndGet() % ROWS_PER_COMMIT == 0) {
                file.force(writer::commit);
            }
        }));
        file.force(writer::commit);
    }

    /** @param cleanly false to write nothing more to a file that has failed */
    void close(boolean cleanly) {
        try (writer) {
            new Sql(writer, seal).update(cleanly ? "SHUTDOWN" : "SHUTDOWN IMMEDIATELY");
        } catch (SQLException | StoreFailure e) {
            LOG.log(Level.FINE, "The database had closed itself", e);
            file.abandon();
        }
        if (location.startsWith(OUTSIDE_HEAP)) {
            FileUtils.delete(location + SUFFIX);
        }
    }
}
