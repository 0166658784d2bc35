package dev.smartbox.protocol.wire;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One row of the feed. User ids and credential ids never collide. */
public sealed interface FeedRow permits FeedUser, FeedCredential {
    String id();

    /** The first instant at which the person or the card no longer works. */
    @Nullable
    Instant validUntil();
}
