package dev.smartbox.kiosk.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.store.Seal;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedRow;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.Json;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * A row of the feed as a table holds it. Only its two keys are in clear. The rest is sealed for that table and those
 * keys, so it opens nowhere else.
 *
 * @param idKey the keyed hash of its id
 * @param hashKey the keyed hash of a credential's hash; a person has none
 * @param digest the hub's hash of the row
 */
record StoredRow(long idKey, @Nullable Long hashKey, Digest digest, String json) {
    static final String COLUMNS = "id_key, hash_key, sealed";

    private static final String BLANK_END = "\"validUntil\":" + Json.write(FeedUser.LONG_OVER);

    static StoredRow of(Seal seal, FeedRow row, Digest digest) {
        Long hashKey = row instanceof FeedCredential credential
                ? seal.indexOf(credential.valueHash().value())
                : null;
        return new StoredRow(seal.indexOf(row.id()), hashKey, digest, Json.write(row));
    }

    static StoredRow open(Seal seal, CacheCopy.Table table, ResultSet found) throws SQLException {
        long idKey = found.getLong(1);
        Long hashKey = found.getObject(2, Long.class);
        byte[] plain = seal.open(place(table, idKey, hashKey), found.getBytes(3));
        return new StoredRow(
                idKey,
                hashKey,
                new Digest(ByteBuffer.wrap(plain).getLong()),
                new String(plain, Long.BYTES, plain.length - Long.BYTES, UTF_8));
    }

    byte[] sealed(Seal seal, CacheCopy.Table table) {
        byte[] text = json.getBytes(UTF_8);
        ByteBuffer plain = ByteBuffer.allocate(Long.BYTES + text.length);
        return seal.seal(
                place(table, idKey, hashKey),
                plain.putLong(digest.value()).put(text).array());
    }

    private static String place(CacheCopy.Table table, long idKey, @Nullable Long hashKey) {
        return table.name() + " " + idKey + " " + hashKey;
    }

    boolean isPerson() {
        return hashKey == null;
    }

    /** It looks at the text, so that a first load parses no row twice. A quotation mark in a name is escaped there. */
    boolean isBlank() {
        return isPerson() && json.contains(BLANK_END);
    }

    FeedRow parsed() {
        return isPerson() ? Json.read(json, FeedUser.class) : Json.read(json, FeedCredential.class);
    }
}
