package dev.smartbox.hub.history.events;

import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.server.Hub;
import dev.smartbox.hub.server.HubListener;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HubClient;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PollingTest extends OnBothDatabases {
    /** Follows a list as a server would, in small pages. */
    private final class Poller {
        private final String list;
        private String cursor = "0";

        Poller(String list) {
            this.list = list;
        }

        List<String> poll() {
            List<String> ids = new ArrayList<>();
            JsonNode reply;
            do {
                reply = site.admin().get(list + "perPage=3&after=" + cursor).ok();
                cursor = reply.get("next").asText();
            } while (ids.addAll(texts(reply.get("items"), "id")));
            return ids;
        }
    }

    private KioskEvent[] events(int count, Duration ago) {
        Instant first = site.clock.instant().minus(ago);
        return IntStream.range(0, count)
                .mapToObj(n -> new KioskEvent(
                        UUID.randomUUID(), first.plusMillis(n), n % 2 == 0, null, null, null, null, null, true, null))
                .toArray(KioskEvent[]::new);
    }

    private static List<String> ids(KioskEvent[]... batches) {
        return Stream.of(batches)
                .flatMap(Stream::of)
                .map(event -> event.id().toString())
                .toList();
    }

    @Test
    void aLateUploadComesAfterWhatWasReadAndARepeatedOneDoesNotComeAgain() {
        Poller poller = new Poller("/events?");
        Poller ofGrants = new Poller("/events?granted=true&");
        KioskEvent[] today = events(4, Duration.ZERO);
        KioskEvent[] yesterday = events(2, Duration.ofDays(1));

        assertThat(poller.poll()).isEmpty();
        kiosk.upload(today);
        assertThat(poller.poll()).isEqualTo(ids(today));
        kiosk.upload(yesterday);
        kiosk.upload(today);

        assertThat(poller.poll()).isEqualTo(ids(yesterday));
        assertThat(ofGrants.poll()).isEqualTo(ids(new KioskEvent[] {today[0], today[2], yesterday[0]}));
        for (String wrong : List.of(
                "/records?after=" + poller.cursor, "/events?after=", "/events?after=17", "/events?after=%C5%BC")) {
            assertThat(admin.get(wrong).json().path("error").asText()).as(wrong).isEqualTo("bad_cursor");
        }
        assertThat(admin.get("/events?after=" + new ArrivalCursor(Arrivals.EVENTS, Long.MAX_VALUE, List.of()).text())
                        .status())
                .isEqualTo(409);
    }

    @Test
    void uploadsThatCommitAtOnceAreEachReadOnce() {
        // H2 has one hub. On PostgreSQL half of the kiosks call a second replica.
        try (Hub replica = database.equals("H2")
                ? null
                : Hub.start(site.settings(), HubListener.loopback(0), site.clock, password -> {})) {
            HubClient other = replica == null ? admin : new HubClient(replica.address()).withToken(admin.token());
            Poller ofEvents = new Poller("/events?");
            Poller ofRecords = new Poller("/records?");
            List<String> sent = new CopyOnWriteArrayList<>();
            CompletableFuture<?> uploads = CompletableFuture.allOf(Stream.of(admin, other, admin, other)
                    .map(hub -> new FeedFollower(hub, "Kiosk", site.clock))
                    .map(device -> CompletableFuture.runAsync(
                            () -> uploadMany(device, sent),
                            task -> Thread.ofVirtual().start(task)))
                    .toArray(CompletableFuture[]::new));

            List<String> read = new ArrayList<>();
            boolean over;
            do {
                over = uploads.isDone();
                read.addAll(ofEvents.poll());
                read.addAll(ofRecords.poll());
            } while (!over);

            uploads.join();
            assertThat(read).hasSize(120).containsExactlyInAnyOrderElementsOf(sent);
        }
    }

    private void uploadMany(FeedFollower device, List<String> sent) {
        for (int round = 0; round < 15; round++) {
            KioskEvent event = events(1, Duration.ZERO)[0];
            KioskRecord record = new KioskRecord(
                    UUID.randomUUID(),
                    device.id + round,
                    event.at(),
                    true,
                    "crib",
                    "someone",
                    "",
                    event.id(),
                    "take",
                    "1");
            device.upload(Upload.of(null, List.of(event), List.of()).with(List.of(record)));
            sent.addAll(List.of(event.id().toString(), record.key()));
        }
    }

    @Test
    void afterARestoreAPollerGetsWhatItHadNotReadAndNothingThatItHad() {
        FeedFollower second = site.newKiosk("Store");
        Poller poller = new Poller("/events?");
        KioskEvent[] backedUp = events(2, Duration.ofHours(5));
        KioskEvent[] read = events(7, Duration.ofHours(4));
        KioskEvent[] readOfSecond = events(2, Duration.ofHours(4));
        KioskEvent[] unread = events(2, Duration.ofHours(3));
        KioskEvent[] fresh = events(2, Duration.ofHours(2));
        kiosk.upload(backedUp);
        Runnable restore = backUp();
        kiosk.upload(read);
        second.upload(readOfSecond);
        assertThat(poller.poll()).isEqualTo(ids(backedUp, read, readOfSecond));
        kiosk.upload(unread);

        site.restart(restore);
        assertThat(site.admin().all("/events")).hasSize(2);
        second.upload(readOfSecond);
        second.upload(fresh);
        kiosk.upload(backedUp);
        kiosk.upload(Arrays.copyOf(read, 4));
        assertThat(poller.poll()).as("while a kiosk is still sending again").isEqualTo(ids(fresh));
        kiosk.upload(read);
        kiosk.upload(unread);

        assertThat(poller.poll()).isEqualTo(ids(unread));
        assertThat(new Poller("/events?").poll()).isEqualTo(ids(backedUp, readOfSecond, fresh, read, unread));
    }

    /** Gives what puts the events and their counter back as they are now, which is what a restore does to them. */
    private Runnable backUp() {
        site.restart(() -> execute(
                "CREATE TABLE kept_events AS SELECT id FROM events",
                "CREATE TABLE kept_counter AS SELECT place FROM arrival_counter"));
        return () -> execute(
                "DELETE FROM events WHERE id NOT IN (SELECT id FROM kept_events)",
                "DELETE FROM event_arrivals WHERE id NOT IN (SELECT id FROM kept_events)",
                "UPDATE arrival_counter SET place = (SELECT place FROM kept_counter)");
    }

    private void execute(String... statements) {
        try (Database stopped = Database.open(site.settings().database())) {
            stopped.change(tx -> Stream.of(statements).forEach(tx::update));
        }
    }
}
