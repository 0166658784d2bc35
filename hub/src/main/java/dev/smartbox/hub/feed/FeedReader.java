package dev.smartbox.hub.feed;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.Json;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Reads the feed in pages. */
public final class FeedReader {
    private record Asked(long since, Head head) {}

    private record Shared(Asked asked, Delta delta) {}

    private final Database database;
    private final int pageRows;
    private final ReentrantLock reading = new ReentrantLock();
    private @Nullable Shared last;

    public FeedReader(Database database, int pageRows) {
        this.database = database;
        this.pageRows = pageRows;
    }

    public Head head(Tx tx) {
        return tx.one("SELECT * FROM feed_counter", Head::read);
    }

    /** What changed after {@code since}, given a head that was read before this call. */
    public Delta after(long since, Head head) {
        return head.version() <= since ? Delta.nothingAt(head) : database.read(tx -> read(tx, since, head));
    }

    /** As {@link #after}, for kiosks that one change has woken together: they share one query. */
    public Delta sharedAfter(long since, Head head) {
        Asked asked = new Asked(since, head);
        reading.lock();
        try {
            if (last == null || !last.asked().equals(asked)) {
                last = new Shared(asked, after(since, head));
            }
            return last.delta();
        } finally {
            reading.unlock();
        }
    }

    /** One statement sees one state, so the last row's digest is true for exactly the rows that lead up to it. */
    private Delta read(Tx tx, long since, Head head) {
        List<Entry> found = tx.list(
                "SELECT * FROM feed WHERE version > ? ORDER BY version LIMIT " + (pageRows + 1), Entry::read, since);
        if (found.isEmpty()) {
            throw new IllegalStateException("The feed has no row at its version " + head.version());
        }
        boolean more = found.size() > pageRows;
        List<Entry> entries = more ? found.subList(0, pageRows) : found;

        return new Delta(
                entries.getLast().version(),
                more ? null : entries.getLast().digestAfter(),
                payloads(entries, Entry.Kind.USER, FeedUser.class),
                payloads(entries, Entry.Kind.CREDENTIAL, FeedCredential.class),
                entries.stream()
                        .filter(entry -> entry.kind() != Entry.Kind.REMOVAL)
                        .collect(toMap(Entry::id, Entry::hash)),
                entries.stream()
                        .filter(entry -> entry.kind() == Entry.Kind.REMOVAL)
                        .map(Entry::id)
                        .toList());
    }

    private static <T> List<T> payloads(List<Entry> entries, Entry.Kind kind, Class<T> type) {
        return entries.stream()
                .filter(entry -> entry.kind() == kind)
                .map(entry -> Json.read(requireNonNull(entry.payload()), type))
                .toList();
    }
}
