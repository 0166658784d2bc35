package dev.smartbox.hub.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.smartbox.hub.backup.Dump;
import dev.smartbox.program.Failure;
import dev.smartbox.program.h2.H2File;
import io.helidon.dbclient.DbClient;
import io.helidon.dbclient.DbClientException;
import io.helidon.dbclient.DbTransaction;
import io.helidon.dbclient.jdbc.JdbcClientBuilder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/** Runs work in transactions. When {@link #write} returns, the change is on disk. */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 10;
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(5);

    private static final String H2_OPTIONS =
            H2File.SETTINGS + ";DB_CLOSE_DELAY=0;LOCK_TIMEOUT=30000;QUERY_CACHE_SIZE=64;CACHE_SIZE=65536";

    private final HikariDataSource pool;
    private final DbClient client;
    private final @Nullable EmbeddedFile file;

    private Database(HikariDataSource pool, @Nullable EmbeddedFile file) {
        this.pool = pool;
        this.file = file;
        this.client = JdbcClientBuilder.create().connectionPool(this::borrow).build();
    }

    /** Connects, and brings the schema up to date. */
    public static Database open(DatabaseSettings settings) {
        Database database = openAsItIs(settings);
        try {
            Schema.migrate(database.pool, settings);
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Connects, whatever release the data is from. */
    public static Database openAsItIs(DatabaseSettings settings) {
        HikariDataSource pool = connect(settings);
        try {
            return new Database(pool, settings instanceof DatabaseSettings.Embedded ? new EmbeddedFile(pool) : null);
        } catch (SQLException | MVStoreException e) {
            pool.close();
            throw new Failure("Cannot write to the database file: " + Failure.causeOf(e) + ".", e);
        }
    }

    private static HikariDataSource connect(DatabaseSettings settings) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("database");
        config.setAutoCommit(false);
        config.setMaximumPoolSize(CONNECTIONS);
        config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        switch (settings) {
            case DatabaseSettings.Embedded h2 -> {
                // "retry:" reopens the file after an interrupt.
                config.setJdbcUrl(
                        "jdbc:h2:retry:" + h2.directory().toAbsolutePath().resolve("hub") + H2_OPTIONS);
                // H2 closes with its last connection, so none may be retired.
                config.setMaxLifetime(0);
            }
            case DatabaseSettings.Server server -> {
                config.setJdbcUrl(server.url());
                config.setUsername(server.user());
                config.setPassword(server.password());
                config.addDataSourceProperty("logServerErrorDetail", "false");
                config.addDataSourceProperty("socketTimeout", "120");
            }
        }
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException e) {
            if (e.getCause() instanceof SQLException cause
                    && cause.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                throw new Failure("Another hub is using this data directory; stop it first.", e);
            }
            if (e.getCause() instanceof SQLException cause && cause.getErrorCode() == ErrorCode.FILE_CORRUPTED_1) {
                throw new Failure("The database file is damaged: put a backup in its place with 'hub restore'.", e);
            }
            throw new Failure("Cannot open the database: " + Failure.causeOf(e) + ".", e);
        }
    }

    /** Whether this process is the only one that can be using the data. */
    public boolean isEmbedded() {
        return file != null;
    }

    /** For an embedded database, which lies in {@code data}. */
    public Dump dump(Path data) {
        return new Dump(pool, data);
    }

    public <T> T read(Function<Tx, T> work) {
        return transact(work, null);
    }

    public <T> T write(Function<Tx, T> work) {
        return transact(work, file);
    }

    /** {@link #write} with no result. */
    public void change(Consumer<Tx> work) {
        write(tx -> {
            work.accept(tx);
            return true;
        });
    }

    private <T> T transact(Function<Tx, T> work, @Nullable EmbeddedFile toForce) {
        DbTransaction transaction = client.transaction();
        Tx tx = new Tx(transaction);
        T result;
        try {
            result = work.apply(tx);
        } catch (RuntimeException | Error e) {
            try {
                abandon(transaction, tx);
            } catch (RuntimeException lostConnection) {
                e.addSuppressed(lostConnection);
            }
            throw e;
        }
        try {
            if (toForce != null && tx.hasWritten()) {
                toForce.force(transaction::commit);
            } else {
                transaction.commit();
            }
        } catch (DbClientException e) {
            throw DatabaseFailure.of(e);
        }

        tx.committed();
        return result;
    }

    /** After a rollback H2 writes out what other transactions have under way, so it is forced like a commit, or spared. */
    private void abandon(DbTransaction transaction, Tx tx) {
        if (file == null) {
            transaction.rollback();
        } else if (tx.hasWritten()) {
            file.force(transaction::rollback);
        } else {
            transaction.commit();
        }
    }

    private Connection borrow() {
        if (file != null) {
            file.requireOpen();
        }
        try {
            return pool.getConnection();
        } catch (SQLException e) {
            throw DatabaseFailure.of(e);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
