package dev.smartbox.hub.backup;

import dev.smartbox.program.Failure;
import dev.smartbox.program.PrivateFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts a backup in the place of a hub's database. The new one is built and tried beside the old, which is kept. */
public final class DatabaseRestore {
    private static final String BASE = "hub";
    private static final String SUFFIX = ".mv.db";

    private final Path data;
    private final Path database;
    private final Consumer<Path> trial;

    /** {@code trial} gets a data directory with the restored database, and throws if a hub could not start on it. */
    public DatabaseRestore(Path data, Consumer<Path> trial) {
        this.data = data;
        this.database = data.resolve(BASE + SUFFIX);
        this.trial = trial;
    }

    /** Gives the name that the previous database now has, if there was one. */
    public Optional<Path> from(BackupFile backup, Instant now) {
        try {
            backup.unpack(OutputStream.nullOutputStream());
            if (Files.notExists(database)) {
                PrivateFiles.createDirectory(data);
                install(backup, null);
                return Optional.empty();
            }

            // H2's own lock, so that a database too damaged to open can be replaced too.
            try (FileChannel present = FileChannel.open(database, StandardOpenOption.WRITE)) {
                if (!tryLock(present)) {
                    throw new Failure("A hub is running on " + data + "; stop it first.");
                }
                Path aside = data.resolve(BASE + ".before-restore-" + BackupFile.stamp(now) + SUFFIX);
                install(backup, aside);
                return Optional.of(aside);
            }
        } catch (IOException e) {
            throw new Failure("Cannot restore " + backup.path() + ": " + Failure.causeOf(e) + ".", e);
        }
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private void install(BackupFile backup, @Nullable Path aside) throws IOException {
        try (ScratchFolder scratch = ScratchFolder.in(data)) {
            Path script = scratch.folder().resolve("script");
            try (OutputStream out = Files.newOutputStream(script)) {
                backup.unpack(out);
            }
            DatabaseDump.load(script, scratch.folder().resolve(BASE));
            trial.accept(scratch.folder());

            Path restored = scratch.folder().resolve(BASE + SUFFIX);
            Files.setPosixFilePermissions(restored, PosixFilePermissions.fromString("rw-------"));
            BackupFile.force(restored);
            if (aside != null) {
                keepAs(aside);
            }
            Files.move(restored, database, StandardCopyOption.ATOMIC_MOVE);
            BackupFile.force(data);
        }
    }

    /** Under a second name, not moved: a hub that found no database after a power cut would begin a new site. */
    private void keepAs(Path aside) throws IOException {
        try {
            Files.createLink(aside, database);
        } catch (FileSystemException noHardLinks) {
            Files.copy(database, aside);
            BackupFile.force(aside);
        }
    }
}
