package dev.smartbox.kiosk.cache;

import dev.smartbox.protocol.wire.Digest;

/** One copy of the feed: the table that holds it, how far it has read, and the sums of its rows. */
public record CacheCopy(Table table, long version, Digest digest, long users, long credentials) {
    /** The two tables take turns: one is live, and a rebuild fills the other. */
    public enum Table {
        ROWS_A,
        ROWS_B;

        Table other() {
            return this == ROWS_A ? ROWS_B : ROWS_A;
        }
    }

    static CacheCopy empty(Table table) {
        return new CacheCopy(table, 0, Digest.EMPTY, 0, 0);
    }

    CacheCopy at(long newVersion) {
        return new CacheCopy(table, newVersion, digest, users, credentials);
    }

    CacheCopy with(boolean person, Digest row) {
        return new CacheCopy(
                table, version, digest.plus(row), users + (person ? 1 : 0), credentials + (person ? 0 : 1));
    }

    CacheCopy without(boolean person, Digest row) {
        return new CacheCopy(
                table, version, digest.minus(row), users - (person ? 1 : 0), credentials - (person ? 0 : 1));
    }
}
