package dev.smartbox.kiosk.store;

import dev.smartbox.program.Failure;
import dev.smartbox.program.Ownership;
import dev.smartbox.program.PrivateFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A kiosk's folder, held by one process at a time. */
public final class DataFolder implements AutoCloseable {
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
            Ownership.handToOwnerOf(path);
            return new DataFolder(path, lock);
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

    @Override
    public void close() {
        Ownership.handToOwnerOf(path);
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
