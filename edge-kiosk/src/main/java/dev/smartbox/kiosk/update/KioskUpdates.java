package dev.smartbox.kiosk.update;

import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.link.HubDownloads;
import dev.smartbox.kiosk.store.FolderKeys;
import dev.smartbox.program.Failure;
import dev.smartbox.program.Loop;
import dev.smartbox.program.Version;
import dev.smartbox.protocol.text.Message;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Asks the updater for the wanted version while nobody uses the kiosk, and says why it has not come. */
public final class KioskUpdates implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KioskUpdates.class.getName());
    private static final Duration LOOK_EVERY = Duration.ofSeconds(1);
    private static final Duration TO_ANSWER = Duration.ofMinutes(2);

    private final UpdateSettings settings;
    private final @Nullable UpdaterFolder folder;
    private final Journal journal;
    private final HubDownloads hub;
    private final Cache cache;
    private final KioskUse use;
    private final Supplier<Duration> uptime;
    private final String running = Version.current();
    private final Loop loop = new Loop("update", () -> {
        step();
        return LOOK_EVERY;
    });

    private volatile @Nullable Message fault;
    private boolean eventsCarried;
    private @Nullable String wanted;
    private @Nullable RepositoryRelay relay;
    private @Nullable Duration unansweredSince;

    /**
     * Null if the next request need not wait. A start counts as a try. Otherwise a failure that restarts the kiosk
     * would repeat with no pause.
     */
    private @Nullable Duration lastTry;

    /** Make it before the first swipe, since it carries the journal's entries and the feed's pages through a trial. */
    public KioskUpdates(
            UpdateSettings settings,
            Journal journal,
            Cache cache,
            Supplier<FolderKeys> keys,
            HubDownloads hub,
            KioskUse use,
            Supplier<Duration> uptime) {
        this.settings = settings;
        this.journal = journal;
        this.hub = hub;
        this.cache = cache;
        this.use = use;
        this.uptime = uptime;
        folder = settings.folder() == null ? null : new UpdaterFolder(settings.folder());
        eventsCarried = folder == null || folder.carryEvents(journal);
        if (folder != null) {
            new TrialPages(folder, cache, keys).carry(running);
        }
        lastTry = uptime.get();
        use.atEachSwipe(loop::wake);
    }

    public void start() {
        loop.start();
    }

    public Optional<Message> fault() {
        return Optional.ofNullable(fault);
    }

    /** Whether the kiosk may restart with a new data key now: no trial is open, and nobody would be disturbed. */
    public boolean allowsNewKey() {
        return !settings.hasOpenTrial() && use.isQuietFor(settings.quiet());
    }

    /** One round of the loop. */
    public synchronized void step() {
        String version = cache.feedSettings()
                .map(known -> known.kiosk().softwareVersion())
                .filter(named -> !named.equals(running))
                .orElse(null);
        if (!Objects.equals(version, wanted)) {
            // An admin who clears the version and sets it again gets a new try at once.
            lastTry = wanted == null ? lastTry : null;
            wanted = version;
            unansweredSince = null;
        }
        if (folder == null) {
            fault = version == null ? null : Message.of("fault.update-failed.no-updater", version);
            return;
        }
        eventsCarried = eventsCarried || folder.carryEvents(journal);
        if (version == null) {
            fault = null;
            closeRelay();
            folder.withdraw();
            return;
        }
        try {
            if (relay == null) {
                relay = new RepositoryRelay(hub, settings.relayPort());
            }
            fault = pursue(version, folder).orElse(null);
        } catch (IOException portInUse) {
            fault = Message.of("fault.update-failed.port", version, String.valueOf(settings.relayPort()));
        } catch (Failure notWritten) {
            LOG.log(Level.FINE, "The request for an update was not written", notWritten);
            fault = Message.of("fault.update-failed.no-room", version);
        }
    }

    private Optional<Message> pursue(String version, UpdaterFolder updater) {
        Duration now = uptime.get();
        Optional<UpdaterStatus> latest = updater.status();
        Optional<UpdaterStatus> answer =
                latest.filter(status -> status.version().equals(version));
        if (answer.isPresent() || latest.filter(UpdaterStatus::isAtWork).isPresent()) {
            unansweredSince = null;
        }

        if (!eventsCarried || !use.isQuietFor(settings.quiet())) {
            updater.withdraw();
            unansweredSince = null;
        } else if (answer.isEmpty()
                || answer.get().isReady()
                || lastTry == null
                || hasPassed(settings.retry(), lastTry)) {
            updater.request(version);
            lastTry = now;
            unansweredSince = unansweredSince == null ? now : unansweredSince;
        }

        return unansweredSince != null && hasPassed(TO_ANSWER, unansweredSince)
                ? Optional.of(Message.of("fault.update-failed.no-updater", version))
                : answer.flatMap(UpdaterStatus::fault);
    }

    private boolean hasPassed(Duration time, Duration since) {
        return uptime.get().minus(since).compareTo(time) >= 0;
    }

    private synchronized void closeRelay() {
        if (relay != null) {
            relay.close();
            relay = null;
        }
    }

    @Override
    public void close() {
        loop.close();
        closeRelay();
    }
}
