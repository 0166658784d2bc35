package dev.smartbox.kiosk.cache;

import dev.smartbox.protocol.wire.Digest;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One copy of the feed: the table that holds it, how far it has read, and the sums of its rows.
 *
 * @param blanks how many of the users' rows are blank; a cache of release 1.1.0 does not say
 * @param rowFields the {@link RowFields} that all of its rows were read with
 */
public record CacheCopy(
        Table table,
        long version,
        Digest digest,
        long users,
        @Nullable Long blanks,
        long credentials,
        Set<String> rowFields) {
    /** One table is live, and a rebuild fills the other. */
    public enum Table {
        ROWS_A,
        ROWS_B;

        Table other() {
            return this == ROWS_A ? ROWS_B : ROWS_A;
        }
    }

    static CacheCopy empty(Table table) {
        return new CacheCopy(table, 0, Digest.EMPTY, 0, 0L, 0, RowFields.CURRENT);
    }

    /** Whether an earlier release stored its rows, without a field that this release reads. */
    boolean lacksFields() {
        return !rowFields.containsAll(RowFields.CURRENT);
    }

    /** The people whom the kiosk knows. A blank row stands for someone whom it does not admit. */
    public long people() {
        return users - blankRows();
    }

    private long blankRows() {
        return blanks == null ? 0 : blanks;
    }

    CacheCopy withBlanks(long count) {
        return new CacheCopy(table, version, digest, users, count, credentials, rowFields);
    }

    CacheCopy at(long newVersion) {
        return new CacheCopy(table, newVersion, digest, users, blanks, credentials, rowFields);
    }

    /** The same copy after this release has written to it. */
    CacheCopy rewritten() {
        return new CacheCopy(table, version, digest, users, blanks, credentials, RowFields.stillRead(rowFields));
    }

    CacheCopy plus(StoredRow row) {
        return counting(row, 1, digest.plus(row.digest()));
    }

    CacheCopy minus(StoredRow row) {
        return counting(row, -1, digest.minus(row.digest()));
    }

    private CacheCopy counting(StoredRow row, int count, Digest sum) {
        return row.isPerson()
                ? new CacheCopy(
                        table,
                        version,
                        sum,
                        users + count,
                        blankRows() + (row.isBlank() ? count : 0),
                        credentials,
                        rowFields)
                : new CacheCopy(table, version, sum, users, blanks, credentials + count, rowFields);
    }
}
