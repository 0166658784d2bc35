package dev.smartbox.hub.people.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.PoolShare;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.Json;
import io.helidon.common.LazyValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads the feed in pages. */
public final class FeedReader {
    /** A kiosk refuses a reply of more than 8 MB, and has little memory to read one in. */
    private static final int PAGE_BYTES = 1024 * 1024;

    private static final int PAGES_KEPT = 12;

    /** A kiosk that lacks more versions than this is loading, and takes turns with the others. */
    private static final int FAR_BEHIND = 200;

    private record Asked(long since, FeedHead head) {}

    private final Database database;
    private final int pageRows;
    private final Map<Asked, LazyValue<FeedDelta>> recent = new LinkedHashMap<>();

    public FeedReader(Database database, int pageRows) {
        this.database = database;
        this.pageRows = pageRows;
    }

    public FeedHead head(Tx tx) {
        return FeedStore.head(tx);
    }

    /** It changes whenever someone is stopped. */
    public static long lastNote(Tx tx) {
        return FeedStore.head(tx).lastNote();
    }

    /** The person or visitor, if a kiosk that is up to date knows them. */
    public static Optional<PublishedPerson> user(Tx tx, String id) {
        return row(tx, id, FeedEntry.Kind.USER, PublishedPerson.class);
    }

    /** The card or PIN, if a kiosk that is up to date knows it. */
    public static Optional<FeedCredential> credential(Tx tx, String id) {
        return row(tx, id, FeedEntry.Kind.CREDENTIAL, FeedCredential.class);
    }

    private static <T> Optional<T> row(Tx tx, String id, FeedEntry.Kind kind, Class<T> type) {
        return FeedStore.payload(tx, id, kind).map(json -> Json.read(json, type));
    }

    /** What changed after {@code since}, given a head that was read before this call. Kiosks that ask alike share one query. */
    public FeedDelta after(long since, FeedHead head) {
        return head.version() <= since
                ? FeedDelta.nothingAt(head)
                : shared(new Asked(since, head)).get();
    }

    private synchronized LazyValue<FeedDelta> shared(Asked asked) {
        LazyValue<FeedDelta> page = recent.computeIfAbsent(asked, first -> LazyValue.create(() -> read(asked)));
        recent.keySet().removeIf(other -> asked.head().isAheadOf(other.head()));
        if (recent.size() > PAGES_KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return page;
    }

    private FeedDelta read(Asked asked) {
        Supplier<FeedDelta> query = () -> database.read(tx -> read(tx, asked.since(), asked.head()));
        return asked.head().version() - asked.since() > FAR_BEHIND ? PoolShare.FEED_LOADS.covers(query) : query.get();
    }

    /** One statement sees one state, so the last row's digest is true for exactly the rows that lead up to it. */
    private FeedDelta read(Tx tx, long since, FeedHead head) {
        List<FeedEntry> found = FeedStore.after(tx, since, pageRows + 1);
        if (found.isEmpty()) {
            throw new IllegalStateException("The feed has no row at its version " + head.version());
        }
        List<FeedEntry> entries = firstPage(found);
        boolean more = entries.size() < found.size();

        return new FeedDelta(
                entries.getLast().version(),
                more ? null : entries.getLast().digestAfter(),
                payloads(entries, FeedEntry.Kind.USER, PublishedPerson.class),
                payloads(entries, FeedEntry.Kind.CREDENTIAL, FeedCredential.class),
                entries.stream()
                        .filter(entry -> entry.kind() != FeedEntry.Kind.REMOVAL)
                        .collect(toMap(FeedEntry::id, FeedEntry::hash)),
                entries.stream()
                        .filter(entry -> entry.kind() == FeedEntry.Kind.REMOVAL)
                        .map(FeedEntry::id)
                        .toList(),
                head(tx).settingsVersion());
    }

    /** The first row is taken whatever its size, so that a kiosk always gets further. */
    private List<FeedEntry> firstPage(List<FeedEntry> found) {
        int rows = 0;
        long bytes = 0;
        while (rows < Math.min(pageRows, found.size())) {
            bytes += requireNonNullElse(found.get(rows).payload(), "").getBytes(UTF_8).length;
            if (rows > 0 && bytes > PAGE_BYTES) {
                break;
            }
            rows++;
        }
        return found.subList(0, rows);
    }

    private static <T> List<T> payloads(List<FeedEntry> entries, FeedEntry.Kind kind, Class<T> type) {
        return entries.stream()
                .filter(entry -> entry.kind() == kind)
                .map(entry -> Json.read(requireNonNull(entry.payload()), type))
                .toList();
    }
}
