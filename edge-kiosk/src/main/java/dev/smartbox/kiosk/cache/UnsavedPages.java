package dev.smartbox.kiosk.cache;

import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedRow;
import dev.smartbox.protocol.wire.FeedUser;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pages that could not be written to disk. Swipes use them from memory, so a removed card stops working even on a full
 * disk.
 *
 * @param version how far the feed has been read
 * @param readAhead whether the next page should be asked for from there
 * @param caughtUpAt the hub's time when the feed was last read to its end
 */
record UnsavedPages(
        FeedSettings feedSettings,
        long version,
        boolean readAhead,
        @Nullable Instant caughtUpAt,
        Set<String> removed,
        Map<String, FeedUser> people,
        Map<String, FeedCredential> credentials) {

    private static final int MAX_ROWS = 50_000;

    static UnsavedPages before(FeedPage page) {
        return new UnsavedPages(FeedSettings.of(page), 0, false, null, Set.of(), Map.of(), Map.of());
    }

    /** A page holds the present state of each of its rows, so the later to arrive wins, whatever its version. */
    UnsavedPages plus(FeedPage page, boolean readOn) {
        Set<String> gone = new HashSet<>(removed);
        gone.addAll(page.removed());
        Stream.concat(page.users().stream(), page.credentials().stream()).forEach(row -> gone.remove(row.id()));

        return new UnsavedPages(
                FeedSettings.of(page),
                page.more() ? Math.max(version, page.version()) : page.version(),
                readOn && removed.size() + people.size() + credentials.size() < MAX_ROWS,
                page.more() || page.version() < version ? caughtUpAt : page.serverTime(),
                gone,
                merged(people, page.users(), page),
                merged(credentials, page.credentials(), page));
    }

    private static <R extends FeedRow> Map<String, R> merged(Map<String, R> held, List<R> changed, FeedPage page) {
        Map<String, R> rows = new HashMap<>(held);
        page.removed().forEach(rows::remove);
        changed.forEach(row -> rows.put(row.id(), row));
        return rows;
    }

    /** The saved state with the sync time of these pages. A copy that is in doubt keeps its old sync time. */
    CacheState over(CacheState saved) {
        return caughtUpAt == null || saved.inDoubt()
                ? saved
                : new CacheState(saved.live(), saved.next(), false, feedSettings, caughtUpAt);
    }

    Optional<CacheMatch> match(CredentialHash hash, CacheRows saved) {
        return credentials.values().stream()
                .filter(credential -> credential.valueHash().equals(hash))
                .findFirst()
                .or(() -> saved.credential(hash)
                        .filter(old -> !removed.contains(old.id()) && !credentials.containsKey(old.id())))
                .flatMap(credential ->
                        person(credential.userId(), saved).map(person -> new CacheMatch(credential, person)));
    }

    private Optional<FeedUser> person(String id, CacheRows saved) {
        return removed.contains(id)
                ? Optional.empty()
                : Optional.ofNullable(people.get(id)).or(() -> saved.person(id));
    }
}
