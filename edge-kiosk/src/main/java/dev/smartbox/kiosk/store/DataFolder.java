package dev.smartbox.kiosk.store;

import dev.smartbox.program.Failure;
import dev.smartbox.program.PrivateFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** A kiosk's folder, held by one process at a time. */
public final class DataFolder implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(DataFolder.class.getName());

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Creates the folder if it is missing, and holds it until closed. */
    public static DataFolder claim(Path folder) {
        Path path = folder.toAbsolutePath().normalize();
        if (path.toString().contains(";") || path.toString().contains("\\")) {
            throw new Failure("The data folder's path cannot hold a semicolon or a backslash: " + path + ".");
        }
        PrivateFiles.createDirectory(path);

        try {
            FileChannel lock =
                    FileChannel.open(path.resolve("kiosk.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(lock)) {
                lock.close();
                throw new Failure("Another kiosk is using " + path + ": stop it first, or use 'kiosk menu'.");
            }
            DataFolder claimed = new DataFolder(path, lock);
            claimed.handToOwner();
            return claimed;
        } catch (IOException e) {
            throw new Failure("Cannot use the data folder " + path + ": " + Failure.causeOf(e) + ".", e);
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    public Path path() {
        return path;
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    public long freeBytes() {
        return path.toFile().getUsableSpace();
    }

    /** Files that root made with {@code sudo} would be closed to the service user who owns the folder. */
    private void handToOwner() {
        if (!"root".equals(System.getProperty("user.name"))) {
            return;
        }
        try (Stream<Path> files = Files.list(path)) {
            PosixFileAttributes folder = Files.readAttributes(path, PosixFileAttributes.class);
            for (Path file : files.toList()) {
                PosixFileAttributeView view =
                        Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
                if (view.getOwner().getName().equals("root") && !view.getOwner().equals(folder.owner())) {
                    view.setOwner(folder.owner());
                    view.setGroup(folder.group());
                }
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Could not give the files in " + path + " to the folder's owner", e);
        }
    }

    @Override
    public void close() {
        handToOwner();
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
