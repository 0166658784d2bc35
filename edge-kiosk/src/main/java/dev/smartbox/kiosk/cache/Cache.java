package dev.smartbox.kiosk.cache;

import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.KioskDatabase;
import dev.smartbox.kiosk.store.Sql;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedUser;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The live copy of the feed and, during a rebuild, the next one. Each page is one transaction, and a look-up reads the
 * last committed state without waiting for it. One thread at a time may change the cache.
 */
public final class Cache implements AutoCloseable {
    /** How long a sync that brought nothing new may stay in memory only, to spare the SD card. */
    public static final Duration SAVE_EVERY = Duration.ofMinutes(15);

    private static final Logger LOG = Logger.getLogger(Cache.class.getName());

    private final KioskDatabase database;
    private final CacheState.Memo savedState = new CacheState.Memo();
    private volatile UnsavedPages unsaved = UnsavedPages.NONE;
    private volatile @Nullable Consumer<FeedPage> copying;

    /** The state of a copy after a page was applied to it. */
    public enum Progress {
        MORE,
        CAUGHT_UP,
        /** The digest differs from the hub's, or the hub's version has gone back. */
        DIVERGED;

        static Progress of(CacheCopy before, CacheCopy after, FeedPage page) {
            if (page.version() < before.version()) {
                return DIVERGED;
            }
            if (page.more()) {
                return MORE;
            }
            return after.digest().equals(page.digest()) ? CAUGHT_UP : DIVERGED;
        }
    }

    public Cache(DataFolder folder) {
        database = new KioskDatabase(folder, "cache", new CacheLayout());
    }

    /** See {@link KioskDatabase#check}. */
    public void check() {
        database.check();
    }

    /** See {@link KioskDatabase#seal}. */
    public boolean seal() {
        return database.seal();
    }

    public CacheState state() {
        return unsaved.over(database.read(savedState::read));
    }

    /** Empty before the first page. */
    public Optional<FeedSettings> feedSettings() {
        return Optional.ofNullable(state().feedSettings());
    }

    /** When each visitor's PIN ends, by its credential's id. It reads every row. */
    public Map<String, Instant> pinEnds() {
        return database.read(sql -> {
            Map<String, Instant> ends = new HashMap<>();
            rows(sql, savedState.read(sql).live()).forEach(row -> {
                if (row.parsed() instanceof FeedCredential pin && pin.pass() != null) {
                    ends.put(pin.id(), pin.pass().validUntil());
                }
            });
            return ends;
        });
    }

    /** Empty before the first page. A credential whose person is missing is no match. */
    public Optional<CacheLookup> find(CredentialHash hash) {
        UnsavedPages newer = unsaved;
        return database.read(sql -> {
            CacheState state = newer.over(savedState.read(sql));
            CacheRows saved = rows(sql, state.live());
            Optional<CacheMatch> match = newer.over(
                            saved.withHash(hash),
                            FeedCredential.class,
                            card -> card.valueHash().equals(hash))
                    .flatMap(card -> newer.over(
                                    saved.withId(card.userId()),
                                    FeedUser.class,
                                    person -> person.id().equals(card.userId()))
                            .map(person -> new CacheMatch(card, person)));
            return Optional.ofNullable(state.feedSettings())
                    .map(feedSettings -> new CacheLookup(feedSettings, state.lastSyncAt(), match.orElse(null)));
        });
    }

    private static CacheRows rows(Sql sql, CacheCopy copy) {
        return new CacheRows(sql, copy.table());
    }

    /**
     * Applies a page to the live copy. A copy that differs from the hub's still takes pages, so that removals keep
     * arriving until a rebuild replaces it.
     *
     * @param since the version that the page was asked for with
     */
    public Progress follow(long since, FeedPage page) {
        copyIfNewer(page);
        UnsavedPages held = unsaved;
        if (held.readAhead() && since == held.version()) {
            unsaved = held.plus(page, page.more());
            return Progress.MORE;
        }

        if (held.isEmpty() && database.writeFault().isEmpty() && database.read(sql -> noteInMemory(sql, since, page))) {
            return Progress.CAUGHT_UP;
        }
        try {
            Progress progress = database.write(sql -> follow(sql, since, page));
            unsaved = page.more() && held.version() > page.version() ? held.plus(page, false) : UnsavedPages.NONE;
            return progress;
        } catch (StoreFailure failure) {
            unsaved = held.plus(page, page.more());
            throw failure;
        }
    }

    /**
     * The version to ask for next, while memory holds pages that could not be written. The kiosk alternates between
     * trying the disk again and reading to the end of the feed, where the newest removals are.
     */
    public OptionalLong resumeUnsavedAt() {
        UnsavedPages held = unsaved;
        return held.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(
                        held.readAhead() ? held.version() : state().live().version());
    }

    /**
     * Says whether the page only moves the time of the last sync a little ahead. A crash then loses that time, so the
     * kiosk takes its cache for older than it is, and never for newer.
     */
    private boolean noteInMemory(Sql sql, long since, FeedPage page) {
        CacheState onDisk = CacheState.read(sql);
        Instant savedAt = onDisk.lastSyncAt();
        boolean enough = savedAt != null
                && !page.serverTime().isBefore(savedAt)
                && page.serverTime().isBefore(savedAt.plus(SAVE_EVERY))
                && since == page.version()
                && onDisk.isConfirmedBy(page);
        if (enough) {
            savedState.syncedAt(sql, page.serverTime());
        }
        return enough;
    }

