package dev.smartbox.kiosk.cache;

import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedUser;

/** A credential and its holder, both in the cache. */
public record CacheMatch(FeedCredential credential, FeedUser person) {}
