package dev.smartbox.hub.kioskapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.feed.FeedDelta;
import dev.smartbox.hub.feed.FeedHead;
import dev.smartbox.hub.feed.FeedReader;
import dev.smartbox.hub.feed.FeedWatch;
import dev.smartbox.hub.kiosks.CallingKiosk;
import dev.smartbox.hub.kiosks.Enrollments;
import dev.smartbox.hub.kiosks.Heartbeats;
import dev.smartbox.hub.site.Site;
import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Input;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskFeatures;
import dev.smartbox.protocol.wire.KioskSettings;
import dev.smartbox.protocol.wire.Rules;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Answers {@code GET /machines/me/sync}, at once or when there is something to say. */
public final class FeedPoll {
    private static final int MAX_PROCESS = 64;

    /** The feed's head, and the kiosk's own settings as of that head or later. */
    private record PollState(FeedHead head, boolean revoked, KioskSettings settings) {}

    private final Database database;
    private final Site site;
    private final FeedReader reader;
    private final FeedWatch watch;
    private final Heartbeats heartbeats;
    private final Clock clock;

    public FeedPoll(
            Database database, Site site, FeedReader reader, FeedWatch watch, Heartbeats heartbeats, Clock clock) {
        this.database = database;
        this.site = site;
        this.reader = reader;
        this.watch = watch;
        this.heartbeats = heartbeats;
        this.clock = clock;
    }

    /** @param takesLastUploads is asked if the kiosk is revoked */
    Reply answer(Call call, BooleanSupplier takesLastUploads) {
        long since = call.number("since", 0, Long.MAX_VALUE, 0);
        long wait = Math.min(call.number("wait", 0, Long.MAX_VALUE, 0), FeedPage.MAX_WAIT.toSeconds());
        long deadline = System.nanoTime() + Duration.ofSeconds(wait).toNanos();
        PollState state = read(call);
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
        String knownTag = call.query("settings").orElse(state.settings().tag());
        boolean woken = false;
        while (wait > 0 && hasNoNews(state, since, knownTag)) {
            Optional<FeedHead> next = watch.awaitBeyond(state.head(), deadline);
            if (next.isEmpty()) {
                break;
            }
            boolean sameSettings = next.get().settingsVersion() == state.head().settingsVersion();
            state = sameSettings ? new PollState(next.get(), state.revoked(), state.settings()) : read(call);
            woken = true;
        }

        if (state.revoked()) {
            return revoked();
        }
        return Reply.json(
                page(state, woken ? reader.sharedAfter(since, state.head()) : reader.after(since, state.head())));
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
        return page(
                new PollState(
                        nothing,
                        true,
                        new KioskSettings(site.zone(), state.settings().machineName(), null, null)),
                reader.after(since, nothing));
    }

    private boolean hasNoNews(PollState state, long since, String knownTag) {
        return state.head().version() == since
                && !state.revoked()
                && state.settings().tag().equals(knownTag);
    }

    private PollState read(Call call) {
        KioskFeatures features = Refusal.unlessValid(
                "bad_features", () -> KioskFeatures.parse(call.query("features").orElse("")));
        return database.read(tx -> {
            FeedHead head = reader.head(tx);
            CallingKiosk kiosk = Enrollments.identify(tx, call);
            KioskSettings settings = new KioskSettings(
                    site.zone(),
                    kiosk.name(),
                    Rules.writeFor(features, Json.read(kiosk.rule(), JsonNode.class))
                            .orElse(null),
                    site.maintenancePin(tx).orElse(null));
            return new PollState(head, kiosk.ended(), settings);
        });
    }

    private FeedPage page(PollState state, FeedDelta delta) {
        return new FeedPage(
                site.id(),
                site.salt(),
                clock.instant(),
                state.settings(),
                state.settings().tag(),
                delta.version(),
                delta.digest() == null,
                delta.digest(),
                delta.users(),
                delta.credentials(),
                delta.hashes(),
                delta.removed());
    }
}
