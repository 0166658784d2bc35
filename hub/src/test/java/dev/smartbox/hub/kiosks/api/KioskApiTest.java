package dev.smartbox.hub.kiosks.api;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.PublishedPerson;
import dev.smartbox.protocol.card.Pin;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.MenuAction;
import dev.smartbox.protocol.wire.Receipt;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.Answer;
import dev.smartbox.simulator.ReceivedCall;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Simulator;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KioskApiTest extends OnBothDatabases {
    @Test
    void aWaitingPollEndsAtABlockARuleAndARevocation() {
        SimulatedEmployee employee = staff.hire();
        site.sync();
        String machine = "/machines/" + kiosk.id;

        assertThat(waitingThrough(() -> admin.patch(site.userPath(employee), Map.of("blocked", true))
                                .ok())
                        .ok()
                        .get("removed"))
                .hasSize(2);
        assertHas(
                waitingThrough(() -> admin.patch(machine, "{\"rule\":{\"maxOfflineHours\":72}}")
                                .ok())
                        .ok()
                        .get("rule"),
                "{'maxOfflineHours':72}");

        String siteId = kiosk.catchUp().siteId();
        var revoked = waitingThrough(() -> admin.delete(machine).ok());
        assertThat(revoked.status()).isEqualTo(410);
        assertHas(revoked.json(), "{'siteId':'" + siteId + "'}");
    }

    @Test
    void aNewCodeKeepsTheKioskAndWorksOnceAndEndsTheOldToken() {
        String code = admin.post("/machines/" + kiosk.id + "/enrollment-code")
                .ok()
                .get("enrollmentCode")
                .asText();
        kiosk.catchUp();

        JsonNode enrolled = admin.post("/machines/enroll", Map.of("code", " " + code.toLowerCase(Locale.ROOT)))
                .ok();

        assertHas(enrolled, "{'machineId':'" + kiosk.id + "'}");
        assertThat(kiosk.client.get("/machines/me/sync?protocol=2").status()).isEqualTo(410);
        assertThat(admin.post("/machines/enroll", Map.of("code", code)).status())
                .isEqualTo(401);

        String stale = admin.addKiosk("Late").enrollmentCode();
        site.clock.advance(Duration.ofDays(8));
        assertThat(admin.post("/machines/enroll", Map.of("code", stale)).status())
                .isEqualTo(401);
    }

    @Test
    void fortyRightCodesAtOnceAllWork() {
        List<String> codes = IntStream.range(0, 40)
                .mapToObj(number -> admin.addKiosk("Gate " + number).enrollmentCode())
                .toList();

        List<CompletableFuture<HttpReply>> replies = codes.stream()
                .map(code -> CompletableFuture.supplyAsync(
                        () -> admin.post("/machines/enroll", Map.of("code", code)), Thread::startVirtualThread))
                .toList();

        assertThat(replies).extracting(reply -> reply.join().status()).containsOnly(200);
    }

    @Test
    void aPageIsLimitedByBytesAndHoldsAtLeastOneRow() {
        try (Database stored = Database.openAsItIs(site.settings().database())) {
            List<FeedUser> people = IntStream.of(700_000, 200_000, 200_000, 200_000, 10)
                    .mapToObj(letters -> new FeedUser(
                            UUID.randomUUID().toString(),
                            "",
                            "EMPLOYEE",
                            List.of("ż".repeat(letters)),
                            null,
                            false,
                            null))
                    .toList();
            stored.change(tx -> new Feed(() -> {})
                    .put(
                            tx,
                            people.stream()
                                    .map(user -> new PublishedPerson(user, null, null))
                                    .toList(),
                            List.of(),
                            List.of()));
        }

        assertThat(Stream.of(0, 1, 3))
                .map(since -> kiosk.client
                        .get("/machines/me/sync?protocol=2&since=" + since)
                        .ok()
                        .get("version")
                        .asInt())
                .containsExactly(1, 3, 5);
        assertThat(kiosk.users()).hasSize(5);
    }

    @Test
    void anEventIsStoredOnceAndABadOneBlocksNoneBehindIt() {
        KioskEvent first = kiosk.swipe("1");
        KioskEvent from1970 = new KioskEvent(
                UUID.randomUUID(), Instant.EPOCH, false, "CLOCK_UNSET", "u", "Name\0", null, null, false, null);
        JsonNode action = Json.tree(new MenuAction(UUID.randomUUID(), Instant.EPOCH, "cache.rebuild", ""));
        JsonNode bad = Json.tree(Map.of("id", "bad", "at", "yesterday"));
        site.clock.advance(Duration.ofSeconds(1));

        Receipt receipt = kiosk.upload(new Upload(
                first.id(),
                List.of(bad, Json.tree(first), Json.tree(from1970), Json.tree(from1970)),
                List.of(action, action),
                null));

        assertThat(receipt.rejected()).extracting(Receipt.Rejection::id).containsExactly("bad");
        assertThat(receipt.resend()).isFalse();
        assertThat(texts(admin.all("/events"), "id"))
                .containsExactly(from1970.id().toString(), first.id().toString());
        assertHas(
                admin.all("/events?granted=false&machineId=" + kiosk.id).getFirst(),
                "{'at':'1970-01-01T00:00:00Z','clockTrusted':false}");
        assertThat(texts(admin.all("/audit?search=rebuild"), "at"))
                .singleElement()
                .satisfies(at -> assertThat(Instant.parse(at)).isAfter(first.at()));
        assertThat(kiosk.upload(Upload.of(UUID.randomUUID(), List.of(), List.of()))
                        .resend())
                .isTrue();
    }

    @Test
    void aVisitorsPinIsPublishedMarkedUsedAndSweptOrWithdrawn() {
        JsonNode issued = issue();
        Pin pin = new Pin(issued.get("pin").asText());
        FeedCredential credential = kiosk.credential(pin).orElseThrow();
        assertThat(kiosk.holder(pin.digits())).isEmpty();

        kiosk.upload(Upload.of(
                null,
                List.of(new KioskEvent(
                        UUID.randomUUID(),
                        Instant.now(),
                        true,
                        null,
                        credential.userId(),
                        "Guest 1",
                        credential.id(),
                        null,
                        true,
                        null)),
                List.of()));

        assertThat(kiosk.credential(pin).orElseThrow().pass().used()).isTrue();
        assertHas(admin.all("/visitors").getFirst(), "{'status':'USED','report':null}");
        assertThat(admin.get("/visitors").text() + admin.get("/audit").text()).doesNotContain(pin.digits());

        JsonNode withdrawn = issue();
        admin.delete("/visitors/" + withdrawn.get("id").asText()).ok();
        assertThat(kiosk.credential(new Pin(withdrawn.get("pin").asText()))).isEmpty();

        site.restart(() -> site.clock.advance(Duration.ofDays(8)));
        await().atMost(Wait.PATIENCE).until(() -> kiosk.users().isEmpty());
    }

    @Test
    void ergoFlowHearsOfAPinOnceItIsBackAndNeverSeesTheDigits() {
        site.configure(Map.of("profile", Map.of("visitorPath", Simulator.VISITOR_PATH)));
        site.upstream.faults().always(ReceivedCall.any(), Answer.status(403));
        JsonNode issued = issue();
        await().atMost(Wait.PATIENCE)
                .until(() ->
                        admin.all("/visitors").getFirst().at("/report/error").isTextual());

        site.restart(() -> {
            site.upstream.faults().clear();
            site.clock.advance(Duration.ofMinutes(3));
        });

        await().atMost(Wait.PATIENCE)
                .until(() -> admin.all("/visitors")
                        .getFirst()
                        .at("/report/delivered")
                        .asBoolean());
        assertThat(site.upstream.visitors()).containsOnlyKeys(issued.get("id").asText());
        assertThat(site.upstream.visitors().toString())
                .contains("Guest 1", "Gate")
                .doesNotContain(issued.get("pin").asText());
    }

    private JsonNode issue() {
        Instant now = site.clock.instant();
        return admin.post(
                        "/visitors",
                        Map.of(
                                "name",
                                "Guest 1",
                                "machineId",
                                kiosk.id,
                                "validFrom",
                                now,
                                "validUntil",
                                now.plusSeconds(3600)))
                .ok();
    }

    /** The poll marks itself with a cache version of its own, so the test knows when the hub holds it. */
    private HttpReply waitingThrough(Runnable change) {
        FeedPage known = kiosk.catchUp();
        int mark = ThreadLocalRandom.current().nextInt(1000, Integer.MAX_VALUE);
        String path = "/machines/me/sync?protocol=2&wait=55&applied=" + mark + "&since=" + known.version()
                + "&settings=" + known.settingsTag();
        CompletableFuture<HttpReply> poll =
                CompletableFuture.supplyAsync(() -> kiosk.client.get(path), Thread::startVirtualThread);
        await().atMost(Wait.PATIENCE)
                .untilAsserted(() -> assertHas(
                        admin.get("/machines/" + kiosk.id).ok(), "{'online':true,'cacheVersion':" + mark + "}"));
        assertThat(poll).isNotDone();

        change.run();
        return poll.orTimeout(30, TimeUnit.SECONDS).join();
    }
}
