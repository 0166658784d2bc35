package dev.smartbox.kiosk.link;

import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.program.Loop;
import dev.smartbox.protocol.wire.KioskReport;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Uploads after each decision and at each sync interval. It also reports changes of status, and deletes old entries.
 */
public final class UploadLoop implements AutoCloseable {
    private static final Duration CHECK_EVERY = Duration.ofSeconds(1);

    private final JournalUploader uploads;
    private final FeedFetcher feed;
    private final Journal journal;
    private final KioskClock clock;
    private final Supplier<KioskReport> health;
    private final Duration interval;
    private final Loop loop = new Loop("upload", this::step);
    private final Retries retry = new Retries(Duration.ofMillis(500), Duration.ofSeconds(10));
    private @Nullable Duration lastTick;
    private @Nullable KioskReport reported;
    private boolean wasOnline;
    private boolean wasRevoked;
    private boolean more;

    public UploadLoop(
            JournalUploader uploads,
            FeedFetcher feed,
            Journal journal,
            KioskClock clock,
            Supplier<KioskReport> health,
            Duration interval) {
        this.uploads = uploads;
        this.feed = feed;
        this.journal = journal;
        this.clock = clock;
        this.health = health;
        this.interval = interval;
    }

    public void start() {
        loop.start();
    }

    public void wake() {
        loop.wake();
    }

    private Duration step() {
        clock.saveIfDue();
        boolean online = feed.offlineBecause().isEmpty();
        boolean revoked = uploads.isRevoked();
        boolean tick = isTick((online && !wasOnline) || (revoked && !wasRevoked));
        wasOnline = online;
        wasRevoked = revoked;
        if (tick) {
            journal.recover();
            reported = null;
        } else if (!online && !more) {
            // Only the feed loop retries the connection. It wakes this loop when the hub is back.
            return CHECK_EVERY;
        }

        JournalUploader.Result result = tick || more || journal.pending() > 0 ? upload() : JournalUploader.Result.DONE;
        more = result == JournalUploader.Result.MORE;
        if (!reportIfChanged() || result == JournalUploader.Result.OFFLINE) {
            return online ? retry.nextWithJitter() : CHECK_EVERY;
        }
        retry.reset();
        if (tick && online) {
            prune();
        }
        return more ? Duration.ZERO : CHECK_EVERY;
    }

    /** If the journal cannot store a receipt, the loop goes on, so that it can report that fault to the hub. */
    private JournalUploader.Result upload() {
        try {
            return uploads.uploadOnce();
        } catch (StoreFailure reportedAsFault) {
            return JournalUploader.Result.OFFLINE;
        }
    }

    private boolean isTick(boolean atOnce) {
        Duration now = clock.read().uptime();
        if (atOnce || lastTick == null || now.minus(lastTick).abs().compareTo(interval) >= 0) {
            lastTick = now;
            return true;
        }
        return false;
    }

    private boolean reportIfChanged() {
        KioskReport report = health.get();
        if (!report.equals(reported) && uploads.report(report)) {
            reported = report;
        }
        return report.equals(reported);
    }

    /** By whole hours, so that one write deletes many entries. */
    private void prune() {
        boolean found;
        do {
            found = clock.settledTime()
                    .map(time -> time.truncatedTo(ChronoUnit.HOURS))
                    .filter(journal::prune)
                    .isPresent();
        } while (found);
    }

    @Override
    public void close() {
        loop.close();
    }
}
