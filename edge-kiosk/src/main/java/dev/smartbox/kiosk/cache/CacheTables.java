package dev.smartbox.kiosk.cache;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.kiosk.store.ChecksummedJson;
import dev.smartbox.kiosk.store.Sql;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.Json;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * The tables of both copies. The state names the checksum of each block of a copy's index, and a block marks the content
 * of each row. So a row that was found has been checked, and a row that is missing is noticed.
 */
final class CacheTables {
    private record Loaded(CacheCopy copy, RowIndex index) {}

    /** Only saves reading: a block is taken from here if it has the checksum that the caller's state names. */
    private final Map<CacheCopy.Table, Loaded> latest = new ConcurrentHashMap<>();

    /** Release 1.0.0 kept two H2 indexes. Only it reads {@code id_key}: it refuses rows with 0 there, and fetches them again. */
    static List<String> schema(CacheCopy.Table table) {
        return Stream.of(
                        """
                        CREATE TABLE IF NOT EXISTS %s (
                            id_key BIGINT NOT NULL,
                            hash_key BIGINT,
                            id VARCHAR NOT NULL,
                            digest BIGINT NOT NULL,
                            sealed VARCHAR NOT NULL)""",
                        "CREATE TABLE IF NOT EXISTS %s_KEYS (number BIGINT PRIMARY KEY, entries VARBINARY NOT NULL)",
                        "DROP INDEX IF EXISTS %s_BY_ID",
                        "DROP INDEX IF EXISTS %s_BY_HASH")
                .map(statement -> statement.replace("%s", table.name()))
                .toList();
    }

    CacheRows rows(Sql sql, CacheCopy copy) {
        Loaded loaded = latest.get(copy.table());
        if (loaded == null || !loaded.copy().equals(copy)) {
            loaded = new Loaded(copy, index(sql, copy, loaded == null ? RowIndex.EMPTY : loaded.index()));
            latest.put(copy.table(), loaded);
        }
        return new CacheRows(sql, copy.table(), loaded.index());
    }

    private static RowIndex index(Sql sql, CacheCopy copy, RowIndex known) {
        Map<Long, Integer> checksums = copy.keyBlocks();
        if (checksums == null) {
            return indexFromRows(sql, copy);
        }
        SortedMap<Long, KeyBlock> blocks = new TreeMap<>();
        checksums.forEach((number, checksum) -> {
            KeyBlock block = known.block(number);
            blocks.put(
                    number,
                    block.checksum() == checksum && !block.isEmpty()
                            ? block
                            : storedBlock(sql, copy, number, checksum));
        });
        return new RowIndex(blocks);
    }

    private static KeyBlock storedBlock(Sql sql, CacheCopy copy, long number, int checksum) {
        return sql
                .list(
                        "SELECT entries FROM " + copy.table() + "_KEYS WHERE number = ?",
                        row -> KeyBlock.of(row.getBytes(1)),
                        number)
                .stream()
                .filter(block -> block.checksum() == checksum)
                .findFirst()
                .orElseThrow(CacheRows::wrongSums);
    }

    /** Applies the page's removals and changed rows. The caller sets the new version. */
    CacheCopy apply(Sql sql, CacheCopy before, FeedPage page) {
        CacheRows.Applied applied = rows(sql, before).apply(before.afterPage(), page);
        Map<Long, Integer> old = requireNonNullElse(before.keyBlocks(), Map.of());
        Map<Long, Integer> checksums = applied.index().checksums();
        String table = before.table() + "_KEYS";
        for (Long number : old.keySet()) {
            if (!checksums.containsKey(number)) {
                sql.update("DELETE FROM " + table + " WHERE number = ?", number);
            }
        }
        checksums.forEach((number, checksum) -> {
            if (!checksum.equals(old.get(number))) {
                sql.update(
                        "MERGE INTO " + table + " VALUES (?, ?)",
                        number,
                        applied.index().block(number).bytes());
            }
        });
        CacheCopy after = applied.copy().indexedBy(checksums);
        latest.put(after.table(), new Loaded(after, applied.index()));
        return after;
    }

    /** Commits whatever came before it in the transaction. */
    void clear(Sql sql, CacheCopy.Table table) {
        sql.update("TRUNCATE TABLE " + table);
        sql.update("TRUNCATE TABLE " + table + "_KEYS");
        latest.remove(table);
    }

    /** Reads every row and every block from the file. */
    static void check(Sql sql, CacheCopy copy) {
        Map<Long, Integer> fromRows = indexFromRows(sql, copy).checksums();
        if (copy.keyBlocks() != null) {
            copy.keyBlocks().forEach((number, checksum) -> storedBlock(sql, copy, number, checksum));
            if (!fromRows.equals(copy.keyBlocks())) {
                throw CacheRows.wrongSums();
            }
        }
    }

    /** Checks each row's checksum and the sums of the copy on the way. */
    private static RowIndex indexFromRows(Sql sql, CacheCopy expected) {
        RowIndex.Change index = RowIndex.EMPTY.change();
        AtomicReference<CacheCopy> sums = new AtomicReference<>(expected.withoutRows());
        sql.each("SELECT " + StoredRow.COLUMNS + " FROM " + expected.table(), found -> {
            StoredRow row = StoredRow.read(found);
            ChecksummedJson.verified(row.sealed());
            if (expected.keyBlocks() == null && !hasItsOwnKeys(row)) {
                throw CacheRows.wrongSums();
            }
            row.addTo(index);
            sums.updateAndGet(copy -> copy.with(row.isPerson(), row.digest()));
        });
        if (!expected.equals(sums.get())) {
            throw CacheRows.wrongSums();
        }
        return index.done();
    }

    /** For a row of release 1.0.0, whose other columns no block has marked yet. */
    private static boolean hasItsOwnKeys(StoredRow row) {
        return row.sealed().contains(Json.write(row.id()))
                && (row.isPerson()
                        || Objects.equals(
                                row.hashKey(), StoredRow.keyOf(row.credential().valueHash())));
    }
}
