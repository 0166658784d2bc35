package dev.smartbox.kiosk.cache;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.smartbox.kiosk.store.Sql;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Everything about the cache but its rows. It commits with them.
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
    private static final String NOTE = "state";

    static CacheState read(Sql sql) {
        return sql.note(NOTE, CacheState.class)
                .orElseGet(() -> new CacheState(CacheCopy.empty(CacheCopy.Table.ROWS_A), null, false, null, null));
    }

    void save(Sql sql) {
        sql.putNote(NOTE, this);
    }
}
