package dev.smartbox.hub.people.feed;

import static java.util.Objects.requireNonNull;

import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.Json;
import org.jspecify.annotations.Nullable;

/** One row of the table. A removal has no payload, and its hash is zero. */
record FeedEntry(String id, Kind kind, @Nullable String payload, long version, Digest hash, Digest digestAfter) {
    enum Kind {
        USER,
        CREDENTIAL,
        REMOVAL
    }

    /** For a row of the kind {@code USER}. */
    PublishedPerson person() {
        return Json.read(requireNonNull(payload), PublishedPerson.class);
    }
}
