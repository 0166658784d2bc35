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
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The rows of one copy within one transaction. They are stored in order of arrival, so a page takes about the same time
 * however large the cache is. A hash is not unique: a card's new credential may arrive one page before its old one is
 * removed.
 */
record CacheRows(Sql sql, CacheCopy.Table table, RowIndex index) {
    record Applied(CacheCopy copy, RowIndex index) {}

    Applied apply(CacheCopy before, FeedPage page) {
        List<FeedRow> changed = Stream.<FeedRow>concat(page.users().stream(), page.credentials().stream())
                .toList();
        Map<String, StoredRow> stored = candidatesById(
                Stream.concat(page.removed().stream(), changed.stream().map(FeedRow::id)));
        Set<StoredRow> gone = new HashSet<>();
        page.removed().stream().map(stored::get).filter(Objects::nonNull).forEach(gone::add);
        Map<String, StoredRow> added = new LinkedHashMap<>();
        long rowId = index.lastRowId();
        for (FeedRow row : changed) {
            // A row without a hash is stored too. The digest will then differ, which causes a rebuild.
            Digest digest = page.hashes().getOrDefault(row.id(), Digest.EMPTY);
            StoredRow old = stored.get(row.id());
            if (old == null || gone.contains(old) || digest.equals(Digest.EMPTY) || !digest.equals(old.digest())) {
                Optional.ofNullable(old).ifPresent(gone::add);
                added.put(row.id(), StoredRow.of(++rowId, row, digest));
            }
        }
        return replace(before, gone, added.values());
    }

    private Applied replace(CacheCopy before, Collection<StoredRow> gone, Collection<StoredRow> added) {
        sql.updateEach(
                "DELETE FROM " + table + " WHERE _ROWID_ = ?",
                gone,
                (statement, row) -> statement.setLong(1, row.rowId()));
        sql.updateEach(
                "INSERT INTO " + table + " (" + StoredRow.COLUMNS + ", id_key) VALUES (?, ?, ?, ?, ?, 0)",
                added,
                (statement, row) -> {
                    statement.setLong(1, row.rowId());
                    statement.setObject(2, row.hashKey());
                    statement.setString(3, row.id());
                    statement.setLong(4, row.digest().value());
                    statement.setString(5, row.sealed());
                });
        CacheCopy copy = before;
        RowIndex.Change keys = index.change();
        for (StoredRow row : gone) {
            keys.remove(row.rowId());
            copy = copy.without(row.isPerson(), row.digest());
        }
        for (StoredRow row : added) {
            row.addTo(keys);
            copy = copy.with(row.isPerson(), row.digest());
        }
        return new Applied(copy, keys.done());
    }

    /** If two credentials have one hash, the one that arrived later wins. */
    Optional<FeedCredential> credential(CredentialHash hash) {
        return index.find(StoredRow.keyOf(hash)).stream()
                .map(this::at)
                .filter(row -> !row.isPerson())
                .sorted(Comparator.comparingLong(StoredRow::rowId).reversed())
                .map(StoredRow::credential)
                .filter(credential -> credential.valueHash().equals(hash))
                .findFirst();
    }

    Optional<FeedUser> person(String id) {
        return withId(id).filter(StoredRow::isPerson).map(StoredRow::person);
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

    /** The stored rows with these ids, and rarely another row that shares a key with one. */
    private Map<String, StoredRow> candidatesById(Stream<String> ids) {
        Map<String, StoredRow> rows = new HashMap<>();
        for (KeyBlock.Place place : index.findAll(ids.mapToLong(StoredRow::keyOfId))) {
            StoredRow row = at(place);
            rows.put(row.id(), row);
        }
        return rows;
    }

    private Optional<StoredRow> withId(String id) {
        for (KeyBlock.Place place : index.find(StoredRow.keyOfId(id))) {
            StoredRow row = at(place);
            if (row.id().equals(id)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    private StoredRow at(KeyBlock.Place place) {
        return sql
                .list(
                        "SELECT " + StoredRow.COLUMNS + " FROM " + table + " WHERE _ROWID_ = ?",
                        StoredRow::read,
                        place.rowId())
                .stream()
                .filter(row -> place.holds(row.content()))
                .findFirst()
                .orElseThrow(CacheRows::wrongSums);
    }

    static StoreFailure wrongSums() {
        return StoreFailure.damage(Message.of("store.wrong-sums"));
    }
}
