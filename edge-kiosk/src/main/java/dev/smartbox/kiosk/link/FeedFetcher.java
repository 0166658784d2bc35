package dev.smartbox.kiosk.link;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.cache.Cache.Progress;
import dev.smartbox.kiosk.cache.CacheCopy;
import dev.smartbox.kiosk.cache.CacheState;
import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.link.HubConnection.ActiveLink;
import dev.smartbox.kiosk.link.HubLink.Poll;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.CommandOffer;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.HandedNotes;
import dev.smartbox.protocol.wire.NotePage;
import dev.smartbox.protocol.wire.SealedNote;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Fetches the next page that the cache needs, and hands it over. Any thread may call it. */
public final class FeedFetcher {
    private static final Logger LOG = Logger.getLogger(FeedFetcher.class.getName());

    /** The newest removals are at the end of the feed, so a long rebuild also asks for the end regularly. */
    private static final int REBUILD_PAGES_PER_DELTA = 4;

    private static final Message NOT_ASKED = Message.of("link.not-asked");
    private static final Message REVOKED = Message.of("link.revoked");

    private final HubConnection connection;
    private final Cache cache;
    private final Journal journal;
    private final NoteFile notes;
    private final KioskClock clock;
    private final RebuildPace pace;
    private volatile @Nullable Message offlineBecause = NOT_ASKED;
    private final AtomicReference<List<CommandOffer>> commands = new AtomicReference<>(List.of());

    /** Counts what was done to the cache. A page that was asked for at an earlier count may be stale, and is dropped. */
    private long changes;

    private int rebuildPages;

    /** The result of one request. */
    public enum Result {
        /** There is more to fetch at once. */
        MORE,
        CAUGHT_UP,
        /** The cache follows the hub, but differs from it; the next rebuild is not due yet. */
        IN_DOUBT,
        OFFLINE
    }

    record Request(ActiveLink active, Poll poll, boolean forRebuild, long changes) {
        /** The request that will follow, if this one's page is applied and nothing else happens. */
        Request after(FeedPage page) {
            return new Request(
                    active,
                    new Poll(
                            page.version(),
                            poll.applied(),
                            page.settingsTag(),
                            page.notes() == null
                                    ? poll.lastNote()
                                    : page.notes().last(),
                            Duration.ZERO),
                    forRebuild,
                    changes + 1);
        }

        /** Whether the other's page will do for this one. It then cannot be older than a page that was applied. */
        boolean isAnsweredLike(Request other) {
            return active.equals(other.active)
                    && poll.since() == other.poll.since()
                    && poll.lastNote().equals(other.poll.lastNote())
                    && changes == other.changes;
        }

        FeedPage send() {
            return fetch(active, poll);
        }
    }

    public FeedFetcher(HubConnection connection, Cache cache, Journal journal, NoteFile notes, KioskClock clock) {
        this.notes = notes;
        this.connection = connection;
        this.cache = cache;
        this.journal = journal;
        this.clock = clock;
        pace = new RebuildPace(() -> clock.read().uptime());
    }

    /** Empty while the kiosk is online. */
    public Optional<Message> offlineBecause() {
        return connection.membership().revoked() ? Optional.of(REVOKED) : Optional.ofNullable(offlineBecause);
    }

    /** The commands that the last page offered. Each call gives them once. */
    List<CommandOffer> takeCommands() {
        return commands.getAndSet(List.of());
    }

    /** One request that the hub answers at once. */
    public Result syncOnce() {
        return syncOnce(Duration.ZERO, request -> Optional.of(request.send()));
    }

    /** Empty if the hub accepts the kiosk's token. The page is dropped, so the disk and other syncs do not matter. */
    public Optional<Message> tryToken() {
        ActiveLink active = connection.active();
        if (active.membership().revoked()) {
            return Optional.of(REVOKED);
        }
        long live = cache.state().live().version();
        try {
            fetch(
                    active,
                    new Poll(live, live, null, notes.last(active.membership().siteId()), Duration.ZERO));
            return Optional.empty();
        } catch (HubFailure failure) {
            connection.noteFailure(active, failure);
            return Optional.of(connection.membership().revoked() ? REVOKED : failure.reason());
        }
    }

    /** Repeats requests until there is nothing more to fetch. */
    public Result catchUp() {
        Result result;
        do {
            result = syncOnce();
        } while (result == Result.MORE);
        return result;
    }

    /** Asks for a rebuild that starts at once, even soon after another one. */
    public void askForRebuild() {
        synchronized (connection) {
            cache.markInDoubt();
            pace.reset();
            changes++;
        }
    }

    /** @param sending gives nothing if it stopped waiting */
    Result syncOnce(Duration maxWait, Function<Request, Optional<FeedPage>> sending) {
        Request request = nextRequest(maxWait);
        if (request.active().membership().revoked()) {
            return Result.OFFLINE;
        }
        try {
            return sending.apply(request)
                    .map(page ->
                            page.notes() != null && page.notes().handBack() ? handBack(request) : take(request, page))
                    .orElse(Result.MORE);
        } catch (HubFailure failure) {
            connection.noteFailure(request.active(), failure);
            if (request.active().equals(connection.active())) {
                goOffline(failure.reason());
            }
            return Result.OFFLINE;
        }
    }

