package dev.smartbox.hub.base.db;

/**
 * H2 reserves a table's row numbers 32 at a time, and each time writes all unsaved pages to the file. A batch of people
 * would write the same pages many times. No migration can set this, since PostgreSQL would then number rows out of order.
 */
final class RowNumbers {
    private static final int RESERVED = 100_000;

    private RowNumbers() {}

    /** For the tables of an H2 database that get many rows in one transaction. A crash only leaves a gap in the numbers. */
    static void reserveMany(Tx tx) {
        for (String table : tx.list(
                "SELECT table_name FROM information_schema.columns WHERE table_name IN ('PERIODS', 'AUDIT') AND identity_cache < ?",
                String.class,
                RESERVED)) {
            tx.update("ALTER TABLE " + table + " ALTER COLUMN seq SET CACHE " + RESERVED);
        }
    }
}
