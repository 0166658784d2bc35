package dev.smartbox.kiosk.store;

import dev.smartbox.protocol.text.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.logging.Logger;

/**
 * Seals a database that is plain or has the former key. H2 leaves old pages in a file, so everything is copied to a new
 * one, which then takes the old one's name. Until that moment the old file is only read.
 */
final class SealedCopy {
    private static final Logger LOG = Logger.getLogger(SealedCopy.class.getName());

    /**
     * The longest pause after a failed try, in calls of {@link #write}: about an hour. A try may write as much as the
     * file holds.
     */
    private static final int MOST_TURNS_SKIPPED = 1800;

    private final DataFolder folder;
    private final DatabaseLayout layout;
    private final Path file;
    private final Path copy;
    private volatile StoreFailure obstacle = StoreFailure.unwritable(Message.of("store.being-sealed"));
    private boolean failedInMemory;
    private int pause;
    private int turnsToSkip;

    SealedCopy(DataFolder folder, String name, Path file, DatabaseLayout layout) {
        this.folder = folder;
        this.layout = layout;
        this.file = file;
        copy = folder.resolve(name + "-new" + DatabaseConnections.SUFFIX);
    }

    /** Why the file is not sealed yet. */
    StoreFailure obstacle() {
        return obstacle;
    }

    /** Says whether the whole copy is on disk. It throws only if the old file is damaged. */
    synchronized boolean write(Sql old) {
        try {
            discard();
            if (!Files.isWritable(folder.path())) {
                obstacle = StoreFailure.unwritable(Message.of("os.read-only"));
            } else if (folder.freeBytes() < file.toFile().length()) {
                obstacle = StoreFailure.unwritable(Message.of("os.disk-full"));
            } else if (turnsToSkip-- <= 0) {
                writeNow(old);
                return true;
            }
        } catch (StoreFailure failure) {
            if (!failure.isUnwritable()) {
                throw failure;
            }
            obstacle = failure;
            pause = Math.min(2 * pause + 1, MOST_TURNS_SKIPPED);
            turnsToSkip = pause;
        }
        return false;
    }

    private void writeNow(Sql old) {
        LOG.info("Sealing " + file);
        try {
            DatabaseFile.create(copy);
            DatabaseConnections.forWriting(copy, folder.keys().current(), to -> fill(old, to))
                    .close(true);
        } catch (StoreFailure failure) {
            discard();
            throw failure;
        }
    }

    /** A copy that has failed is not tried again, since swipes would wait for each try. */
    synchronized DatabaseConnections inMemory(Sql old) {
        if (failedInMemory) {
            throw obstacle;
        }
        try {
            return DatabaseConnections.outsideHeap(folder.keys().current(), to -> fill(old, to));
        } catch (StoreFailure failure) {
            LOG.warning(file + " cannot be used until it is sealed: " + failure.getMessage());
            failedInMemory = true;
            throw failure;
        }
    }

    private void fill(Sql old, DatabaseConnections to) throws SQLException {
        to.layOut(layout, folder.keys());
        to.fill(sql -> {
            old.copyNotesTo(sql);
            // The count comes last, so that it shows if H2 ever goes back to a part of the copy.
            sql.putNote(DatabaseFile.COMMITS, 0);
            layout.copy(old, sql);
            sql.putNote(DatabaseFile.COMMITS, DatabaseFile.commits(old));
        });
    }

    /** The old file must be closed. */
    synchronized void replaceOld() {
        StoreFailure.onDisk(() -> {
            Files.move(copy, file, StandardCopyOption.ATOMIC_MOVE);
            DatabaseFile.forceFolder(folder.path());
        });
    }

    synchronized void discard() {
        if (Files.exists(copy)) {
            StoreFailure.onDisk(() -> Files.delete(copy));
        }
    }
}
