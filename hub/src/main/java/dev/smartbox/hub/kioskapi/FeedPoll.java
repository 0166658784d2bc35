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
import dev.smartbox.hub.web.Reply;
import dev.smartbox.protocol.card.PasswordHash;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.Json;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers {@code GET /machines/me/sync}, at once or when there is something to say. */
public final class FeedPoll {
    /** The feed's head, and the kiosk's own settings as of that head or later. */
    private record PollState(
            FeedHead head, CallingKiosk kiosk, @Nullable PasswordHash maintenancePin) {}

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

    Reply answer(Call call) {
        long since = call.number("since", 0, Long.MAX_VALUE, 0);
        long wait = Math.min(call.number("wait", 0, Long.MAX_VALUE, 0), FeedPage.MAX_WAIT.toSeconds());
        long deadline = System.nanoTime() + Duration.ofSeconds(wait).toNanos();
        heartbeats.heard(call.actor().id(), call.number("applied", 0, Long.MAX_VALUE, since));

        PollState state = read(call);
        String knownTag = call.query("settings").orElse(tag(state));
        boolean woken = false;
        while (wait > 0 && hasNoNews(state, since, knownTag)) {
            Optional<FeedHead> next = watch.awaitBeyond(state.head(), deadline);
            if (next.isEmpty()) {
                break;
            }
            boolean sameSettings = next.get().settingsVersion() == state.head().settingsVersion();
            state = sameSettings ? new PollState(next.get(), state.kiosk(), state.maintenancePin()) : read(call);
            woken = true;
        }

        if (state.kiosk().ended()) {
            return KioskGate.revoked(site);
        }
        return Reply.json(
                page(state, woken ? reader.sharedAfter(since, state.head()) : reader.after(since, state.head())));
    }

    private boolean hasNoNews(PollState state, long since, String knownTag) {
        return state.head().version() == since
                && !state.kiosk().ended()
                && tag(state).equals(knownTag);
    }

    private PollState read(Call call) {
        return database.read(tx -> new PollState(
                reader.head(tx),
                Enrollments.identify(tx, call),
                site.maintenancePin(tx).orElse(null)));
    }

    private String tag(PollState state) {
        PasswordHash pin = state.maintenancePin();
        return Digest.of(String.join(
                        "\n",
                        state.kiosk().rule(),
                        state.kiosk().name(),
                        site.zone().getId(),
                        pin == null ? "" : pin.value()))
                .hex();
    }

    private FeedPage page(PollState state, FeedDelta delta) {
        return new FeedPage(
                site.id(),
                site.salt(),
                clock.instant(),
                site.zone(),
                state.kiosk().name(),
                Json.read(state.kiosk().rule(), JsonNode.class),
                state.maintenancePin(),
                tag(state),
                delta.version(),
                delta.digest() == null,
                delta.digest(),
                delta.users(),
                delta.credentials(),
                delta.hashes(),
                delta.removed());
    }
}
