package dev.smartbox.hub.feed;

import dev.smartbox.hub.db.Row;
import dev.smartbox.protocol.wire.Digest;

/**
 * Where the feed stands.
 *
 * @param settingsVersion rises when something that pages carry beside their rows has changed for some kiosk
 */
public record FeedHead(long version, Digest digest, long settingsVersion) {
    static FeedHead read(Row row) {
        return new FeedHead(row.number("version"), new Digest(row.number("digest")), row.number("settings_version"));
    }

    boolean isAheadOf(FeedHead other) {
        return version > other.version || settingsVersion > other.settingsVersion;
    }
}
