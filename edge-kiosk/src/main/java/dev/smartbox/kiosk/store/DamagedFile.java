package dev.smartbox.kiosk.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The latest damaged file of a database. No earlier one is kept, so that they do not fill a failing SD card. */
public final class DamagedFile {
    private static final Logger LOG = Logger.getLogger(DamagedFile.class.getName());

    private final DataFolder folder;
    private final boolean worthRescuing;
    private final Path aside;

    /** A second name for the file, which H2 accepts. It exists until the rescue has ended. */
    private final Path toRescue;

    private volatile boolean rescued;

    DamagedFile(DataFolder folder, String name, boolean worthRescuing) {
        this.folder = folder;
        this.worthRescuing = worthRescuing;
        aside = folder.resolve(name + ".damaged");
        toRescue = folder.resolve(name + "-rescue" + DatabaseConnections.SUFFIX);
    }

    void take(Path file, StoreFailure damage) {
        StoreFailure.onDisk(() -> {
            if (worthRescuing) {
                Files.deleteIfExists(toRescue);
                Files.createLink(toRescue, file);
            }
            Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
        });
        LOG.warning("%s was damaged (%s) and is set aside as %s".formatted(file, damage.reason(), aside));
    }

    /** For as long as the file is there. */
    public Optional<Path> path() {
        return Optional.of(aside).filter(Files::exists);
    }

    public boolean needsRescue() {
        return Files.exists(toRescue);
    }

    /** The work ends early, with no failure, where the file can no longer be read. */
    public void read(Consumer<Sql> work) {
        try {
            DatabaseConnections.forReading(toRescue, folder.keys().any(), opened -> opened.look(work))
                    .close(false);
        } catch (StoreFailure unreadable) {
            if (unreadable.isUnwritable() || (unreadable.isOutOfMemory() && !DatabaseFile.hasAmpleMemory())) {
                throw unreadable;
            }
            LOG.log(Level.FINE, "No more can be read from the damaged file for now", unreadable);
        }
    }

    public void endRescue() {
        StoreFailure.onDisk(() -> Files.deleteIfExists(toRescue));
        rescued = true;
    }

    /**
     * A damaged file cannot be sealed again. So it is rescued and then emptied, and the empty file stays, so that the
     * kiosk still reports the damage. Says whether that is done.
     */
    boolean empty() {
        if (!needsRescue() && aside.toFile().length() > 0) {
            if (worthRescuing && !rescued) {
                StoreFailure.onDisk(() -> Files.createLink(toRescue, aside));
            } else {
                StoreFailure.onDisk(() ->
                        Files.write(aside, new byte[0], StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC));
            }
        }
        return !needsRescue();
    }

    void delete() throws IOException {
        Files.deleteIfExists(aside);
    }
}
