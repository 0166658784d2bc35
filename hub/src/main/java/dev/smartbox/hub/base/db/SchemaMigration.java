package dev.smartbox.hub.base.db;

import dev.smartbox.program.Failure;
import dev.smartbox.program.Version;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLSyntaxErrorException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;

/** Brings a database up to this release's schema, in place. */
final class SchemaMigration {
    private final DataSource database;
    private final Flyway flyway;
    private final MigrationInfoService info;

    /** Refuses the data of a newer release. */
    SchemaMigration(DataSource database) {
        this.database = database;
        try {
            flyway = Flyway.configure().dataSource(database).load();
            info = flyway.info();
        } catch (FlywayException e) {
            throw failure(e);
        }
        for (MigrationInfo done : info.applied()) {
            if (done.getState() == MigrationState.FUTURE_SUCCESS || done.getState() == MigrationState.FUTURE_FAILED) {
                throw new Failure("This data was written by a release newer than SmartBox " + Version.current()
                        + ": install that release, or restore a backup from before the upgrade.");
            }
        }
    }

    /** Whether {@link #run} has more to do than a check. */
    boolean isDue() {
        return info.pending().length > 0 || Stream.of(info.applied()).anyMatch(SchemaMigration::failed);
    }

    /** Whether a hub has begun to make its tables here. */
    boolean hasHistory() {
        try (Connection connection = database.getConnection();
                ResultSet table = connection.getMetaData().getTables(null, null, "flyway_schema_history", null)) {
            return table.next();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** For H2, where an older release may have left half of the first tables. They hold no data yet. */
    private void undoCutFirstStart() {
        if (hasHistory() && Stream.of(info.applied()).allMatch(SchemaMigration::failed)) {
            try (Connection connection = database.getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("DROP ALL OBJECTS");
            } catch (SQLException e) {
                throw failure(e);
            }
        }
    }

    void run() {
        try {
            flyway.migrate();
        } catch (FlywayException e) {
            throw failure(e);
        }
    }

    /**
     * As {@link #run}, for an H2 file that is thrown away if this fails. Flyway only checks and writes the history. The
     * statements then run with {@link AddedColumns} and {@link LateIndexes}, and are not forced to disk before the end.
     */
    void runOnDraft(EmbeddedFile draft, Consumer<String> stage) {
        // From the first forced commit on, H2 reuses room at once and does no tidying in the background.
        draft.force(() -> {});
        draft.enlargeCache();
        undoCutFirstStart();
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            List<String> statements =
                    LateIndexes.delay(AddedColumns.merge(Stream.of(flyway.info().pending())
                            .flatMap(migration -> Statements.ofMigration(migration.getScript()).stream())
                            .toList()));
            Flyway.configure()
                    .dataSource(database)
                    .skipExecutingMigrations(true)
                    .load()
                    .migrate();

            connection.setAutoCommit(true);
            for (int done = 0; done < statements.size(); done++) {
                stage.accept("changing the tables: step " + (done + 1) + " of " + statements.size());
                sql.execute(statements.get(done));
            }
        } catch (FlywayException | SQLException e) {
            throw failure(e);
        }

        stage.accept("making the database file smaller");
        while (draft.shrink()) {
            // Each step is forced.
        }
        // Closing would hide a failure of the last write, and the file would then lack its end.
        draft.force(() -> {});
    }

    /** Whether this failure of {@link #runOnDraft} shows a migration that had been applied in part. */
    boolean wasLeftHalfDone(Failure failure) {
        return Stream.of(info.applied()).anyMatch(SchemaMigration::failed)
                || Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                        .anyMatch(cause -> cause instanceof SQLSyntaxErrorException);
    }

    private static boolean failed(MigrationInfo migration) {
        return migration.getState().isFailed();
    }

    private static Failure failure(Exception cause) {
        return new Failure("Cannot bring the database up to date: " + Failure.causeOf(cause) + ".", cause);
    }
}
