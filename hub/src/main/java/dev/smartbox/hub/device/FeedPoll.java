package dev.smartbox.hub.device;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.feed.Delta;
import dev.smartbox.hub.feed.FeedReader;
import dev.smartbox.hub.feed.FeedWatch;
import dev.smartbox.hub.feed.Head;
import dev.smartbox.hub.machines.Caller;
import dev.smartbox.hub.machines.Enrolments;
import dev.smartbox.hub.machines.Heartbeats;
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
    private record Standing(
            Head head, Caller kiosk, @Nullable PasswordHash maintenancePin) {}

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

        Standing standing = read(call);
        String knownTag = call.query("settings").orElse(tag(standing));
        boolean woken = false;
        while (wait > 0 && hasNoNews(standing, since, knownTag)) {
            Optional<Head> next = watch.awaitBeyond(standing.head(), deadline);
            if (next.isEmpty()) {
                break;
            }
            boolean sameSettings =
                    next.get().settingsVersion() == standing.head().settingsVersion();
            standing =
                    sameSettings ? new Standing(next.get(), standing.kiosk(), standing.maintenancePin()) : read(call);
            woken = true;
        }

        if (standing.kiosk().ended()) {
            return KioskGate.revoked(site);
        }
        return Reply.json(page(
                standing, woken ? reader.sharedAfter(since, standing.head()) : reader.after(since, standing.head())));
    }

    private boolean hasNoNews(Standing standing, long since, String knownTag) {
        return standing.head().version() == since
                && !standing.kiosk().ended()
                && tag(standing).equals(knownTag);
    }

    private Standing read(Call call) {
        return database.read(tx -> new Standing(
                reader.head(tx),
                Enrolments.identify(tx, call),
                site.maintenancePin(tx).orElse(null)));
    }

    private String tag(Standing standing) {
        PasswordHash pin = standing.maintenancePin();
        return Digest.of(String.join(
                        "\n",
                        standing.kiosk().rule(),
                        standing.kiosk().name(),
                        site.zone().getId(),
                        pin == null ? "" : pin.value()))
                .hex();
    }

    private FeedPage page(Standing standing, Delta delta) {
        return new FeedPage(
                site.id(),
                site.salt(),
                clock.instant(),
                site.zone(),
                standing.kiosk().name(),
                Json.read(standing.kiosk().rule(), JsonNode.class),
                standing.maintenancePin(),
                tag(standing),
                delta.version(),
                delta.digest() == null,
                delta.digest(),
                delta.users(),
                delta.credentials(),
                delta.hashes(),
                delta.removed());
    }
}
