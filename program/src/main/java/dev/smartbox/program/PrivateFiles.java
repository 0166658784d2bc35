package dev.smartbox.program;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Files and folders that only their owner may read. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** Creates the folder if it is missing; one that exists keeps its permissions. */
    public static void createDirectory(Path directory) {
        if (Files.isDirectory(directory)) {
            return;
        }
        if (Files.exists(directory)) {
            throw new Failure(directory + " is a file, not a folder.");
        }
        try {
            Files.createDirectories(directory);
            Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx------"));
        } catch (IOException e) {
            throw new Failure("Cannot create the folder " + directory + ": " + Failure.causeOf(e) + ".", e);
        }
    }

    /** Replaces the file in one step that outlasts a power cut: afterwards it holds the old text or the new. */
    public static void write(Path file, String text) {
        Path directory = requireNonNull(file.toAbsolutePath().getParent());
        try {
            Path draft = Files.createTempFile(directory, ".draft-", "");
            try {
                Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            try (FileChannel entry = FileChannel.open(directory)) {
                entry.force(true);
            }
        } catch (IOException e) {
            throw new Failure("Cannot write " + file + ": " + Failure.causeOf(e) + ".", e);
        }
    }
}
