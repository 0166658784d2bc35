package dev.smartbox.hub.kiosks.api;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.SharedLookup;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.site.Tokens;
import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.base.web.TypedReply;
import dev.smartbox.hub.kiosks.Heartbeats;
import dev.smartbox.hub.kiosks.KioskSetupQueries;
import dev.smartbox.hub.kiosks.KioskViews;
import dev.smartbox.hub.kiosks.PolledKiosk;
import dev.smartbox.hub.kiosks.SettingsConfirmation;
import dev.smartbox.hub.kiosks.UnknownKiosks;
import dev.smartbox.hub.people.feed.FeedDelta;
import dev.smartbox.hub.people.feed.FeedHead;
import dev.smartbox.hub.people.feed.FeedReader;
import dev.smartbox.hub.people.feed.FeedWatch;
import dev.smartbox.hub.people.stops.NotePlace;
import dev.smartbox.hub.people.stops.NoteReader;
import dev.smartbox.protocol.wire.CommandOffer;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.KioskSettings;
import dev.smartbox.protocol.wire.NotePage;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers {@code GET /machines/me/sync}, at once or when there is something to say. */
public final class FeedPoll {
    private static final int MAX_PROCESS = 64;

    /** The feed's newest head that the poll knows, and what the kiosk is to be told. */
    private record PollState(FeedHead head, PolledKiosk kiosk, KioskSettings settings, String tag) {
        boolean revoked() {
            return kiosk.ended();
        }
    }

    private final Site site;
    private final FeedReader reader;
    private final FeedWatch watch;
    private final Heartbeats heartbeats;
    private final Clock clock;
    private final NoteReader notes;
    private final KioskViews views;
    private final UnknownKiosks strangers;
    private final SharedLookup<PolledKiosk> kiosks;

    public FeedPoll(
            Database database,
            Site site,
            FeedReader reader,
            FeedWatch watch,
            Heartbeats heartbeats,
            NoteReader notes,
            KioskViews views,
            UnknownKiosks strangers,
            Clock clock) {
        this.views = views;
        this.notes = notes;
        this.strangers = strangers;
        this.site = site;
        this.reader = reader;
        this.watch = watch;
        this.heartbeats = heartbeats;
        this.clock = clock;
        kiosks = new SharedLookup<>(
                database,
                (tx, tokenHashes) -> KioskSetupQueries.byTokens(tx, tokenHashes, reader.head(tx), clock.instant()));
    }

    TypedReply<FeedPage> answer(Call call) {
        PolledKiosk kiosk = identify(call);
        long since = call.number("since", 0, Long.MAX_VALUE, 0);
        long wait = Math.min(call.number("wait", 0, Long.MAX_VALUE, 0), FeedPage.MAX_WAIT.toSeconds());
        long deadline = System.nanoTime() + Duration.ofSeconds(wait).toNanos();
        if (kiosk.ended()) {
            return TypedReply.failure(KioskGate.revoked(site));
        }
        if (isTooOld(call)) {
            noteHeartbeat(call, kiosk, 0, true);
            return Reply.json(emptyPage(call, kiosk, deadline));
        }

        if (!kiosk.hasPolled()) {
            views.firstPoll(kiosk.id(), since > 0);
            return answer(call);
        }
        PollState state = state(kiosk);
        Optional<String> lastNote = call.query("note");
        Optional<NotePlace> place = lastNote.flatMap(named -> notes.find(named, kiosk.head()));
        if (lastNote.isPresent() && place.isEmpty()) {
            // It is no heartbeat: a kiosk that cannot hand its notes back hears of no block, and must not look healthy.
            return Reply.json(page(state, reader.after(Long.MAX_VALUE, state.head()), NotePage.HAND_BACK));
        }
        noteHeartbeat(call, kiosk, call.number("applied", 0, Long.MAX_VALUE, since), false);
        if (since > state.head().version()) {
            heartbeats.sawRestore();
        }
        String knownTag = call.query("settings").orElse(state.tag());
        noteSettings(call, state);
        while (wait > 0 && hasNoNews(state, since, knownTag, place)) {
            FeedHead head = watch.awaitBeyond(state.head(), deadline).orElse(null);
            if (head == null) {
                break;
            }
            state = woken(call, state, head);
            noteSettings(call, state);
        }

        if (state.revoked()) {
            return TypedReply.failure(KioskGate.revoked(site));
        }
        FeedHead newest = state.head();
        FeedDelta rows = reader.after(since, newest);
        // The kiosk keeps a row until its hash changes, so the rule for its view must be no older than the row.
        if (rows.settingsVersion() != newest.settingsVersion()) {
            state = state(identify(call));
            if (state.revoked()) {
                return TypedReply.failure(KioskGate.revoked(site));
            }
            noteSettings(call, state);
        }
        // The rows may follow a rule that is newer than the head. The note of that edit must not come after them.
        FeedHead noted = place.isEmpty() || rows.users().isEmpty()
                ? newest
                : identify(call).head();
        return Reply.json(page(
                state,
                rows,
                place.flatMap(last -> notes.after(last, noted, rows)).orElse(null)));
    }

