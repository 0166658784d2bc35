package dev.smartbox.kiosk.cache;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The answer to one look-up, with the terms and the age of the same state of the cache. */
public record CacheLookup(
        FeedSettings feedSettings,
        @Nullable Instant lastSyncAt,
        @Nullable CacheMatch match) {}