    /** Writes the time of the last sync, if only memory has it. A failure to write shows as a fault. */
    public void saveSyncTime() {
        try {
            if (database.read(sql -> !Objects.equals(
                    savedState.read(sql).lastSyncAt(), CacheState.read(sql).lastSyncAt()))) {
                database.change(sql -> savedState.read(sql).save(sql));
            }
        } catch (StoreFailure failure) {
            LOG.log(Level.FINE, "The time of the last sync was not saved", failure);
        }
    }

    private Progress follow(Sql sql, long since, FeedPage page) {
        CacheState state = savedState.read(sql);
        CacheCopy before = state.live();
        if (before.version() != since) {
            // The file was set aside since the page was asked for.
            return Progress.MORE;
        }

        CacheCopy live = rows(sql, before).apply(before, page).at(page.version());
        Progress progress = Progress.of(before, live, page);
        boolean inDoubt = state.inDoubt() || progress == Progress.DIVERGED;
        Instant lastSyncAt = progress == Progress.CAUGHT_UP ? page.serverTime() : state.lastSyncAt();
        new CacheState(live, state.next(), inDoubt, FeedSettings.of(page), lastSyncAt).save(sql);
        return progress;
    }

    /** From now on, each page that may hold news goes there too, before it is applied. */
    public void copyPagesTo(Consumer<FeedPage> copy) {
        copying = copy;
    }

    private void copyIfNewer(FeedPage page) {
        Consumer<FeedPage> copy = copying;
        if (copy != null && page.version() >= state().live().version()) {
            copy.accept(page);
        }
    }

    /**
     * Applies a copied page, unless this cache has been synced since. It counts as no sync, so the next one fetches the
     * same rows again.
     */
    public void takeCopied(FeedPage page) {
        database.change(sql -> {
            CacheState state = savedState.read(sql);
            FeedSettings settings = state.feedSettings();
            if (settings != null
                    && settings.siteId().equals(page.siteId())
                    && (state.lastSyncAt() == null || !page.serverTime().isBefore(state.lastSyncAt()))) {
                CacheCopy live = rows(sql, state.live()).apply(state.live(), page);
                new CacheState(live, state.next(), state.inDoubt(), FeedSettings.of(page), state.lastSyncAt())
                        .save(sql);
            }
        });
    }

    /** Asks for a rebuild. The request survives a restart. */
    public void markInDoubt() {
        database.change(sql -> {
            CacheState state = savedState.read(sql);
            new CacheState(state.live(), state.next(), true, state.feedSettings(), state.lastSyncAt()).save(sql);
        });
    }

    public void beginRebuild() {
        CacheCopy next = CacheCopy.empty(clearSpareTable());
        database.change(sql -> {
            CacheState state = savedState.read(sql);
            new CacheState(state.live(), next, state.inDoubt(), state.feedSettings(), state.lastSyncAt()).save(sql);
        });
    }

    /**
     * Applies a page to the next copy, and also to the live copy. The last page makes the next copy live in the same
     * transaction. If the digest then differs from the hub's, the next copy is dropped.
     */
    public Progress rebuild(long since, FeedPage page) {
        copyIfNewer(page);
        Progress progress = database.write(sql -> rebuild(sql, since, page));
        if (progress == Progress.CAUGHT_UP) {
            unsaved = UnsavedPages.NONE;
        }
        if (progress != Progress.MORE) {
            clearSpareTable();
        }
        return progress;
    }

    private Progress rebuild(Sql sql, long since, FeedPage page) {
        CacheState state = savedState.read(sql);
        CacheCopy before = state.next();
        if (before == null || before.version() != since) {
            return Progress.MORE;
        }

        CacheCopy next = rows(sql, before).apply(before, page).at(page.version());
        Progress progress = Progress.of(before, next, page);
        if (progress == Progress.CAUGHT_UP) {
            new CacheState(next, null, false, FeedSettings.of(page), page.serverTime()).save(sql);
        } else {
            CacheCopy live = rows(sql, state.live()).apply(state.live(), page);
            new CacheState(
                            live,
                            progress == Progress.MORE ? next : null,
                            state.inDoubt() || progress == Progress.DIVERGED,
                            FeedSettings.of(page),
                            state.lastSyncAt())
                    .save(sql);
        }
        return progress;
    }

    private CacheCopy.Table clearSpareTable() {
        return database.write(sql -> {
            CacheCopy.Table spare = savedState.read(sql).live().table().other();
            new CacheRows(sql, spare).clear();
            return spare;
        });
    }

    /** Forgets everyone. */
    public void erase() {
        unsaved = UnsavedPages.NONE;
        database.erase();
    }

    public List<Message> faults() {
        Optional<Message> damage = database.damaged()
                .path()
                .filter(file -> state().lastSyncAt() == null)
                .map(file -> Message.of("fault.cache-damaged", file));
        return Stream.concat(database.writeFault().stream(), damage.stream()).toList();
    }

    @Override
    public void close() {
        saveSyncTime();
        database.close();
    }
}
