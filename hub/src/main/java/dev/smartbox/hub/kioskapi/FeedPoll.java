package dev.smartbox.hub.kioskapi;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.feed.FeedDelta;
import dev.smartbox.hub.feed.FeedHead;
import dev.smartbox.hub.feed.FeedReader;
import dev.smartbox.hub.feed.FeedWatch;
import dev.smartbox.hub.kiosks.Heartbeats;
import dev.smartbox.hub.kiosks.PolledKiosk;
import dev.smartbox.hub.kiosks.SettingsConfirmation;
import dev.smartbox.hub.site.Site;
import dev.smartbox.hub.site.Tokens;
import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Input;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.protocol.wire.CommandOffer;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.KioskFeatures;
import dev.smartbox.protocol.wire.KioskSettings;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Answers {@code GET /machines/me/sync}, at once or when there is something to say. */
public final class FeedPoll {
    private static final int MAX_PROCESS = 64;

    /** The feed's head, and the kiosk's own settings as of that head or later. */
    private record PollState(FeedHead head, PolledKiosk kiosk, KioskSettings settings, String tag) {
        boolean revoked() {
            return kiosk.ended();
        }
    }

    private final Database database;
    private final Site site;
    private final FeedReader reader;
    private final FeedWatch watch;
    private final Heartbeats heartbeats;
    private final Clock clock;
    private final SharedSetups setups;

    public FeedPoll(
            Database database, Site site, FeedReader reader, FeedWatch watch, Heartbeats heartbeats, Clock clock) {
        this.database = database;
        this.site = site;
        this.reader = reader;
        this.watch = watch;
        this.heartbeats = heartbeats;
        this.clock = clock;
        setups = new SharedSetups(database, clock);
    }

    /** @param takesLastUploads is asked if the kiosk is revoked */
    Reply answer(Call call, BooleanSupplier takesLastUploads) {
        long since = call.number("since", 0, Long.MAX_VALUE, 0);
        long wait = Math.min(call.number("wait", 0, Long.MAX_VALUE, 0), FeedPage.MAX_WAIT.toSeconds());
        long deadline = System.nanoTime() + Duration.ofSeconds(wait).toNanos();
        KioskFeatures features = Refusal.unlessValid(
                "bad_features", () -> KioskFeatures.parse(call.query("features").orElse("")));
        String tokenHash = Tokens.hash(call.bearerToken().orElseThrow());
        PollState state = read(tokenHash, features);
        if (state.revoked()) {
            return isOfFirstRelease(call) && takesLastUploads.getAsBoolean()
                    ? Reply.json(emptyingPage(state, since))
                    : revoked();
        }
        heartbeats.heard(
                call.actor().id(),
                call.number("applied", 0, Long.MAX_VALUE, since),
                Input.textOrEmpty("process", call.query("process").orElse(""), MAX_PROCESS));
        if (since > state.head().version()) {
            heartbeats.sawRestore();
        }
        String knownTag = call.query("settings").orElse(state.tag());
        noteSettings(call, features, state);
        boolean woken = false;
        while (wait > 0 && hasNoNews(state, since, knownTag)) {
            long until = state.kiosk().setup().dependsOnTime() ? nextMinuteOr(deadline) : deadline;
            FeedHead head = watch.awaitBeyond(state.head(), until).orElse(null);
            if (head != null) {
                state = woken(state, head, tokenHash, features);
                woken = true;
            } else if (until != deadline && System.nanoTime() - until >= 0) {
                state = state(state.head(), state.kiosk(), features);
            } else {
                break;
            }
            noteSettings(call, features, state);
        }

        if (state.revoked()) {
            return revoked();
        }
        return Reply.json(
                page(state, woken ? reader.sharedAfter(since, state.head()) : reader.after(since, state.head())));
    }

    /** A kiosk sends the tag of the settings that it has saved. */
    private void noteSettings(Call call, KioskFeatures features, PollState state) {
        if (!state.revoked()) {
            heartbeats.sawSettings(
                    call.actor().id(),
                    call.query("settings").equals(Optional.of(state.tag()))
                            ? SettingsConfirmation.has(features, state.kiosk().setup(), state.head())
                            : SettingsConfirmation.unknown(features, state.head()));
        }
    }

    private long nextMinuteOr(long deadline) {
        Instant now = clock.instant();
        long next = System.nanoTime()
                + Duration.between(now, now.truncatedTo(ChronoUnit.MINUTES).plusSeconds(60))
                        .toNanos();
        return next - deadline < 0 ? next : deadline;
    }

    /** For work that can wait until a change has reached the kiosks, such as the next polls of the first to get it. */
    public void giveWay() {
        setups.giveWay();
    }

    Reply revoked() {
        return KioskGate.revoked(site);
    }

    /** Whether the poll is that of a 1.0.0 kiosk which has had a page before. */
    private static boolean isOfFirstRelease(Call call) {
        return call.query("features").isEmpty()
                && call.query("applied").isPresent()
                && call.query("settings").isPresent();
    }

    /**
     * A 1.0.0 kiosk uploads only after a good poll, and sends nothing after a 410. This page has no rule and no rows, so
     * the kiosk refuses everyone and empties its cache. It then uploads, and hears of its revocation in that reply.
     */
    private FeedPage emptyingPage(PollState state, long since) {
        FeedHead nothing = new FeedHead(since, Digest.EMPTY, 0);
        KioskSettings settings = new KioskSettings(site.zone(), state.settings().machineName(), null, null);
        return page(new PollState(nothing, state.kiosk(), settings, settings.tag()), reader.after(since, nothing));
    }

    private boolean hasNoNews(PollState state, long since, String knownTag) {
        return state.head().version() == since
                && !state.revoked()
                && state.tag().equals(knownTag)
                && state.kiosk().offersAt(clock.instant()).isEmpty();
    }

    private PollState read(String tokenHash, KioskFeatures features) {
        return database.read(tx -> {
            FeedHead head = reader.head(tx);
            return state(
                    head,
                    setups.findIfCurrent(tokenHash, head)
                            .or(() -> PolledKiosk.byToken(tx, tokenHash, clock.instant()))
                            .orElseThrow(() -> Refusal.noCredentials("kiosk")),
                    features);
        });
    }

    private PollState woken(PollState before, FeedHead head, String tokenHash, KioskFeatures features) {
        return head.settingsVersion() == before.head().settingsVersion()
                ? new PollState(head, before.kiosk(), before.settings(), before.tag())
                : setups.find(tokenHash, head)
                        .map(kiosk -> state(head, kiosk, features))
                        .orElseGet(() -> read(tokenHash, features));
    }

    /** A kiosk that takes no commands is offered none. */
    private PollState state(FeedHead head, PolledKiosk kiosk, KioskFeatures features) {
        KioskSettings settings =
                kiosk.setup().settingsFor(features, clock.instant().atZone(site.zone()));
        boolean takesCommands = features.has(KioskFeatures.COMMANDS) && !kiosk.ended();
        return new PollState(
                head,
                takesCommands ? kiosk : new PolledKiosk(kiosk.ended(), kiosk.setup(), List.of()),
                settings,
                settings.tag());
    }

    private FeedPage page(PollState state, FeedDelta delta) {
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
                delta.users(),
                delta.credentials(),
                delta.hashes(),
                delta.removed(),
                commands.isEmpty() ? null : commands);
    }
}
