package dev.smartbox.kiosk.store;

import dev.smartbox.hardware.failure.SystemErrors;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.text.Message;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Opens an H2 file for writing, or for reading if that fails. A damaged file is replaced with an empty one. */
final class DatabaseFile {
    private static final Logger LOG = Logger.getLogger(DatabaseFile.class.getName());
    private static final String COMMITS = "commits";
    private static final int TRIES_WITH_MEMORY = 3;

    /** Several times what the check of a sound file needs. */
    private static final int AMPLE_BYTES = 8 * 1024 * 1024;

    private final String name;
    private final Path base;
    private final Path file;
    private final DatabaseLayout layout;
    private final CommitCounter commitCounter;
    private final Path rescueBase;

    /** Whether the next opening must read the whole file. */
    private boolean suspect;

    private volatile boolean checked;

    /** @param unwritable why the file is open for reading only, if it is */
    record Opened(DatabaseConnections connections, @Nullable StoreFailure unwritable) {}

    DatabaseFile(DataFolder folder, String name, DatabaseLayout layout) {
        this.name = name;
        this.layout = layout;
        base = folder.resolve(name);
        rescueBase = folder.resolve(name + "-rescue");
        file = folder.resolve(name + ".mv.db");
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
                    return new Opened(standIn(), StoreFailure.unwritable(failure.reason()));
                }
                if (!failure.isOutOfMemory() || tries == TRIES_WITH_MEMORY) {
                    setAside(failure);
                    return openAsItIs(false);
                }
            }
        }
    }

    private static boolean hasAmpleMemory() {
        try {
            return ByteBuffer.allocate(AMPLE_BYTES).hasRemaining();
        } catch (OutOfMemoryError shortage) {
            return false;
        }
    }

    private DatabaseConnections standIn() {
        return prepared(DatabaseConnections::inMemory, true, sql -> true);
    }

    private Opened openAsItIs(boolean thoroughly) {
        suspect |= thoroughly;
        try {
            createIfMissing();
            return new Opened(prepared(() -> DatabaseConnections.forWriting(base), true, this::check), null);
        } catch (StoreFailure failure) {
            if (!failure.isUnwritable()) {
                throw failure;
            }
            return new Opened(forReading(), failure);
        }
    }

    /** If the file cannot be read either, an empty database in memory is used until the disk works again. */
    private DatabaseConnections forReading() {
        try {
            return prepared(() -> DatabaseConnections.forReading(base), false, this::check);
        } catch (StoreFailure unreadable) {
            return standIn();
        }
    }

    private DatabaseConnections prepared(Callable<DatabaseConnections> opening, boolean create, Predicate<Sql> check) {
        DatabaseConnections connections = null;
        try {
            connections = opening.call();
            if (create) {
                connections.write(sql -> {
                    sql.update(Sql.NOTES);
                    layout.schema().forEach(sql::update);
                    return true;
                });
            }
            connections.read(check::test);
            return connections;
        } catch (Exception | OutOfMemoryError | AssertionError e) {
            // A garbled length makes H2 ask for an array of any size.
            if (connections != null) {
                connections.close(false);
            }
            throw StoreFailure.of(e);
        }
    }

    private boolean check(Sql sql) {
        if (commits(sql) < commitCounter.commits()) {
            throw StoreFailure.damage(Message.of("store.changes-missing"));
        }
        layout.checkQuickly(sql);
        if (suspect) {
            checkWhole(sql);
            suspect = false;
        }
        return true;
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

    private static long commits(Sql sql) {
        return sql.note(COMMITS, Long.class).orElse(0L);
    }

    private void createIfMissing() {
        try {
            if (!Files.exists(file)) {
                commitCounter.forget();
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
                try (FileChannel entry = FileChannel.open(file.resolveSibling("."))) {
                    entry.force(true);
                }
            }
        } catch (IOException e) {
            throw StoreFailure.unwritable(SystemErrors.explain(e));
        }
        if (!Files.isWritable(file)) {
            throw StoreFailure.unwritable(Message.of("os.read-only"));
        }
    }

    /** Only the latest damaged file is kept, so that damaged files do not fill a failing SD card. */
    private void setAside(StoreFailure damage) {
        try {
            if (layout.isWorthRescuing()) {
                Files.deleteIfExists(toRescue());
                Files.createLink(toRescue(), file);
            }
            Files.move(file, aside(), StandardCopyOption.REPLACE_EXISTING);
            LOG.warning("The %s was damaged (%s) and is set aside as %s".formatted(name, damage.reason(), aside()));
        } catch (IOException e) {
            throw StoreFailure.unwritable(SystemErrors.explain(e));
        }
    }

    /** A second name for the damaged file, which H2 accepts. It exists until the rescue has ended. */
    Path toRescue() {
        return rescueBase.resolveSibling(rescueBase.getFileName() + ".mv.db");
    }

    /** Lets the work read the damaged file, as far as that is possible. */
    void readDamaged(Consumer<Sql> work) {
        try {
            prepared(() -> DatabaseConnections.forReading(rescueBase), false, sql -> {
                        work.accept(sql);
                        return true;
                    })
                    .close(false);
        } catch (StoreFailure unreadable) {
            if (unreadable.isUnwritable() || (unreadable.isOutOfMemory() && !hasAmpleMemory())) {
                throw unreadable;
            }
            LOG.log(Level.FINE, "No more can be read from the damaged file for now", unreadable);
        }
    }

    void endRescue() {
        try {
            Files.deleteIfExists(toRescue());
        } catch (IOException e) {
            throw StoreFailure.unwritable(SystemErrors.explain(e));
        }
    }

    Path aside() {
        return file.resolveSibling(name + ".damaged");
    }

    void delete() {
        try {
            Files.deleteIfExists(file);
            Files.deleteIfExists(aside());
            commitCounter.forget();
        } catch (IOException e) {
            throw StoreFailure.unwritable(SystemErrors.explain(e));
        }
    }
}
