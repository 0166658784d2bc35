package dev.smartbox.hub.kiosks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class KioskSignsTest extends OnBothDatabases {
    private Database stored;
    private int polls;

    @BeforeEach
    void openTheDatabase() {
        stored = Database.openAsItIs(site.settings().database());
    }

    @AfterEach
    void closeIt() {
        stored.close();
    }

    @Test
    void programsThatTakeTurnsAreACloneUntilOneStopsOrTheKioskIsReplaced() {
        poll(kiosk.client, "first", "second");
        poll(kiosk.client, "first", "second", "third", "fourth");
        assertThat(signs().cloned()).as("restarts, and a poll that came late").isEmpty();

        poll(kiosk.client, "copy", "fourth");
        poll(kiosk.client, "copy", "fourth");
        Instant since = signs().cloned().get(kiosk.id);
        site.clock.advance(Duration.ofMinutes(2));
        poll(kiosk.client, "copy");
        assertThat(signs().cloned()).containsExactly(Map.entry(kiosk.id, since));

        site.clock.advance(Duration.ofMinutes(3));
        poll(kiosk.client, "copy");
        assertThat(signs().cloned()).isEmpty();

        poll(kiosk.client, "fourth", "copy");
        poll(kiosk.client, "fourth");
        assertThat(signs().cloned()).containsOnlyKeys(kiosk.id);
        String code = admin.post("/machines/" + kiosk.id + "/enrollment-code")
                .ok()
                .get("enrollmentCode")
                .asText();
        poll(
                admin.withToken(admin.post("/machines/enroll", Map.of("code", code))
                        .ok()
                        .get("token")
                        .asText()),
                "new");
        assertThat(signs().cloned()).isEmpty();
    }

    @Test
    void aCloneIsFoundWhenEachDeviceHasAReplicaOfItsOwn() {
        List<Heartbeats> replicas = List.of(new Heartbeats(stored, site.clock), new Heartbeats(stored, site.clock));
        for (int turn = 0; turn < 5; turn++) {
            assertThat(signs().cloned()).isEmpty();
            replicas.get(turn % 2).heard(kiosk.id, site.clock.instant(), 0, false, "device " + turn % 2);
            replicas.get(turn % 2).flush();
        }
        assertThat(signs().cloned()).containsOnlyKeys(kiosk.id);
    }

    @Test
    void aPollThatComesDuringAWriteIsNotLostAndCountsNoEarlierPollAgain() {
        Heartbeats replica = new Heartbeats(stored, site.clock);
        hear(replica, "old", "new");
        replica.flush();
        hear(replica, "old", "new");

        Thread writer = Thread.ofPlatform().unstarted(replica::flush);
        stored.change(tx -> {
            KioskStore.lock(tx, kiosk.id);
            writer.start();
            Wait.until(
                    "the write has begun",
                    () -> Arrays.stream(writer.getStackTrace())
                            .anyMatch(frame -> frame.getClassName().equals(Database.class.getName())));
            hear(replica, "new");
        });
        Wait.until("the write has ended", () -> !writer.isAlive());
        replica.flush();

        assertThat(signs().cloned()).as("a restart, and a poll that came late").isEmpty();
        assertThat(isLastPollWritten()).isTrue();
    }

    @Test
    void pollsThatCouldNotBeWrittenAreWrittenNextTime() {
        Heartbeats replica = new Heartbeats(stored, site.clock);
        hear(replica, "first", "copy");
        replica.flush();
        hear(replica, "first", "copy");

        stored.change(tx -> tx.update("UPDATE machines SET processes = CONCAT('!', processes)"));
        assertThatThrownBy(replica::flush).isInstanceOf(RuntimeException.class);
        stored.change(tx -> tx.update("UPDATE machines SET processes = SUBSTRING(processes, 2)"));
        replica.flush();
        assertThat(isLastPollWritten()).isTrue();

        hear(replica, "first");
        replica.flush();
        assertThat(signs().cloned()).containsOnlyKeys(kiosk.id);
    }

    @Test
    void onlyUnknownCardsThatComeTooFastAreChatter() {
        FeedFollower late = site.newKiosk("Late");
        Instant now = site.clock.instant();
        late.upload(unknownCards(400, now, Duration.ofSeconds(2), true));
        late.upload(unknownCards(400, Instant.EPOCH, Duration.ofSeconds(2), false));
        late.upload(unknownCards(400, now.minus(Duration.ofHours(1)), Duration.ofMillis(100), true));
        Heartbeats replica = new Heartbeats(stored, site.clock);
        replica.sawUnknownCard(late.id);
        replica.flush();

        kiosk.upload(unknownCards(20, now, Duration.ofMillis(300), true));

        await().atMost(Wait.PATIENCE)
                .untilAsserted(() -> assertThat(signs().chattering()).containsOnlyKeys(kiosk.id));
        site.clock.advance(Duration.ofMinutes(5));
        assertThat(signs().chattering()).isEmpty();
    }

    @Test
    void aKioskThatKnowsMoreThanTheHubShowsARestoreForADay() {
        kiosk.upload(Upload.of(kiosk.swipe("1").id(), List.of(), List.of()));
        poll(kiosk.client, "first");
        assertThat(signs().restoredAt()).isEmpty();

        kiosk.client.get("/machines/me/sync?protocol=2&since=7").ok();
        await().atMost(Wait.PATIENCE).until(() -> signs().restoredAt().isPresent());
        site.clock.advance(Duration.ofDays(1));
        assertThat(signs().restoredAt()).isEmpty();

        kiosk.upload(Upload.of(UUID.randomUUID(), List.of(), List.of()));
        await().atMost(Wait.PATIENCE).until(() -> signs().restoredAt().isPresent());
    }

    /** Returns when the hub has written the polls down. */
    private void poll(HubClient device, String... processes) {
        for (String process : processes) {
            device.get("/machines/me/sync?protocol=2&process=" + process + "&applied=" + ++polls)
                    .ok();
        }
        Wait.until("the poll was written", this::isLastPollWritten);
    }

    private void hear(Heartbeats replica, String... processes) {
        for (String process : processes) {
            replica.heard(kiosk.id, site.clock.instant(), ++polls, false, process);
        }
    }

    private boolean isLastPollWritten() {
        return stored.read(tx -> tx.count("machines WHERE cache_version = ?", polls)) > 0;
    }

    private static Upload unknownCards(int count, Instant last, Duration apart, boolean trusted) {
        return Upload.of(
                null,
                IntStream.range(0, count)
                        .mapToObj(back -> new KioskEvent(
                                UUID.randomUUID(),
                                last.minus(apart.multipliedBy(back)),
                                false,
                                "UNKNOWN_CARD",
                                null,
                                null,
                                null,
                                null,
                                trusted,
                                null))
                        .toList(),
                List.of());
    }

    private KioskSigns signs() {
        return stored.read(tx -> KioskSigns.read(tx, site.clock.instant()));
    }
}
