package dev.smartbox.testbed.bench;

import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.Enrollment;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.NotePage;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A kiosk's side of the feed protocol, with no cache behind it, so that a thousand fit in one JVM. */
final class LightKiosk {

    private final String id;
    private final HubClient client;
    private long version;
    private @Nullable UUID lastEvent;
    private String settings = "";
    private String lastNote = NotePage.NONE;

    /** Enrolls. */
    LightKiosk(HubClient admin, String name) {
        HubClient.NewKiosk added = admin.addKiosk(name);
        id = added.id();
        Enrollment.Request request = new Enrollment.Request(added.enrollmentCode());
        client = admin.withToken(
                admin.post("/machines/enroll", request).ok().required("token").asText());
    }

    String id() {
        return id;
    }

    /** Takes it that it has the feed up to this version. Its first poll must still ask from the start, as a new kiosk's does. */
    void skipTo(long newest) {
        poll(Duration.ZERO);
        version = newest;
        catchUp();
    }

    /** The next page; the hub holds the request for up to {@code patience} if it has no news. */
    FeedPage poll(Duration patience) {
        HttpReply reply = client.get("/machines/me/sync?since=%1$s&applied=%1$s&wait=%2$s&protocol=%3$s&note=%4$s%5$s"
                .formatted(version, patience.toSeconds(), FeedPage.PROTOCOL, lastNote, settings));
        FeedPage page = Json.read(reply.ok(), FeedPage.class);
        version = page.version();
        settings = "&settings=" + page.settingsTag();
        if (page.notes() != null) {
            lastNote = page.notes().last();
        }
        return page;
    }

    /** Reads the feed until at least so many people's rows have come, and then to its end. */
    void awaitRows(int people) {
        long start = System.nanoTime();
        for (int seen = 0;
                seen < people;
                seen += poll(FeedPage.MAX_WAIT).users().size()) {
            if (Samples.since(start).compareTo(HubClient.LONGEST_RUN) > 0) {
                throw new Failure("A kiosk got " + seen + " of " + people + " rows.");
            }
        }
        catchUp();
    }

    /** Reads the feed until the hub counts its rule as applied, which takes every changed row. */
    void awaitApplied(HubClient admin) {
        Wait.until("a kiosk had its rows", HubClient.LONGEST_RUN, () -> {
            poll(Duration.ofSeconds(1));
            catchUp();
            return admin.get("/machines/" + id).ok().required("settingsApplied").asBoolean();
        });
    }

    /** The pages that it has not read yet. */
    List<FeedPage> wholeFeed() {
        List<FeedPage> pages = new ArrayList<>();
        do {
            pages.add(poll(Duration.ZERO));
        } while (pages.getLast().more());
        return pages;
    }

    /** Gives the number of events that the hub took. */
    int upload(List<KioskEvent> events) {
        HttpReply reply = client.post("/machines/me/events", Upload.of(lastEvent, events, List.of()));
        lastEvent = events.getLast().id();
        return reply.ok().required("accepted").asInt();
    }

    /** Gives the feed's version. */
    long catchUp() {
        boolean more = true;
        while (more) {
            FeedPage page = poll(Duration.ZERO);
            more = page.more() || (page.notes() != null && page.notes().more());
        }
        return version;
    }
}
