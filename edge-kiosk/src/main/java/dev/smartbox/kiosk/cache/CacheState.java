package dev.smartbox.kiosk.cache;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.smartbox.kiosk.store.Sql;
import dev.smartbox.protocol.wire.FeedPage;
import java.nio.ByteBuffer;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The state of the cache apart from its rows. It is saved in the same transaction as the rows.
 *
 * @param live the copy that swipes are decided by
 * @param next the copy that a rebuild is filling
 * @param inDoubt whether the live copy is known to differ from the hub's, or a technician asked for a rebuild
 * @param feedSettings missing until the first page
 * @param lastSyncAt the hub's time when the live copy was last caught up
 */
public record CacheState(
        CacheCopy live,
        @Nullable CacheCopy next,
        boolean inDoubt,
        @JsonProperty("terms") @Nullable FeedSettings feedSettings,
        @Nullable Instant lastSyncAt) {
    static final String NOTE = "state";
    static final CacheState EMPTY = new CacheState(CacheCopy.empty(CacheCopy.Table.ROWS_A), null, false, null, null);

    /** A rebuild that an earlier release began is dropped if its rows lack a field. */
    public CacheState {
        next = next == null || next.lacksFields() ? null : next;
    }

    /** Whether a rebuild is waiting or under way. */
    public boolean needsRebuild() {
        return inDoubt || live.lacksFields();
    }

    /** Whether the page says that the hub has just what this state has. */
    boolean isConfirmedBy(FeedPage page) {
        return !page.more()
                && page.users().isEmpty()
                && page.credentials().isEmpty()
                && page.removed().isEmpty()
                && page.version() == live.version()
                && live.digest().equals(page.digest())
                && FeedSettings.of(page).equals(feedSettings);
    }

    static CacheState read(Sql sql) {
        return sql.note(NOTE, CacheState.class).orElse(EMPTY);
    }

    /** Parses the state only when it has changed, so that a swipe does not parse the rule. Any thread may use it. */
    static final class Memo {
        private record Parsed(ByteBuffer stored, CacheState state) {}

        private volatile Parsed latest = new Parsed(ByteBuffer.allocate(0), EMPTY);

        CacheState read(Sql sql) {
            return sql.storedNote(NOTE)
                    .map(stored -> parse(sql, ByteBuffer.wrap(stored)))
                    .orElse(EMPTY);
        }

        /** Reads give this time of the last sync, until another state is saved. */
        void syncedAt(Sql sql, Instant time) {
            sql.storedNote(NOTE).map(ByteBuffer::wrap).ifPresent(stored -> {
                CacheState saved = parse(sql, stored);
                latest = new Parsed(
                        stored, new CacheState(saved.live, saved.next, saved.inDoubt, saved.feedSettings, time));
            });
        }

        private CacheState parse(Sql sql, ByteBuffer stored) {
            Parsed parsed = latest;
            if (!parsed.stored().equals(stored)) {
                parsed = new Parsed(stored, CacheState.read(sql));
                latest = parsed;
            }
            return parsed.state();
        }
    }

    void save(Sql sql) {
        sql.putNote(NOTE, this);
    }
}
