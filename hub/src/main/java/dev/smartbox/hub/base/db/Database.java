package dev.smartbox.hub.base.db;

import com.zaxxer.hikari.HikariDataSource;
import dev.smartbox.hub.base.backup.BackupFile;
import dev.smartbox.hub.base.backup.DatabaseDump;
import dev.smartbox.hub.base.jobs.Progress;
import dev.smartbox.program.Failure;
import io.helidon.dbclient.DbClient;
import io.helidon.dbclient.DbClientException;
import io.helidon.dbclient.DbTransaction;
import io.helidon.dbclient.jdbc.JdbcClientBuilder;
import io.helidon.dbclient.jdbc.JdbcParametersConfig;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work in transactions. When {@link #write} returns, the change is on disk. */
public final class Database implements AutoCloseable {

    private static final int MAX_LOCK_WAITS = 8;

    private final Supplier<HikariDataSource> pool;
    private final DbClient client;
    private final PoolShare.Turns turns = new PoolShare.Turns();
    private final @Nullable EmbeddedFile file;

    private Database(Supplier<HikariDataSource> pool, @Nullable EmbeddedFile file) {
        this.pool = pool;
        this.file = file;
        this.client = JdbcClientBuilder.create()
                .connectionPool(this::borrow)
                // By default long text and all bytes go as streams, which H2 stores as large objects of their own.
                .parametersSetter(JdbcParametersConfig.builder()
                        .useStringBinding(false)
                        .useByteArrayBinding(false)
                        .build())
                .addMapperProvider(RowMapper.PROVIDER)
                .build();
    }

    /** Connects, and brings the schema up to date. The process may be killed at any moment of that. */
    public static Database open(DatabaseSettings settings) {
        return switch (settings) {
            case DatabaseSettings.Server server -> {
                try (HikariDataSource unlimited = ConnectionPools.connectForMigration(server);
                        Progress progress = new Progress("connecting to the database")) {
                    progress.nowAt("changing the tables, or waiting for the replica that does");
                    new SchemaMigration(unlimited).run();
                }
                yield openAsItIs(server);
            }
            case DatabaseSettings.Embedded h2 -> {
                Database database = openUpToDate(h2);
                database.change(RowNumbers::reserveMany);
                yield database;
            }
        };
    }

    private static Database openUpToDate(DatabaseSettings.Embedded h2) {
        Database present = openAsItIs(h2);
        try {
            SchemaMigration migration = new SchemaMigration(present.pool.get());
            if (!migration.isDue()) {
                migration.run();
                return present;
            }
        } catch (RuntimeException e) {
            present.close();
            throw e;
        }
        present.close();
        EmbeddedUpgrade.run(h2.directory());
        return openAsItIs(h2);
    }

    /** As {@link #open}, for a copy that is thrown away if this fails. It is migrated in place, with no backup. */
    public static Database openDraft(Path folder) {
        EmbeddedFile file = new EmbeddedFile(new DatabaseSettings.Embedded(folder));
        Database draft = new Database(file::pool, file);
        try {
            SchemaMigration migration = new SchemaMigration(draft.pool.get());
            if (!migration.hasHistory()) {
                throw new Failure("This file holds no data of a SmartBox hub.");
            }
            migration.runOnDraft(file, stage -> {});
            return draft;
        } catch (RuntimeException e) {
            draft.close();
            throw e;
        }
    }

    /** Connects, whatever release the data is from. */
    public static Database openAsItIs(DatabaseSettings settings) {
        if (settings instanceof DatabaseSettings.Embedded embedded) {
            EmbeddedFile file = new EmbeddedFile(embedded);
            return new Database(file::pool, file);
        }
        HikariDataSource server = ConnectionPools.connect(settings);
        return new Database(() -> server, null);
    }

    /** Whether this process is the only one that can be using the data. */
    public boolean isEmbedded() {
        return file != null;
    }

    /** For an embedded database, which lies in {@code data}. */
    public BackupFile.Source dump(Path data) {
        return out -> new DatabaseDump(pool.get(), data).writeTo(out);
    }

    /** One short step toward a shorter H2 file. False if there is nothing to do for now. */
    public boolean shrinkFile() {
        return file != null && file.shrink();
    }

    public <T> T read(Function<Tx, T> work) {
        return turns.run(() -> transact(work, null, 1));
    }

    public <T> T write(Function<Tx, T> work) {
        return turns.run(() -> transact(work, file, MAX_LOCK_WAITS));
    }

    /** {@link #write} with no result. */
    public void change(Consumer<Tx> work) {
        write(tx -> {
            work.accept(tx);
            return true;
        });
    }

    /** Work that waited in vain for a lock starts again, if it has not written yet. */
    private <T> T transact(Function<Tx, T> work, @Nullable EmbeddedFile toForce, int lockWaits) {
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
            if (lockWaits > 1 && !tx.hasWritten() && e instanceof DatabaseFailure failure && failure.isLockTimeout()) {
                return transact(work, toForce, lockWaits - 1);
            }
            throw e;
        }
        try {
            if (toForce != null && tx.hasWritten()) {
                toForce.force(transaction::commit);
            } else if (tx.hasBegun()) {
                transaction.commit();
            }
        } catch (DbClientException e) {
            throw DatabaseFailure.of(e);
        }

        tx.committed();
        return result;
    }

    /**
     * After a rollback H2 writes out what other transactions have under way. So a rollback is forced to disk like a
     * commit, and a transaction that has written nothing is committed instead.
     */
    private void abandon(DbTransaction transaction, Tx tx) {
        if (!tx.hasBegun()) {
            return;
        }
        if (file == null) {
            transaction.rollback();
        } else if (tx.hasWritten()) {
            file.force(transaction::rollback);
        } else {
            transaction.commit();
        }
    }

    private Connection borrow() {

        try {
            return pool.get().getConnection();
        } catch (SQLException e) {
            throw DatabaseFailure.of(e);
        }
    }

    @Override
    public void close() {
        if (file == null) {
            pool.get().close();
        } else {
            file.close();
        }
    }
}
