package dev.smartbox.hub.base.db;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;

/** A failed statement. It names the SQL state only, since the drivers' own messages quote values such as card numbers. */
public final class DatabaseFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private static final String LOCK_TIMEOUT = "55P03";

    /** Lost connection, out of resources, shutting down, a transaction that stood still, a lock that stayed taken. */
    private static final Pattern OUTAGE = Pattern.compile("(08|53|57).*|25P03|" + LOCK_TIMEOUT);

    /** Mistakes in the statement itself, whose messages quote no value. */
    private static final Pattern BAD_STATEMENT = Pattern.compile("42.*");

    private final boolean outage;

    private final String state;

    private DatabaseFailure(String message, boolean outage) {
        this(message, outage, "");
    }

    private DatabaseFailure(String message, boolean outage, String state) {
        super(message);
        this.state = state;
        this.outage = outage;
    }

    static DatabaseFailure unwritable() {
        return new DatabaseFailure("The database file cannot be written", true);
    }

    static DatabaseFailure busy() {
        return new DatabaseFailure("The database is too busy", true);
    }

    static DatabaseFailure of(Exception failure) {
        if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(DatabaseFailure::isOfTheFile)) {
            return unwritable();
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                String state = String.valueOf(sql.getSQLState());
                boolean outage = sql instanceof SQLTransientException
                        || OUTAGE.matcher(state).matches();
                String what = outage ? "The database is not answering" : "The database refused a statement";
                String detail = BAD_STATEMENT.matcher(state).matches() ? ": " + sql.getMessage() : "";
                return new DatabaseFailure(what + " (SQL state " + state + ")" + detail, outage, state);
            }
        }
        return new DatabaseFailure(
                "The database failed with " + failure.getClass().getSimpleName(), false);
    }

    private static boolean isOfTheFile(Throwable cause) {
        return cause instanceof MVStoreException h2
                && (h2.getErrorCode() == DataUtils.ERROR_WRITING_FAILED || h2.getErrorCode() == DataUtils.ERROR_CLOSED);
    }

    boolean isLockTimeout() {
        return state.equals(LOCK_TIMEOUT);
    }

    /** Whether trying again later may work. */
    public boolean isOutage() {
        return outage;
    }
}
