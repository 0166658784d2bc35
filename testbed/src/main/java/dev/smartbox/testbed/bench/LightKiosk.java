package dev.smartbox.testbed.bench;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.Enrollment;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.HandedNotes;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.MenuAction;
import dev.smartbox.protocol.wire.NotePage;
import dev.smartbox.protocol.wire.SealedNote;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
        awaitIds(people, page -> page.users().stream().map(FeedUser::id));
    }

    /** Reads the feed until its pages have given at least so many different ids, and then to its end. Gives their number. */
    int awaitIds(int count, Function<FeedPage, Stream<String>> wanted) {
        long start = System.nanoTime();
        Set<String> seen = new HashSet<>();
        while (seen.size() < count) {
            if (Samples.since(start).compareTo(HubClient.LONGEST_RUN) > 0) {
                throw new Failure("A kiosk got " + seen.size() + " of " + count + " rows.");
            }
            wanted.apply(poll(FeedPage.MAX_WAIT)).forEach(seen::add);
        }
        catchUp();
        return seen.size();
    }

    /** As {@link #awaitIds}, for the people whose rows pass the test. */
    int awaitPeople(int count, Predicate<FeedUser> changed) {
        return awaitIds(count, page -> page.users().stream().filter(changed).map(FeedUser::id));
    }

    /** Reads the feed until the hub counts its rule as applied, which takes every changed row. */
    void awaitApplied(HubClient admin) {
        Wait.until("a kiosk had its rows", HubClient.LONGEST_RUN, () -> {
            poll(Duration.ofSeconds(1));
            catchUp();
            return admin.get("/machines/" + id).ok().required("settingsApplied").asBoolean();
        });
    }

    /** Reads the feed from its start, as for a rebuild of the cache. */
    List<FeedPage> wholeFeed() {
        version = 0;
        List<FeedPage> pages = new ArrayList<>();
        do {
            pages.add(poll(Duration.ZERO));
        } while (pages.getLast().more());
        return pages;
    }

    /** Reads the hub's notes of stops from their start, and gives them newest first. */
    List<SealedNote> allNotes() {
        lastNote = NotePage.NONE;
        List<SealedNote> notes = new ArrayList<>();
        for (NotePage page = poll(Duration.ZERO).notes();
                page != null;
                page = page.more() ? poll(Duration.ZERO).notes() : null) {
            notes.addAll(page.notes());
        }
        return notes.reversed();
    }

    /** Fails unless the hub asks for them. */
    void handBack(List<SealedNote> notes) {
        if (!NotePage.HAND_BACK.equals(poll(Duration.ZERO).notes())) {
            throw new Failure("The hub did not ask a kiosk for its notes.");
        }
        for (List<SealedNote> some : Batches.of(notes, HandedNotes.MAX_NOTES)) {
            HttpReply reply = client.post("/machines/me/notes", new HandedNotes(lastNote, some));
            lastNote = Json.read(reply.ok(), HandedNotes.Taken.class).last();
        }
    }

    /** Gives the number of events that the hub took. */
    int upload(List<KioskEvent> events) {
        int accepted = send(Upload.of(lastEvent, events, List.of()));
        lastEvent = events.getLast().id();
        return accepted;
    }

    /** Gives the number of entries that the hub took. */
    int upload(List<MenuAction> actions, List<KioskRecord> records) {
        return send(Upload.of(lastEvent, List.of(), actions).with(records));
    }

    private int send(Upload upload) {
        return client.post("/machines/me/events", upload)
                .ok()
                .required("accepted")
                .asInt();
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
