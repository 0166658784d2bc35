package dev.smartbox.kiosk.store;

import dev.smartbox.program.Failure;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;

/** A file could not be read or written. The message never quotes a statement or a row. */
public final class StoreFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean unwritable;

    private StoreFailure(String cause, boolean unwritable) {
        super(cause);
        this.unwritable = unwritable;
    }

    /** What was read cannot be what was written. */
    public static StoreFailure damage(String cause) {
        return new StoreFailure(cause, false);
    }

    static StoreFailure unwritable(String cause) {
        return new StoreFailure(cause, true);
    }

    static StoreFailure of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StoreFailure known) {
                return known;
            }
            if (cause instanceof MVStoreException store && store.getErrorCode() == DataUtils.ERROR_WRITING_FAILED) {
                return unwritable(Failure.causeOf(store));
            }
            if (cause instanceof MVStoreException store && store.getErrorCode() == DataUtils.ERROR_FILE_LOCKED) {
                return unwritable("another program has it open");
            }
            if (cause instanceof FileSystemException cannotOpen) {
                return unwritable(Failure.causeOf(cannotOpen));
            }
        }
        return damage(
                failure instanceof SQLException sql
                        ? "H2 error " + sql.getErrorCode()
                        : failure.getClass().getSimpleName());
    }

    /** The disk or the machine is at fault, not the file. */
    boolean isUnwritable() {
        return unwritable;
    }
}
