package dev.smartbox.hub.feed;

import dev.smartbox.hub.db.Row;
import dev.smartbox.protocol.wire.Digest;

/**
 * Where the feed stands.
 *
 * @param settingsVersion rises when something that pages carry beside their rows has changed for some kiosk
 */
public record Head(long version, Digest digest, long settingsVersion) {
    static Head read(Row row) {
        return new Head(row.number("version"), new Digest(row.number("digest")), row.number("settings_version"));
    }

    boolean isAheadOf(Head other) {
        return version > other.version || settingsVersion > other.settingsVersion;
    }
}
