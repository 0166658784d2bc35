package dev.smartbox.hub.db;

import com.zaxxer.hikari.HikariDataSource;
import dev.smartbox.program.Failure;
import dev.smartbox.program.h2.H2File;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Logger;
import org.h2.mvstore.MVStoreException;

/** The hub's H2 file. Transactions take turns to end, and a file that a failed write has closed is opened again. */
final class EmbeddedFile {
    private static final Logger LOG = Logger.getLogger(EmbeddedFile.class.getName());

    private final HikariDataSource pool;
    private final ReentrantLock turn = new ReentrantLock();
    private volatile H2File file;
    private boolean failing;

    EmbeddedFile(HikariDataSource pool) throws SQLException {
        this.pool = pool;
        file = open(pool);
    }

    private static H2File open(HikariDataSource pool) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            return new H2File(connection);
        }
    }

    /** Ends a transaction that has written, and returns when the outcome is on disk. */
    void force(Runnable ending) {
        turn.lock();
        try {
            file.force(ending::run);
        } catch (MVStoreException e) {
            throw DatabaseFailure.of(e);
        } finally {
            turn.unlock();
        }
    }

    /** Comes before each transaction. While one tries to open the file, the others are refused at once. */
    void requireOpen() {
        if (file.isClosed() && turn.tryLock()) {
            try {
                reopen();
            } finally {
                turn.unlock();
            }
        }
        if (file.isClosed()) {
            throw DatabaseFailure.unwritable();
        }
    }

    private void reopen() {
        if (pool.isClosed() || !file.isClosed()) {
            return;
        }

        file.abandon();
        pool.getHikariPoolMXBean().softEvictConnections();
        try {
            file = open(pool);
            LOG.info("The database file can be written again");
            failing = false;
        } catch (SQLException | MVStoreException e) {
            if (!failing) {
                LOG.warning("The database file cannot be written; check its disk: " + Failure.causeOf(e));
            }
            failing = true;
        }
    }
}
