package dev.smartbox.kiosk.store;

import dev.smartbox.kiosk.store.DatabaseFile.Content;
import dev.smartbox.kiosk.store.DatabaseFile.Opened;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.text.Message;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * An H2 file that recovers from failures. A write is on disk when it returns, and a read never waits for a write. After
 * any failure the file is opened again. So a disk that has space again is used again, and a damaged file is replaced
 * with an empty one.
 */
public final class KioskDatabase implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KioskDatabase.class.getName());

    private final String name;
    private final Message title;
    private final DatabaseFile file;

    /** Shared by all work; exclusive while the file is opened or closed. */
    private final ReentrantReadWriteLock opening = new ReentrantReadWriteLock();

    private final Object checking = new Object();

    private final Lock writing = new ReentrantLock(true);
    private volatile Opened opened;
    private volatile @Nullable StoreFailure writeFailure;
    private volatile boolean closed;

    private interface Work<T> {
        T on(Opened current) throws SQLException;
    }

    public KioskDatabase(DataFolder folder, String name, DatabaseLayout layout) {
        this.name = name;
        title = layout.title();
        file = new DatabaseFile(folder, name, layout);
        try {
            opened = file.open(false);
        } catch (StoreFailure e) {
            throw new Failure("Cannot open the " + name + " in " + folder.path() + ": " + e.getMessage() + ".", e);
        }
        writeFailure = opened.unwritable();
    }

    /**
     * Reads the whole file beside the other work, unless that has been done, and replaces it if it is damaged. Opening
     * does not wait for this.
     */
    public void check() {
        synchronized (checking) {
            while (!file.isChecked() && !closed && !opened.connections().isInMemory()) {
                try {
                    attempt(this::checkUnlessInTheWay);
                } catch (StoreFailure failure) {
                    LOG.log(Level.FINE, "The file failed its check, and was opened again", failure);
                    return;
                }
            }
        }
    }

    /** Swipes would wait behind a thread that waits to open or close the file, so the check gives way to that thread. */
    private boolean checkUnlessInTheWay(Opened current) throws SQLException {
        return !closed
                && !current.connections().isInMemory()
                && current.connections().read(sql -> {
                    try {
                        file.checkWhole(sql.until(opening::hasQueuedThreads));
                        return true;
                    } catch (CancellationException gaveWay) {
                        return false;
                    }
                });
    }

    /**
     * One step towards leaving no file that is plain or has the former key. Says whether none is left. Opening has
     * usually sealed the database itself. If the disk could not take that, this tries again beside the other work.
     */
    public boolean seal() {
        try {
            Opened before = opened;
            if (before.content() == Content.UNSEALED && attempt(this::copyUnlessInTheWay)) {
                replace(before, file::takeCopy);
            }
            file.copy().discard();
            return opened.content() == Content.SEALED && file.damaged().empty();
        } catch (StoreFailure failure) {
            LOG.log(Level.FINE, "The file is sealed later", failure);
            return false;
        }
    }

    private boolean copyUnlessInTheWay(Opened current) throws SQLException {
        return !closed
                && current.content() == Content.UNSEALED
                && current.connections().read(sql -> file.copy().write(sql.until(opening::hasQueuedThreads)));
    }

    public DamagedFile damaged() {
        return file.damaged();
    }

    /** The work sees one committed state. It is tried once more if the file had to be opened again. */
    public <T> T read(Function<Sql, T> work) {
        try {
            return attempt(current -> current.connections().read(work));
        } catch (StoreFailure first) {
            // The lock keeps another failing write from closing the file during this second try.
            writing.lock();
            try {
                return attempt(current -> current.connections().read(work));
            } finally {
                writing.unlock();
            }
        }
    }

    /** All of the work is on disk when this returns; otherwise it throws a {@link StoreFailure}. */
    public <T> T write(Function<Sql, T> work) {
        writing.lock();
        try {
            Opened current = opened;
            if (current.unwritable() != null && current.content() != Content.UNSEALED) {
                reopen(current, false);
            }
            StoreFailure unwritable = opened.unwritable();
            if (unwritable != null) {
                throw unwritable;
            }

            T result = attempt(reopened -> file.write(reopened.connections(), work));
            noteWrite(null);
            return result;
        } catch (StoreFailure failure) {
            noteWrite(failure);
            throw failure;
        } finally {
            writing.unlock();
        }
    }

    /** As {@link #write}, for work with no result. */
    public void change(Consumer<Sql> work) {
        write(sql -> {
            work.accept(sql);
            return true;
        });
    }

    private <T> T attempt(Work<T> work) {
        // An interrupt would close the file under H2.
        boolean interrupted = Thread.interrupted();
        try {
            StoreFailure failure;
            Opened current = opened;
            opening.readLock().lock();
            try {
                current = opened;
                return work.on(current);
            } catch (SQLException | RuntimeException | OutOfMemoryError | AssertionError e) {
                failure = StoreFailure.of(e);
            } finally {
                opening.readLock().unlock();
            }
            reopen(current, !failure.isUnwritable());
            throw failure;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void reopen(Opened failed, boolean thoroughly) {
        replace(failed, () -> file.open(thoroughly));
    }

    private void replace(Opened before, Supplier<Opened> next) {
        exclusively(() -> {
            if (!closed && opened.equals(before)) {
                before.connections().close(false);
                opened = next.get();
            }
        });
    }

    private void noteWrite(@Nullable StoreFailure failure) {
        if (failure != null && writeFailure == null && !closed) {
            LOG.warning("The " + name + " cannot be written: " + failure.getMessage());
        } else if (failure == null && writeFailure != null) {
            LOG.info("The " + name + " can be written again");
        }
        writeFailure = failure;
    }

    /** Deletes the file, so that no old page of it stays behind, and starts an empty one. */
    public void erase() {
        exclusively(() -> {
            opened.connections().close(false);
            file.delete();
            opened = file.open(false);
        });
    }

    /** Why the latest write failed, if it did. */
    public Optional<Message> writeFault() {
        return Optional.ofNullable(writeFailure)
                .map(failure -> Message.of("fault.not-written", title, failure.reason()));
    }

    private void exclusively(Runnable change) {
        opening.writeLock().lock();
        try {
            change.run();
        } finally {
            opening.writeLock().unlock();
        }
    }

    @Override
    public void close() {
        exclusively(() -> {
            closed = true;
            opened.connections().close(true);
        });
    }
}
