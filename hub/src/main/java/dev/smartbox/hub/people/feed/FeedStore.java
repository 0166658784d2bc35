package dev.smartbox.hub.people.feed;

import static java.util.stream.Collectors.joining;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The {@code feed} and {@code feed_counter} tables. */
final class FeedStore {

    private FeedStore() {}

    static FeedHead head(Tx tx) {
        return tx.one("SELECT * FROM feed_counter", FeedHead.class);
    }

    static FeedHead lockHead(Tx tx) {
        return tx.one("SELECT * FROM feed_counter FOR UPDATE", FeedHead.class);
    }

    /** Takes the lock if it is free, and never waits. */
    static boolean tryLock(Tx tx) {
        return tx.first("SELECT version FROM feed_counter FOR UPDATE SKIP LOCKED", Long.class)
                .isPresent();
    }

    static void setLastNote(Tx tx, long seq, String mark) {
        tx.update("UPDATE feed_counter SET last_note = ?, last_note_mark = ?", seq, mark);
    }

    static void raiseSettingsVersion(Tx tx) {
        tx.update("UPDATE feed_counter SET settings_version = settings_version + 1");
    }

    /** Each entry replaces the one with its id, and the last one becomes the head. */
    static void append(Tx tx, List<FeedEntry> entries) {
        for (List<FeedEntry> batch : Batches.of(entries)) {
            tx.update(
                    "DELETE FROM feed WHERE id = ANY(?)",
                    batch.stream().map(FeedEntry::id).toList());
            tx.insertAll("feed", batch);
        }
        setHead(tx, entries.getLast());
    }

    static Map<String, FeedEntry> live(Tx tx, List<String> ids) {
        Map<String, FeedEntry> live = new HashMap<>();
        for (List<String> batch : Batches.of(ids)) {
            tx.list("SELECT * FROM feed WHERE id = ANY(?) AND payload IS NOT NULL", FeedEntry.class, batch)
                    .forEach(entry -> live.put(entry.id(), entry));
        }
        return live;
    }

    /**
     * As {@link #append}, for rows that have these versions and keep their payload. The index of ids stays as it is, which
     * spares most of the writing.
     */
    static void renumber(Tx tx, List<Long> versions, List<FeedEntry> entries) {
        tx.update(
                "UPDATE feed SET hash = %s, digest_after = %s, version = %s WHERE id = ANY(?)"
                        .formatted(
                                byVersion(
                                        versions, row -> entries.get(row).hash().value()),
                                byVersion(
                                        versions,
                                        row -> entries.get(row).digestAfter().value()),
                                byVersion(versions, row -> entries.get(row).version())),
                entries.stream().map(FeedEntry::id).toList());
        setHead(tx, entries.getLast());
    }

    private static String byVersion(List<Long> versions, IntToLongFunction value) {
        return IntStream.range(0, versions.size())
                .mapToObj(row -> " WHEN " + versions.get(row) + " THEN " + value.applyAsLong(row))
                .collect(joining("", "CASE version", " END"));
    }

    private static void setHead(Tx tx, FeedEntry last) {
        tx.update("UPDATE feed_counter SET version = ?, digest = ?", last.version(), last.digestAfter());
    }

    static List<FeedEntry> peopleAfter(Tx tx, long version, int most) {
        return tx.list(
                "SELECT * FROM feed WHERE version > ? AND kind = 'USER' ORDER BY version LIMIT " + most,
                FeedEntry.class,
                version);
    }

    static List<FeedEntry> after(Tx tx, long version, int most) {
        return tx.list("SELECT * FROM feed WHERE version > ? ORDER BY version LIMIT " + most, FeedEntry.class, version);
    }

    static Optional<String> payload(Tx tx, String id, FeedEntry.Kind kind) {
        return tx.first("SELECT payload FROM feed WHERE id = ? AND kind = ?", String.class, id, kind);
    }

    static long versionOf(Tx tx, Collection<String> ids) {
        return tx.first("SELECT MAX(version) FROM feed WHERE id = ANY(?)", Long.class, ids)
                .orElse(0L);
    }
}
