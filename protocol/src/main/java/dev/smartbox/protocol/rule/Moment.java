package dev.smartbox.protocol.rule;

import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * Time as a kiosk knows it.
 *
 * @param trusted whether {@code now} has been confirmed since the machine booted
 * @param lastSyncAt when the cache was last caught up, if ever
 */
public record Moment(
        Instant now, boolean trusted, ZoneId zone, @Nullable Instant lastSyncAt) {}
