package dev.smartbox.kiosk.cache;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The result of one look-up. The settings and the time of the last sync come from the same state of the cache. */
public record CacheLookup(
        FeedSettings feedSettings,
        @Nullable Instant lastSyncAt,
        @Nullable CacheMatch match) {}
