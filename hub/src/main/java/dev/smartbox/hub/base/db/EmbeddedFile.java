package dev.smartbox.hub.base.db;

import com.zaxxer.hikari.HikariDataSource;
import dev.smartbox.program.Failure;
import dev.smartbox.program.h2.H2File;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Logger;
import org.h2.mvstore.MVStoreException;

/** The hub's H2 file. Transactions take turns to end, and a file that a failed write has closed is opened again. */
final class EmbeddedFile implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(EmbeddedFile.class.getName());
    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);

    /** The file grows by some steps before it gets shorter. */
    private static final long ROOM_TO_SHRINK = 64 << 20;

    private static final int MOST_CACHE_KILOBYTES = 512 * 1024;

    private final DatabaseSettings.Embedded settings;
    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile Opening opening;
    private long nextTry = System.nanoTime();
    private boolean failing;
    private boolean closed;

    private record Opening(HikariDataSource pool, H2File file) {}

    EmbeddedFile(DatabaseSettings.Embedded settings) {
        this.settings = settings;
        opening = open(settings);
    }

    private static Opening open(DatabaseSettings.Embedded settings) {
        HikariDataSource pool = ConnectionPools.connect(settings);
        try (Connection connection = pool.getConnection()) {
            if (connection.isReadOnly()) {
                throw new SQLException("it or its disk is read-only");
            }
            return new Opening(pool, new H2File(connection));
        } catch (SQLException | MVStoreException e) {
            pool.close();
            throw new Failure("Cannot write to the database file: " + Failure.causeOf(e) + ".", e);
        }
    }

    /** Its connections. While one caller tries to open the file again, the others are refused at once. */
    HikariDataSource pool() {
        if (opening.file().isClosed() && turn.tryLock()) {
            try {
                reopenIfDue();
            } finally {
                turn.unlock();
            }
        }

        Opening current = opening;
        if (current.file().isClosed()) {
            throw DatabaseFailure.unwritable();
        }
        return current.pool();
    }

    /** The old connections go first: one that was used later would make H2 forget the new opening. */
    private void reopenIfDue() {
        Opening old = opening;
        boolean inUse = old.pool().getHikariPoolMXBean().getActiveConnections() > 0;
        if (closed || inUse || !old.file().isClosed() || System.nanoTime() - nextTry < 0) {
            return;
        }

        old.file().abandon();
        old.pool().close();
        try {
            opening = open(settings);
            LOG.info("The database file can be written again");
            failing = false;
        } catch (Failure e) {
            if (!failing) {
                LOG.warning("The hub waits; check its disk. " + e.getMessage());
            }
            failing = true;
        }
        nextTry = System.nanoTime() + BETWEEN_TRIES.toNanos();
    }

    /** Ends a transaction that has written, and returns when the outcome is on disk. */
    void force(Runnable ending) {
        turn.lock();
        try {
            opening.file().force(ending::run);
        } catch (MVStoreException e) {
            throw DatabaseFailure.of(e);
        } finally {
            turn.unlock();
        }
    }

    /** For work that has the process to itself. It lasts until the file is closed. */
    void enlargeCache() {
        opening.file().limitCache(Math.clamp(Runtime.getRuntime().maxMemory() / 1024 / 4, 1024, MOST_CACHE_KILOBYTES));
    }

    /** One step of {@link H2File#shrink}. Turns are fair, so no commit waits for more than one. */
    boolean shrink() {
        turn.lock();
        try {
            return !closed
                    && !opening.file().isClosed()
                    && settings.directory().toFile().getUsableSpace() > ROOM_TO_SHRINK
                    && opening.file().shrink();
        } catch (MVStoreException e) {
            throw DatabaseFailure.of(e);
        } finally {
            turn.unlock();
        }
    }

    @Override
    public void close() {
        turn.lock();
        try {
            closed = true;
        } finally {
            turn.unlock();
        }
        opening.pool().close();
    }
}
