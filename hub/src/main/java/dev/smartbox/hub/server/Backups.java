package dev.smartbox.hub.server;

import dev.smartbox.hub.backup.BackupFile;
import dev.smartbox.hub.backup.BackupSocket;
import dev.smartbox.hub.backup.DatabaseRestore;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.DatabaseSettings;
import dev.smartbox.hub.kiosks.DeskCommandStore;
import dev.smartbox.hub.kiosks.KioskSigns;
import dev.smartbox.program.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/** What {@code hub backup} and {@code hub restore} do. */
public final class Backups {
    private Backups() {}

    /** Works whether or not a hub is running, and leaves the schema as it is. */
    public static void take(HubSettings settings, Path file) {
        DatabaseSettings.Embedded h2 = embedded(settings, "back it up with pg_dump");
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

    /** Gives the name that the previous database now has, if there was one. */
    public static Optional<Path> restore(HubSettings settings, Path file, Instant now) {
        DatabaseRestore restore = new DatabaseRestore(
                embedded(settings, "restore it with pg_restore").directory(), trial -> {
                    try (Database restored = Database.open(new DatabaseSettings.Embedded(trial))) {
                        restored.change(tx -> {
                            KioskSigns.noteRestore(tx, now);
                            DeskCommandStore.expireAll(tx, now);
                        });
                    }
                });
        return restore.from(new BackupFile(file), now);
    }

    private static DatabaseSettings.Embedded embedded(HubSettings settings, String instead) {
        if (settings.database() instanceof DatabaseSettings.Embedded h2) {
            return h2;
        }
        throw new Failure(
                "SMARTBOX_DB_URL puts this hub's data in PostgreSQL: " + instead + ", as docs/backup.md shows.");
    }
}
