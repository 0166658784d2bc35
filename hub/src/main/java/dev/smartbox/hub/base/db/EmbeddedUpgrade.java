package dev.smartbox.hub.base.db;

import dev.smartbox.hub.base.backup.BackupFile;
import dev.smartbox.hub.base.backup.DatabaseDraft;
import dev.smartbox.hub.base.backup.DatabaseDump;
import dev.smartbox.hub.base.jobs.Progress;
import dev.smartbox.program.Failure;
import dev.smartbox.program.PrivateFiles;
import dev.smartbox.program.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Upgrades an H2 file. H2 cannot roll a change of schema back, so a copy is migrated and then takes the file's place.
 * A try that fails or is killed changes nothing. It leaves no backup either, unless the kill comes between the last two
 * renames: the backup must be in place before the file is replaced, and it is whole by then.
 */
final class EmbeddedUpgrade {
    private static final Logger LOG = Logger.getLogger(EmbeddedUpgrade.class.getName());
    private static final String BACKUPS = "backups";
    private static final Pattern BACKUP_NAME = Pattern.compile("before-(.+)-([0-9T.]+Z)\\.zip");

    private EmbeddedUpgrade() {}

    /** For a file that this process does not have open. */
    static void run(Path data) {
        try (DatabaseDraft draft = DatabaseDraft.beside(data);
                Progress progress = new Progress("copying the database")) {
            draft.copyPresent();
            String name = "before-" + Version.current() + "-"
                    + BackupFile.stamp(Clock.systemUTC().instant()) + ".zip";
            Path backup = draft.folder().resolve(name);
            try (EmbeddedFile copy = new EmbeddedFile(new DatabaseSettings.Embedded(draft.folder()))) {
                SchemaMigration migration = new SchemaMigration(copy.pool());
                if (migration.hasHistory()) {
                    LOG.info("Upgrading a copy of the database");
                    progress.nowAt("backing up the database");
                    new BackupFile(backup).create(new DatabaseDump(copy.pool(), draft.folder()));
                }
                migrate(migration, copy, progress, data);
            }

            if (Files.exists(backup)) {
                Path kept = data.resolve(BACKUPS).resolve(name);
                PrivateFiles.createDirectory(data.resolve(BACKUPS));
                draft.publish(backup, kept);
                LOG.info("The database from before the upgrade is backed up as " + kept);
            }
            draft.install();
        } catch (IOException | DatabaseFailure e) {
            throw new Failure(
                    "Cannot upgrade the database: " + Failure.causeOf(e) + ". The upgrade works on a copy, so " + data
                            + " needs free room for three times the database's size.",
                    e);
        }
    }

    private static void migrate(SchemaMigration migration, EmbeddedFile copy, Progress progress, Path data)
            throws IOException {
        try {
            migration.runOnDraft(copy, progress::nowAt);
        } catch (Failure e) {
            String advice = migration.wasLeftHalfDone(e)
                    ? " An earlier upgrade was stopped halfway. Go back to the backup from before it: hub restore --data "
                            + data + " " + firstBackupOfLastUpgrade(data).orElse("FILE")
                    : " The database is unchanged.";
            throw new Failure(e.getMessage() + advice, e);
        }
    }

    /** Release 1.1.0 migrated in place and wrote a backup at each try. Only the first of those is whole. */
    private static Optional<String> firstBackupOfLastUpgrade(Path data) throws IOException {
        Path folder = data.resolve(BACKUPS);
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Matcher> oldestFirst = files.map(file -> BACKUP_NAME.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .sorted(Comparator.comparing(name -> name.group(2)))
                    .toList();
            return oldestFirst.stream()
                    .filter(name -> name.group(1).equals(oldestFirst.getLast().group(1)))
                    .findFirst()
                    .map(name -> folder.resolve(name.group()).toString());
        }
    }
}
