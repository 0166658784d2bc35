package dev.smartbox.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Files that root makes under {@code sudo} would be closed to the service user who owns the data folder. */
public final class Ownership {
    private static final Logger LOG = Logger.getLogger(Ownership.class.getName());
    private static final String ROOT = "root";

    private Ownership() {}

    /** If this process is root's, gives what root owns in the folder to the folder's owner. Links are not followed. */
    public static void handToOwnerOf(Path folder) {
        if (!ROOT.equals(System.getProperty("user.name")) || !Files.isDirectory(folder)) {
            return;
        }
        try {
            PosixFileAttributes owned = Files.readAttributes(folder, PosixFileAttributes.class);
            if (!owned.owner().getName().equals(ROOT)) {
                forEachFile(folder.toRealPath(), file -> handOver(file, owned));
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Could not give the files in " + folder + " to the folder's owner", e);
        }
    }

    private static void handOver(Path file, PosixFileAttributes owned) throws IOException {
        PosixFileAttributeView view =
                Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        if (view.getOwner().getName().equals(ROOT)) {
            view.setOwner(owned.owner());
            view.setGroup(owned.group());
        }
    }

    interface FileAction {
        void on(Path file) throws IOException;
    }

    /** Acts on the path and all below it. A file that fails or has gone meanwhile stops no other. */
    static void forEachFile(Path path, FileAction action) {
        attempt(path, action);
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            attempt(path, folder -> {
                try (Stream<Path> entries = Files.list(folder)) {
                    entries.toList().forEach(entry -> forEachFile(entry, action));
                }
            });
        }
    }

    private static void attempt(Path file, FileAction action) {
        try {
            action.on(file);
        } catch (NoSuchFileException gone) {
            LOG.log(Level.FINE, "A file has gone, and needs no owner", gone);
        } catch (IOException | UncheckedIOException e) {
            LOG.log(Level.WARNING, "Could not give " + file + " to the data folder's owner", e);
        }
    }
}
