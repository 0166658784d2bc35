package dev.smartbox.kiosk;

import dev.smartbox.kiosk.cache.CacheState;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.store.KioskDatabase;
import dev.smartbox.kiosk.swipe.SwipeResult;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;

/**
 * Most of a start is the first use of H2 and of Jackson. This does that on the other cores, while the main thread reads
 * the command line and the settings. It touches no file.
 */
final class Preloading {
    private Preloading() {}

    static void start() {
        Thread.ofPlatform().name("preload-h2").daemon().start(KioskDatabase::preload);
        Thread.ofPlatform().name("preload-json").daemon().start(() -> {
            Json.prepareToRead(Membership.class, CacheState.class, Rule.class, FeedCredential.class, FeedUser.class);
            Json.prepareToWrite(KioskEvent.class, SwipeResult.class);
        });
    }
}
