package dev.smartbox.kiosk.cache;

import dev.smartbox.kiosk.store.ChecksummedJson;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedRow;
import dev.smartbox.protocol.wire.FeedUser;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of the feed as a table holds it.
 *
 * @param hashKey the key of a credential's hash; a person has none
 */
record StoredRow(long rowId, @Nullable Long hashKey, String id, Digest digest, String sealed) {
    static final String COLUMNS = "_ROWID_, hash_key, id, digest, sealed";

    static StoredRow of(long rowId, FeedRow row, Digest digest) {
        Long hashKey = row instanceof FeedCredential credential ? keyOf(credential.valueHash()) : null;
        return new StoredRow(rowId, hashKey, row.id(), digest, ChecksummedJson.of(row));
    }

    static StoredRow read(ResultSet row) throws SQLException {
        return new StoredRow(
                row.getLong(1),
                row.getObject(2, Long.class),
                row.getString(3),
                new Digest(row.getLong(4)),
                row.getString(5));
    }

    static long keyOf(CredentialHash hash) {
        return Digest.of(hash.value()).value();
    }

    /** Ids are random, so a quick hash is enough. The odd factor spreads it over the bits that the index keeps. */
    static long keyOfId(String id) {
        return id.hashCode() * 0x9E3779B97F4A7C15L;
    }

    boolean isPerson() {
        return hashKey == null;
    }

    FeedUser person() {
        return ChecksummedJson.read(sealed, FeedUser.class);
    }

    FeedCredential credential() {
        return ChecksummedJson.read(sealed, FeedCredential.class);
    }

    /** Differs if any column does. It is stored, so the formula never changes. */
    int content() {
        return Objects.hash(hashKey, id, digest.value(), sealed);
    }

    void addTo(RowIndex.Change index) {
        int content = content();
        index.add(keyOfId(id), rowId, content);
        if (hashKey != null) {
            index.add(hashKey, rowId, content);
        }
    }
}
