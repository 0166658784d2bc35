package dev.smartbox.hub.kioskapi;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.feed.FeedHead;
import dev.smartbox.hub.kiosks.PolledKiosk;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/**
 * What is in force at every kiosk. The polls that one change wakes share one query for it, instead of making one each.
 * While many of them are being answered, less urgent work gives way.
 */
final class SharedSetups {
    /** With fewer polls than this, nothing needs to give way. */
    private static final int MANY = 200;

    private static final Duration QUIET_AFTER = Duration.ofMillis(100);
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final int MAX_PAUSES = 6;

    /** The first poll that needs it fills it. */
    private record Snapshot(
            long settingsVersion, CompletableFuture<Map<String, PolledKiosk>> byToken, AtomicInteger uses) {
        Snapshot(long settingsVersion) {
            this(settingsVersion, new CompletableFuture<>(), new AtomicInteger());
        }
    }

    private final Database database;
    private final Clock clock;
    private final AtomicReference<Snapshot> last = new AtomicReference<>(new Snapshot(-1));
    private volatile long lastUseNanos;

    SharedSetups(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** For a poll that was woken: as of this head or later. Nothing if the token has ended, or the shared query failed. */
    Optional<PolledKiosk> find(String tokenHash, FeedHead head) {
        Snapshot fresh = new Snapshot(head.settingsVersion());
        Snapshot snapshot =
                last.updateAndGet(known -> known.settingsVersion() >= fresh.settingsVersion() ? known : fresh);
        if (snapshot.equals(fresh)) {
            try {
                snapshot.byToken().complete(database.read(tx -> PolledKiosk.all(tx, clock.instant())));
            } finally {
                snapshot.byToken().complete(Map.of());
            }
        }
        PolledKiosk kiosk = snapshot.byToken().join().get(tokenHash);
        snapshot.uses().incrementAndGet();
        lastUseNanos = System.nanoTime();
        return Optional.ofNullable(kiosk);
    }

    /** For a new poll: what is known without a query. A command may have been started since, so it must be read again. */
    Optional<PolledKiosk> findIfCurrent(String tokenHash, FeedHead head) {
        Snapshot snapshot = requireNonNull(last.get());
        return Optional.ofNullable(snapshot.byToken().getNow(Map.of()).get(tokenHash))
                .filter(kiosk -> snapshot.settingsVersion() == head.settingsVersion()
                        && kiosk.commands().isEmpty());
    }

    /** Waits briefly while a change is on its way to many kiosks. */
    void giveWay() {
        for (int pauses = 0; pauses < MAX_PAUSES && isBusy(); pauses++) {
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private boolean isBusy() {
        return requireNonNull(last.get()).uses().get() >= MANY
                && System.nanoTime() - lastUseNanos < QUIET_AFTER.toNanos();
    }
}
