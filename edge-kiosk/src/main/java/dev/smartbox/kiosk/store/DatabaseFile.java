package dev.smartbox.kiosk.store;

import dev.smartbox.program.Failure;
import dev.smartbox.protocol.text.Message;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Opens an H2 file for writing, or for reading if that fails. A damaged file is replaced with an empty one, and one that
 * lacks the current key with a {@link SealedCopy}.
 */
final class DatabaseFile {
    private static final Logger LOG = Logger.getLogger(DatabaseFile.class.getName());
    static final String COMMITS = "commits";
    private static final int TRIES_WITH_MEMORY = 3;

    /** Several times what the check of a sound file needs. */
    private static final int AMPLE_BYTES = 8 * 1024 * 1024;

    private final DataFolder folder;
    private final Path file;
    private final DatabaseLayout layout;
    private final CommitCounter commitCounter;
    private final DamagedFile damaged;
    private final SealedCopy copy;

    /** Whether the next opening must read the whole file. */
    private boolean suspect;

    private volatile boolean checked;

    /** What the connections show. */
    enum Content {
        /** The file, which has the current key. */
        SEALED,
        /** The file, or a copy in memory, until the disk can take a sealed copy. */
        UNSEALED,
        /** An empty database in memory, because the file cannot be read. */
        NOTHING
    }

    /** @param unwritable why the file is open for reading only, if it is */
    record Opened(
            DatabaseConnections connections,
            Content content,
            @Nullable StoreFailure unwritable) {}

    DatabaseFile(DataFolder folder, String name, DatabaseLayout layout) {
        this.folder = folder;
        this.layout = layout;
        file = folder.resolve(name + DatabaseConnections.SUFFIX);
        damaged = new DamagedFile(folder, name, layout.isWorthRescuing());
        copy = new SealedCopy(folder, name, file, layout);
        commitCounter = new CommitCounter(folder.resolve(name + ".commits"));
        if (Files.exists(file) && !Files.isReadable(file)) {
            throw new Failure("No permission to read " + file + ": run the kiosk as the user who owns it.");
        }
    }

    /** @param thoroughly whether to read the whole file to see that it is sound */
    Opened open(boolean thoroughly) {
        return open(thoroughly, DatabaseFile::hasAmpleMemory);
    }

    /** Running out of memory counts as damage only if it happens again and again while there is enough. */
    Opened open(boolean thoroughly, BooleanSupplier ampleMemory) {
        for (int tries = 1; ; tries++) {
            try {
                return openAsItIs(thoroughly);
            } catch (StoreFailure failure) {
                if (failure.isOutOfMemory() && !ampleMemory.getAsBoolean()) {
                    return standIn(StoreFailure.unwritable(failure.reason()));
                }
                if (!failure.isOutOfMemory() || tries == TRIES_WITH_MEMORY) {
                    damaged.take(file, failure);
                    return openAsItIs(false);
                }
            }
        }
    }

    static boolean hasAmpleMemory() {
        try {
            return ByteBuffer.allocate(AMPLE_BYTES).hasRemaining();
        } catch (OutOfMemoryError shortage) {
            return false;
        }
    }

    private Opened standIn(StoreFailure why) {
        FolderKeys keys = folder.keys();
        return new Opened(
                DatabaseConnections.inMemory(keys.current(), empty -> empty.layOut(layout, keys)),
                Content.NOTHING,
                why);
    }

    private Opened openAsItIs(boolean thoroughly) {
        suspect |= thoroughly;
        FolderKeys keys = folder.keys();
        try {
            createIfMissing();
            DatabaseConnections connections = DatabaseConnections.forWriting(file, keys.current(), opened -> {
                opened.layOut(layout, keys);
                check(opened);
            });
            if (isSealed(connections)) {
                return new Opened(connections, Content.SEALED, null);
            }
            connections.close(false);
            return readOnce(forReading(opened -> {}), copy::write) ? takeCopy() : openForReading(copy.obstacle());
        } catch (StoreFailure failure) {
            if (!failure.isUnwritable()) {
                throw failure;
            }
            return openForReading(failure);
        }
    }

    private static <T> T readOnce(DatabaseConnections connections, Function<Sql, T> work) {
        try {
            return connections.read(work);
        } catch (SQLException e) {
            throw StoreFailure.of(e);
        } finally {
            connections.close(false);
        }
    }

    /** The old file must be closed. */
    Opened takeCopy() {
        try {
            copy.replaceOld();
        } catch (StoreFailure failure) {
            return openForReading(failure);
        }
        return open(false);
    }

    /** If the file cannot be read either, an empty database in memory is used until the disk works again. */
    private Opened openForReading(StoreFailure why) {
        try {
            DatabaseConnections connections = forReading(this::check);
            if (isSealed(connections)) {
                return new Opened(connections, Content.SEALED, why);
            }
            return new Opened(
                    isReadable(connections) ? connections : readOnce(connections, copy::inMemory),
                    Content.UNSEALED,
                    why);
        } catch (StoreFailure unreadable) {
            LOG.log(Level.FINE, "The file cannot be read either", unreadable);
            return standIn(why);
        }
    }

    private DatabaseConnections forReading(DatabaseConnections.FirstUse use) {
        return DatabaseConnections.forReading(file, folder.keys().current(), opened -> {
            opened.takeSealFrom(folder.keys());
            use.on(opened);
        });
    }

    private boolean isSealed(DatabaseConnections connections) {
        return connections.seal().equals(folder.keys().current());
    }

    private boolean isReadable(DatabaseConnections connections) {
        return !connections.seal().isPlain() || layout.readsPlainFile();
    }

    private void check(DatabaseConnections connections) throws SQLException {
        connections.look(sql -> {
            sql.notes();
            if (commits(sql) < commitCounter.commits()) {
                throw StoreFailure.damage(Message.of("store.changes-missing"));
            }
            if (isReadable(connections)) {
                layout.checkQuickly(sql);
                if (suspect) {
                    checkWhole(sql);
                    suspect = false;
                }
            }
        });
    }

    void checkWhole(Sql sql) {
        layout.check(sql);
        checked = true;
    }

    boolean isChecked() {
        return checked;
    }

    /** Runs the work in a transaction, and counts the commit. */
    <T> T write(DatabaseConnections connections, Function<Sql, T> work) throws SQLException {
        record Counted<T>(long commits, T result) {}
        Counted<T> done = connections.write(sql -> {
            long commits = commits(sql) + 1;
            sql.putNote(COMMITS, commits);
            return new Counted<>(commits, work.apply(sql));
        });
        commitCounter.save(done.commits());
        return done.result();
    }

    static long commits(Sql sql) {
        return sql.note(COMMITS, Long.class).orElse(0L);
    }

    private void createIfMissing() {
        if (!Files.exists(file)) {
            StoreFailure.onDisk(commitCounter::forget);
            create(file);
        }
        if (!Files.isWritable(file)) {
            throw StoreFailure.unwritable(Message.of("os.read-only"));
        }
    }

    static void create(Path file) {
        StoreFailure.onDisk(() -> {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            forceFolder(file.resolveSibling("."));
        });
    }

    static void forceFolder(Path folder) throws IOException {
        try (FileChannel entries = FileChannel.open(folder)) {
            entries.force(true);
        }
    }

    DamagedFile damaged() {
        return damaged;
    }

    SealedCopy copy() {
        return copy;
    }

    void delete() {
        copy.discard();
        StoreFailure.onDisk(() -> {
            Files.deleteIfExists(file);
            damaged.delete();
            commitCounter.forget();
        });
    }
}
