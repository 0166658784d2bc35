package dev.smartbox.rig;

import dev.smartbox.program.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * A folder that is slow to build, and is then kept. Of several callers, one builds and the others wait. The folder gets
 * its name only when it is complete, so an interrupted build is never used.
 */
final class BuiltOnce {
    interface Recipe {
        /** Works inside the empty draft folder, and gives the folder in it that is to be kept. */
        Path build(Path draft) throws IOException;
    }

    private BuiltOnce() {}

    static Path folder(Path home, Recipe recipe) {
        if (!Files.isDirectory(home)) {
            try {
                buildUnderLock(home, recipe);
            } catch (IOException e) {
                throw new Failure("Cannot build " + home + ": " + Failure.causeOf(e) + ".", e);
            }
        }
        return home;
    }

    /** The file lock keeps out other processes, and {@code synchronized} keeps out other threads. */
    private static synchronized void buildUnderLock(Path home, Recipe recipe) throws IOException {
        Path drafts = home.resolveSibling(home.getFileName() + ".draft");
        Files.createDirectories(home.getParent());
        try (FileChannel lock = FileChannel.open(
                home.resolveSibling(home.getFileName() + ".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            lock.lock();
            if (Files.isDirectory(home)) {
                return;
            }
            // A new name each time, because the Maven of a killed caller may still be writing to its draft.
            Path draft = Files.createTempDirectory(Files.createDirectories(drafts), "");
            Files.move(recipe.build(draft), home, StandardCopyOption.ATOMIC_MOVE);
            deleteIfPossible(drafts);
        }
    }

    private static void deleteIfPossible(Path drafts) {
        try {
            Folders.delete(drafts);
        } catch (UncheckedIOException stillBeingWritten) {
            // Nothing reads an old draft, so it only takes up room.
        }
    }
}
