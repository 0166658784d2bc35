package dev.smartbox.kiosk.cache;

import dev.smartbox.kiosk.store.ChecksummedJson;
import dev.smartbox.kiosk.store.Sql;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedRow;
import dev.smartbox.protocol.wire.FeedUser;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one copy. They are stored in order of arrival with small indexes, so a page takes about the same time
 * however large the cache is. A credential has a {@code hash_key}, and a person has none. The key is not unique: a
 * card's new credential may arrive one page before its old one is removed.
 */
final class CacheRows {
    private final Sql sql;
    private final CacheCopy.Table table;

    CacheRows(Sql sql, CacheCopy.Table table) {
        this.sql = sql;
        this.table = table;
    }

    static List<String> schema(CacheCopy.Table table) {
        return List.of(
                """
                CREATE TABLE IF NOT EXISTS %s (
                    id_key BIGINT NOT NULL,
                    hash_key BIGINT,
                    id VARCHAR NOT NULL,
                    digest BIGINT NOT NULL,
                    sealed VARCHAR NOT NULL)""".formatted(table),
                "CREATE INDEX IF NOT EXISTS %1$s_BY_ID ON %1$s (id_key)".formatted(table),
                "CREATE INDEX IF NOT EXISTS %1$s_BY_HASH ON %1$s (hash_key)".formatted(table));
    }

    /** Applies the page's removals and changed rows. The caller sets the new version. */
    CacheCopy apply(CacheCopy before, FeedPage page) {
        CacheCopy copy = before.afterPage();
        for (String id : page.removed()) {
            copy = remove(copy, find(id));
        }
        for (FeedUser person : page.users()) {
            copy = put(copy, page, person, null);
        }
        for (FeedCredential credential : page.credentials()) {
            copy = put(copy, page, credential, key(credential.valueHash().value()));
        }
        return copy;
    }

    private record Stored(long rowId, boolean person, Digest digest) {}

    private List<Stored> find(String id) {
        return sql.list(
                "SELECT _ROWID_, hash_key IS NULL, digest FROM " + table + " WHERE id_key = ? AND id = ?",
                row -> new Stored(row.getLong(1), row.getBoolean(2), new Digest(row.getLong(3))),
                key(id),
                id);
    }

    private CacheCopy remove(CacheCopy before, List<Stored> rows) {
        CacheCopy copy = before;
        for (Stored row : rows) {
            sql.update("DELETE FROM " + table + " WHERE _ROWID_ = ?", row.rowId());
            copy = copy.without(row.person(), row.digest());
        }
        return copy;
    }

    private CacheCopy put(CacheCopy copy, FeedPage page, FeedRow row, @Nullable Long hashKey) {
        // A row without a hash is stored too. The digest will then differ, which causes a rebuild.
        Digest digest = page.hashes().getOrDefault(row.id(), Digest.EMPTY);
        List<Stored> stored = find(row.id());
        if (!digest.equals(Digest.EMPTY)
                && stored.stream().anyMatch(old -> old.digest().equals(digest))) {
            return copy;
        }

        CacheCopy rest = remove(copy, stored);
        sql.update(
                "INSERT INTO " + table + " VALUES (?, ?, ?, ?, ?)",
                key(row.id()),
                hashKey,
                row.id(),
                digest.value(),
                ChecksummedJson.of(row));
        return rest.with(hashKey == null, digest);
    }

    /** If two credentials have one hash, the one that arrived later wins. */
    Optional<FeedCredential> credential(CredentialHash hash) {
        return sql
                .list(
                        "SELECT sealed FROM %1$s USE INDEX (%1$s_BY_HASH) WHERE hash_key = ? ORDER BY _ROWID_ DESC"
                                .formatted(table),
                        row -> ChecksummedJson.read(row.getString(1), FeedCredential.class),
                        key(hash.value()))
                .stream()
                .filter(credential -> credential.valueHash().equals(hash))
                .findFirst();
    }

    Map<String, Instant> pinEnds() {
        Map<String, Instant> ends = new HashMap<>();
        sql.each("SELECT sealed FROM " + table + " WHERE hash_key IS NOT NULL", row -> {
            FeedCredential credential = ChecksummedJson.read(row.getString(1), FeedCredential.class);
            if (credential.pass() != null) {
                ends.put(credential.id(), credential.pass().validUntil());
            }
        });
        return ends;
    }

    Optional<FeedUser> person(String id) {
        return sql
                .list(
                        "SELECT sealed FROM %1$s USE INDEX (%1$s_BY_ID) WHERE id_key = ? AND hash_key IS NULL"
                                .formatted(table),
                        row -> ChecksummedJson.read(row.getString(1), FeedUser.class),
                        key(id))
                .stream()
                .filter(person -> person.id().equals(id))
                .findFirst();
    }

    /** Commits whatever came before it in the transaction. */
    void clear() {
        sql.update("TRUNCATE TABLE " + table);
    }

    /** Checks each row's checksum, the sums of the copy, and both indexes. */
    void check(CacheCopy expected) {
        final class Sums {
            CacheCopy copy = expected.withoutRows();
            long keys;
        }
        Sums sums = new Sums();
        sql.each("SELECT hash_key, id_key, id, digest, sealed FROM " + table + " USE INDEX ()", row -> {
            ChecksummedJson.verified(row.getString(5));
            sums.copy = sums.copy.with(row.getObject(1) == null, new Digest(row.getLong(4)));
            sums.keys ^= row.getLong(1) ^ key(row.getString(3));
        });

        if (!sums.copy.equals(expected) || sums.keys != (indexed("ID") ^ indexed("HASH"))) {
            throw StoreFailure.damage(Message.of("store.wrong-sums"));
        }
    }

    private long indexed(String by) {
        return sql.number(
                "SELECT BIT_XOR_AGG(%2$s_key) FROM %1$s USE INDEX (%1$s_BY_%2$s) WHERE %2$s_key >= ?"
                        .formatted(table, by),
                Long.MIN_VALUE);
    }

    private static long key(String text) {
        return Digest.of(text).value();
    }
}
