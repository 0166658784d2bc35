package dev.smartbox.protocol.wire;

/** One row of the feed. User ids and credential ids never collide. */
public sealed interface FeedRow permits FeedUser, FeedCredential {
    String id();
}