    /** A kiosk sends the tag of the settings that it has saved. */
    private void noteSettings(Call call, PollState state) {
        if (!state.revoked()) {
            heartbeats.sawSettings(
                    state.kiosk().id(),
                    call.query("settings").equals(Optional.of(state.tag()))
                            ? SettingsConfirmation.has(state.kiosk().setup(), state.head())
                            : SettingsConfirmation.sent(state.kiosk().setup(), state.head()));
        }
    }

    private void noteHeartbeat(Call call, PolledKiosk kiosk, long cacheVersion, boolean tooOld) {
        String process = Input.textOrEmpty("process", call.query("process").orElse(""), MAX_PROCESS);
        heartbeats.heard(kiosk.id(), kiosk.readAt(), cacheVersion, tooOld, process);
    }

    /** A 1.1.0 kiosk sends {@code features}. A 1.0.0 kiosk sends neither, and would ignore lockdowns and end dates. */
    private static boolean isTooOld(Call call) {
        return call.number("protocol", 1, Long.MAX_VALUE, 1) < FeedPage.PROTOCOL
                && call.query("features").isEmpty();
    }

    /**
     * With no rule and no rows, the kiosk refuses everyone. After an error it would go on admitting from its cache. A
     * kiosk that has this page already waits for it, or it would ask twice a second.
     */
    private FeedPage emptyPage(Call call, PolledKiosk kiosk, long deadline) {
        KioskSettings settings = kiosk.setup().settingsThatAdmitNobody(site.zone());
        if (call.query("settings").equals(Optional.of(settings.tag()))) {
            watch.awaitBeyond(kiosk.head(), deadline);
        }
        return page(
                new PollState(FeedHead.EMPTY, kiosk, settings, settings.tag()), reader.after(0, FeedHead.EMPTY), null);
    }

    private boolean hasNoNews(PollState state, long since, String knownTag, Optional<NotePlace> lastNote) {
        return state.head().version() == since
                && lastNote.filter(place -> place.isBehind(state.head())).isEmpty()
                && !state.revoked()
                && state.tag().equals(knownTag)
                && state.kiosk().offersAt(clock.instant()).isEmpty();
    }

    private PolledKiosk identify(Call call) {
        String token = call.bearerToken().orElseThrow(() -> Refusal.noCredentials("kiosk"));
        return kiosks.find(Tokens.hash(token)).orElseThrow(() -> {
            if (Tokens.looksRandom(token)) {
                strangers.heard(call.address());
            }
            return Refusal.noCredentials("kiosk");
        });
    }

    private PollState woken(Call call, PollState before, FeedHead head) {
        if (head.settingsVersion() == before.head().settingsVersion()) {
            return new PollState(head, before.kiosk(), before.settings(), before.tag());
        }
        return state(identify(call));
    }

    private PollState state(PolledKiosk kiosk) {
        KioskSettings settings = kiosk.setup().settingsAt(clock.instant().atZone(site.zone()));
        return new PollState(kiosk.head(), kiosk, settings, settings.tag());
    }

    private FeedPage page(PollState state, FeedDelta delta, @Nullable NotePage notePage) {
        List<CommandOffer> commands = state.kiosk().offersAt(clock.instant());
        return new FeedPage(
                site.id(),
                site.salt(),
                clock.instant(),
                state.settings(),
                state.tag(),
                delta.version(),
                delta.digest() == null,
                delta.digest(),
                delta.users().stream().map(state.kiosk().view()::of).toList(),
                delta.credentials(),
                delta.hashes(),
                delta.removed(),
                commands.isEmpty() ? null : commands,
                notePage);
    }
}