    private static FeedPage fetch(ActiveLink active, Poll poll) {
        FeedPage page = active.link().sync(poll);
        if (!page.siteId().equals(active.membership().siteId())) {
            throw HubFailure.otherSite();
        }
        if (page.more() && page.version() == poll.since()) {
            throw HubFailure.because("link.feed-stuck");
        }
        return page;
    }

    private Request nextRequest(Duration maxWait) {
        synchronized (connection) {
            CacheState state = cache.state();
            String lastNote = notes.last(connection.membership().siteId());
            OptionalLong unsaved = cache.resumeUnsavedAt();
            if (unsaved.isPresent()) {
                // No rebuild starts now, because the older pages in memory would later hide its rows.
                Poll poll = new Poll(unsaved.getAsLong(), state.live().version(), null, lastNote, Duration.ZERO);
                return new Request(connection.active(), poll, false, changes);
            }
            if (state.needsRebuild() && state.next() == null && pace.untilDue().isZero()) {
                LOG.info(
                        state.inDoubt()
                                ? "Rebuilding the cache"
                                : "Rebuilding the cache, because this version reads new fields");
                pace.begun();
                cache.beginRebuild();
                changes++;
                rebuildPages = 0;
                state = cache.state();
            }

            long live = state.live().version();
            String tag =
                    state.feedSettings() == null ? null : state.feedSettings().settingsTag();
            CacheCopy next = state.next();
            if (next != null && ++rebuildPages % (REBUILD_PAGES_PER_DELTA + 1) != 0) {
                return new Request(
                        connection.active(),
                        new Poll(next.version(), live, tag, lastNote, Duration.ZERO),
                        true,
                        changes);
            }
            Duration wait = state.needsRebuild()
                    ? Collections.min(List.of(maxWait, pace.untilDue().plusSeconds(1)))
                    : maxWait;
            return new Request(
                    connection.active(),
                    new Poll(live, live, tag, lastNote, next == null ? wait : Duration.ZERO),
                    false,
                    changes);
        }
    }

    /** The hub has lost notes, so its pages may start again what was stopped. None is applied until it has them back. */
    private Result handBack(Request request) {
        String siteId = request.active().membership().siteId();
        long before;
        List<SealedNote> kept;
        synchronized (connection) {
            if (isStale(request)) {
                return Result.MORE;
            }
            before = ++changes;
            kept = notes.newestFirst(siteId);
        }
        LOG.info("The hub lacks this kiosk's last note of a stop, so the notes are handed back: " + kept.size());
        String place = NotePage.NONE;
        int from = 0;
        do {
            int to = Math.min(kept.size(), from + HandedNotes.MAX_NOTES);
            HandedNotes.Taken taken = request.active().link().handBack(new HandedNotes(place, kept.subList(from, to)));
            if (!taken.siteId().equals(siteId)) {
                throw HubFailure.otherSite();
            }
            place = taken.last();
            from = to;
        } while (from < kept.size());
        synchronized (connection) {
            // Another thread may have done the same, and have kept newer notes since.
            if (changes == before && request.active().equals(connection.active())) {
                changes++;
                notes.keep(siteId, place, List.of(), null);
            }
        }
        return Result.MORE;
    }

    private boolean isStale(Request request) {
        return request.changes() != changes || !request.active().equals(connection.active());
    }

    private Result take(Request request, FeedPage page) {
        synchronized (connection) {
            if (isStale(request)) {
                return Result.MORE;
            }
            changes++;
            NotePage notePage = page.notes();
            if (notePage != null) {
                notes.keep(page.siteId(), notePage.last(), notePage.notes(), notePage.keptSince());
            }
            clock.confirmByHub(page.serverTime(), cache::pinEnds);
            commands.set(requireNonNullElse(page.commands(), List.of()));
            try {
                return apply(request, page);
            } finally {
                goOnline();
            }
        }
    }

    private Result apply(Request request, FeedPage page) {
        long since = request.poll().since();
        boolean wasInDoubt = cache.state().inDoubt();
        Progress progress = request.forRebuild() ? cache.rebuild(since, page) : cache.follow(since, page);
        if (request.forRebuild() && progress == Progress.CAUGHT_UP) {
            LOG.info("The cache is rebuilt");
            if (wasInDoubt) {
                // The hub may have been restored from a backup, and may have lost events too.
                journal.resendAll();
            }
        }

        CacheState state = cache.state();
        if (progress == Progress.MORE
                || state.next() != null
                || (page.notes() != null && page.notes().more())) {
            return Result.MORE;
        }
        if (!state.needsRebuild()) {
            return Result.CAUGHT_UP;
        }
        return pace.untilDue().isZero() ? Result.MORE : Result.IN_DOUBT;
    }

    private void goOnline() {
        if (offlineBecause != null) {
            LOG.info("Online");
        }
        offlineBecause = null;
    }

    private void goOffline(Message because) {
        if (!because.equals(offlineBecause)) {
            LOG.warning("Offline, because " + because);
            // The offline limit counts from this time, also after a power cut.
            cache.saveSyncTime();
        }
        offlineBecause = because;
    }
}
