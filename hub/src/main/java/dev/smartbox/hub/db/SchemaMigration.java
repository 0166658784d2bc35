package dev.smartbox.hub.db;

import dev.smartbox.hub.backup.BackupFile;
import dev.smartbox.hub.backup.DatabaseDump;
import dev.smartbox.program.Failure;
import dev.smartbox.program.PrivateFiles;
import dev.smartbox.program.Version;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;

/** Brings a database up to this release's schema. */
final class SchemaMigration {
    private static final Logger LOG = Logger.getLogger(SchemaMigration.class.getName());
    private static final String BACKUPS = "backups";

    private SchemaMigration() {}

    static void migrate(DataSource database, DatabaseSettings settings) {
        Flyway flyway = Flyway.configure().dataSource(database).load();
        String wayBack = "";
        try {
            MigrationInfoService info = flyway.info();
            refuseNewer(info);
            if (settings instanceof DatabaseSettings.Embedded h2 && hasHistory(database)) {
                // H2 cannot roll a change of schema back, as PostgreSQL does.
                wayBack = "; the backup from before an upgrade is in "
                        + h2.directory().resolve(BACKUPS);
                boolean firstStartWasCut = Stream.of(info.applied())
                        .allMatch(done -> done.getState().isFailed());
                if (firstStartWasCut || info.pending().length > 0) {
                    backUp(database, h2.directory());
                }
                if (firstStartWasCut) {
                    dropEverything(database);
                }
            }
            flyway.migrate();
        } catch (FlywayException | SQLException e) {
            throw new Failure("Cannot bring the database up to date: " + Failure.causeOf(e) + wayBack + ".", e);
        }
    }

    private static void refuseNewer(MigrationInfoService info) {
        for (MigrationInfo done : info.applied()) {
            if (done.getState() == MigrationState.FUTURE_SUCCESS || done.getState() == MigrationState.FUTURE_FAILED) {
                throw new Failure("This data was written by a release newer than SmartBox " + Version.current()
                        + ": install that release, or restore a backup from before the upgrade.");
            }
        }
    }

    private static boolean hasHistory(DataSource database) throws SQLException {
        try (Connection connection = database.getConnection();
                ResultSet table = connection.getMetaData().getTables(null, null, "flyway_schema_history", null)) {
            return table.next();
        }
    }

    private static void dropEverything(DataSource database) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("DROP ALL OBJECTS");
        }
    }

    private static void backUp(DataSource database, Path data) {
        Path folder = data.resolve(BACKUPS);
        Path file = folder.resolve("before-" + Version.current() + "-"
                + BackupFile.stamp(Clock.systemUTC().instant()) + ".zip");
        PrivateFiles.createDirectory(folder);
        new BackupFile(file).create(new DatabaseDump(database, data));
        LOG.info("The database is about to be upgraded; it is backed up as " + file);
    }
}
