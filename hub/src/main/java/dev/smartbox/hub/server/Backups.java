package dev.smartbox.hub.server;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditEntry;
import dev.smartbox.hub.base.backup.BackupFile;
import dev.smartbox.hub.base.backup.BackupSocket;
import dev.smartbox.hub.base.backup.DatabaseDraft;
import dev.smartbox.hub.base.backup.DatabaseRestore;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.DatabaseSettings;
import dev.smartbox.hub.base.db.PostgresCopy;
import dev.smartbox.hub.base.db.SitePlace;
import dev.smartbox.hub.base.web.DayRange;
import dev.smartbox.hub.kiosks.DeskCommandStore;
import dev.smartbox.hub.kiosks.KioskSigns;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.program.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/** What {@code hub backup}, {@code hub restore} and {@code hub audit} do. */
public final class Backups {
    private Backups() {}

    /** Works whether or not a hub is running, and leaves the schema as it is. It also takes a site that has yet to move. */
    public static void take(HubSettings settings, Path file) {
        DatabaseSettings.Embedded h2 = new DatabaseSettings.Embedded(settings.data());
        if (settings.database() instanceof DatabaseSettings.Server postgres
                && (Files.notExists(h2.file()) || SitePlace.hasSite(postgres))) {
            throw new Failure(
                    "SMARTBOX_DB_URL puts this hub's data in PostgreSQL: back it up with pg_dump, as docs/backup.md shows.");
        }
        if (!Files.exists(h2.file())) {
            throw new Failure(
                    Files.notExists(h2.file())
                            ? "There is no hub database in " + settings.data() + "."
                            : "No permission for " + settings.data() + ": run this as the hub's user.");
        }
        new BackupFile(file).create(out -> {
            if (!BackupSocket.fetch(settings.data(), out)) {
                try (Database stopped = Database.openAsItIs(h2)) {
                    stopped.dump(settings.data()).writeTo(out);
                }
            }
        });
    }

    /** Gives the name that the previous H2 file now has, if there was one. */
    public static Optional<Path> restore(HubSettings settings, Path file, Instant now) {
        DatabaseRestore restore = new DatabaseRestore(settings.data(), new BackupFile(file), draft -> {
            try (Database restored = Database.openDraft(draft)) {
                restored.change(tx -> {
                    KioskSigns.noteRestore(tx, now);
                    DeskCommandStore.expireAll(tx, now);
                    Feed.renewAfterRestore(tx);
                });
            }
        });
        if (settings.database() instanceof DatabaseSettings.Server postgres) {
            SitePlace.requireNoSite(postgres);
            return restore.intoPostgres(
                    draft -> PostgresCopy.copy(new DatabaseSettings.Embedded(draft), postgres), now);
        }
        return restore.intoH2(now);
    }

    /** Reads a copy of a backup or of a database file, newest entry first. It needs none of the hub's settings. */
    public static void readAudit(Path file, Consumer<AuditEntry> reader) {
        try (DatabaseDraft copy = DatabaseDraft.temporary()) {
            copy.copyOrLoad(file);
            try (Database old = Database.openDraft(copy.folder())) {
                new Audit(old, Clock.systemUTC())
                        .all(new DayRange(null, null), "")
                        .forEach(reader);
            }
        } catch (IOException e) {
            throw new Failure("Cannot read " + file + ": " + Failure.causeOf(e) + ".", e);
        }
    }
}
