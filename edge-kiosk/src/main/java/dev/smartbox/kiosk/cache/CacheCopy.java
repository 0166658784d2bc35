package dev.smartbox.kiosk.cache;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.protocol.wire.Digest;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One copy of the feed: the table that holds it, how far it has read, and the sums of its rows.
 *
 * @param rowFields the {@link RowFields} that all of its rows were read with; release 1.0.0 stored none
 * @param keyBlocks the checksums of its {@link RowIndex}; missing if release 1.0.0 wrote to it last
 */
public record CacheCopy(
        Table table,
        long version,
        Digest digest,
        long users,
        long credentials,
        @Nullable Set<String> rowFields,
        @Nullable Map<Long, Integer> keyBlocks) {
    /** One table is live, and a rebuild fills the other. */
    public enum Table {
        ROWS_A,
        ROWS_B;

        Table other() {
            return this == ROWS_A ? ROWS_B : ROWS_A;
        }
    }

    static CacheCopy empty(Table table) {
        return new CacheCopy(table, 0, Digest.EMPTY, 0, 0, RowFields.CURRENT, Map.of());
    }

    /** Whether an earlier release stored its rows, without a field that this release reads. */
    boolean lacksFields() {
        return !fields().containsAll(RowFields.CURRENT);
    }

    private Set<String> fields() {
        return requireNonNullElse(rowFields, RowFields.FIRST_RELEASE);
    }

    /** The same copy after this release has applied a page to it. */
    CacheCopy afterPage() {
        return new CacheCopy(table, version, digest, users, credentials, RowFields.stillRead(fields()), keyBlocks);
    }

    CacheCopy indexedBy(Map<Long, Integer> checksums) {
        return new CacheCopy(table, version, digest, users, credentials, rowFields, checksums);
    }

    CacheCopy at(long newVersion) {
        return new CacheCopy(table, newVersion, digest, users, credentials, rowFields, keyBlocks);
    }

    CacheCopy withoutRows() {
        return new CacheCopy(table, version, Digest.EMPTY, 0, 0, rowFields, keyBlocks);
    }

    CacheCopy with(boolean person, Digest row) {
        return new CacheCopy(
                table,
                version,
                digest.plus(row),
                users + (person ? 1 : 0),
                credentials + (person ? 0 : 1),
                rowFields,
                keyBlocks);
    }

    CacheCopy without(boolean person, Digest row) {
        return new CacheCopy(
                table,
                version,
                digest.minus(row),
                users - (person ? 1 : 0),
                credentials - (person ? 0 : 1),
                rowFields,
                keyBlocks);
    }
}
