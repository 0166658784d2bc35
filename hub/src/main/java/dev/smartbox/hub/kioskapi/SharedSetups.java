package dev.smartbox.hub.kioskapi;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.feed.FeedHead;
import dev.smartbox.hub.kiosks.PolledKiosk;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;

/** What is in force at every kiosk. The polls that one change wakes share one query for it, instead of making one each. */
final class SharedSetups {
    private record Snapshot(long settingsVersion, Map<String, PolledKiosk> byToken) {}

    private final Database database;
    private final Clock clock;
    private final ReentrantLock reading = new ReentrantLock();
    private volatile Snapshot last = new Snapshot(-1, Map.of());

    SharedSetups(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** As of this head or later. Nothing if the token has ended. */
    Optional<PolledKiosk> find(String tokenHash, FeedHead head) {
        Snapshot known = last;
        return Optional.ofNullable((known.settingsVersion() >= head.settingsVersion() ? known : read(head))
                .byToken()
                .get(tokenHash));
    }

    private Snapshot read(FeedHead head) {
        reading.lock();
        try {
            if (last.settingsVersion() < head.settingsVersion()) {
                last = new Snapshot(head.settingsVersion(), database.read(tx -> PolledKiosk.all(tx, clock.instant())));
            }
            return last;
        } finally {
            reading.unlock();
        }
    }
}
