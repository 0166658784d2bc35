package dev.smartbox.kiosk.cache;

import dev.smartbox.protocol.wire.Digest;

/** One copy of the feed: the table that holds it, how far it has read, and the sums of its rows. */
public record Copy(Table table, long version, Digest digest, long users, long credentials) {
    /** The two tables take turns: one is live, and a rebuild fills the other. */
    public enum Table {
        ROWS_A,
        ROWS_B;

        Table other() {
            return this == ROWS_A ? ROWS_B : ROWS_A;
        }
    }

    static Copy empty(Table table) {
        return new Copy(table, 0, Digest.EMPTY, 0, 0);
    }

    Copy at(long newVersion) {
        return new Copy(table, newVersion, digest, users, credentials);
    }

    Copy with(boolean user, Digest row) {
        return new Copy(table, version, digest.plus(row), users + (user ? 1 : 0), credentials + (user ? 0 : 1));
    }

    Copy without(boolean user, Digest row) {
        return new Copy(table, version, digest.minus(row), users - (user ? 1 : 0), credentials - (user ? 0 : 1));
    }
}
