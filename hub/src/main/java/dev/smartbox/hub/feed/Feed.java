package dev.smartbox.hub.feed;

import dev.smartbox.hub.db.Batches;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedRow;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the feed. */
public final class Feed {
    private final Runnable onChange;

    /** {@code onChange} runs after each commit that kiosks should hear of. */
    public Feed(Runnable onChange) {
        this.onChange = onChange;
    }

    /**
     * Every transaction that may change the feed starts here. That puts versions in commit order, and lets the caller
     * read people and cards knowing that nobody else is changing them.
     */
    public Head lock(Tx tx) {
        return tx.one("SELECT * FROM feed_counter FOR UPDATE", Head::read);
    }

    /** Removes some rows and puts others. An unchanged row, or the removal of one that is not there, takes no version. */
    public void put(Tx tx, Collection<? extends FeedRow> rows, Collection<String> removals) {
        Head head = lock(tx);
        Map<String, Entry> live = live(
                tx,
                Stream.concat(removals.stream(), rows.stream().map(FeedRow::id)).toList());
        Changes changes = new Changes(head.version(), head.digest());

        for (String id : removals) {
            Entry old = live.remove(id);
            if (old != null) {
                changes.add(id, Entry.Kind.REMOVAL, null, old);
            }
        }
        for (FeedRow row : rows) {
            String payload = Json.write(row);
            Entry old = live.get(row.id());
            if (old == null || !payload.equals(old.payload())) {
                changes.add(row.id(), row instanceof FeedUser ? Entry.Kind.USER : Entry.Kind.CREDENTIAL, payload, old);
            }
        }
        if (changes.entries.isEmpty()) {
            return;
        }

        for (List<Entry> batch : Batches.of(changes.entries)) {
            tx.update(
                    "DELETE FROM feed WHERE id = ANY(?)",
                    batch.stream().map(Entry::id).toList());
            tx.insertAll("feed (id, kind, payload, version, hash, digest_after)", batch, Entry::values);
        }
        tx.update("UPDATE feed_counter SET version = ?, digest = ?", changes.version, changes.digest.value());
        tx.afterCommit(onChange);
    }

    /** Makes waiting kiosks look again at their rule, name, maintenance PIN and token. */
    public void settingsChanged(Tx tx) {
        tx.update("UPDATE feed_counter SET settings_version = settings_version + 1");
        tx.afterCommit(onChange);
    }

    /** The version that a kiosk needs in order to have the latest state of all these rows. */
    public long versionOf(Tx tx, Collection<String> ids) {
        return tx.one(
                "SELECT COALESCE(MAX(version), 0) AS version FROM feed WHERE id = ANY(?)",
                row -> row.number("version"),
                ids);
    }

    private static Map<String, Entry> live(Tx tx, List<String> ids) {
        Map<String, Entry> live = new HashMap<>();
        for (List<String> batch : Batches.of(ids)) {
            tx.list("SELECT * FROM feed WHERE id = ANY(?) AND payload IS NOT NULL", Entry::read, batch)
                    .forEach(entry -> live.put(entry.id(), entry));
        }
        return live;
    }

    /** New entries, each with the next version and the digest that follows from it. */
    private static final class Changes {
        private final List<Entry> entries = new ArrayList<>();
        private long version;
        private Digest digest;

        Changes(long version, Digest digest) {
            this.version = version;
            this.digest = digest;
        }

        void add(String id, Entry.Kind kind, @Nullable String payload, @Nullable Entry old) {
            Digest hash = payload == null ? Digest.EMPTY : Digest.of(payload);
            version++;
            digest = digest.minus(old == null ? Digest.EMPTY : old.hash()).plus(hash);
            entries.add(new Entry(id, kind, payload, version, hash, digest));
        }
    }
}
