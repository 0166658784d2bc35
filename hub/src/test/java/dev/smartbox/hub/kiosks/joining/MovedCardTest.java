package dev.smartbox.hub.kiosks.joining;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.site.Tokens;
import dev.smartbox.hub.fixtures.AskingKiosk;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.protocol.wire.DataKeyCopy;
import dev.smartbox.protocol.wire.JoinCall;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Receipt;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MovedCardTest extends OnBothDatabases {
    private static final DataKeyCopy OLD = new DataKeyCopy("0".repeat(16), Tokens.random());
    private static final DataKeyCopy NEW = new DataKeyCopy("1".repeat(16), Tokens.random());
    private static final Map<String, Object> SAME = Map.of("sameKiosk", true);

    private String siteId;

    @BeforeEach
    void giveTheHubAKey() {
        siteId = kiosk.catchUp().siteId();
        assertThat(held(kiosk.client)).isEmpty();
        send(kiosk.client, OLD);
    }

    @Test
    void onlyTheCardThatAnAdminAcceptsAsTheSameKioskGetsItsKeyAndOnlyForAShortTime() {
        FeedFollower other = site.newKiosk("Other");
        send(other.client, NEW);
        assertRefused(accept(asking(kiosk.id, NEW), SAME), "no_such_data_key");
        AskingKiosk unlocked = AskingKiosk.forgotten(siteId, kiosk.id);
        unlocked.ask(admin).ok();
        assertRefused(accept(unlocked, SAME), "not_a_locked_card");

        AskingKiosk late = asking(kiosk.id, NEW, OLD);
        AskingKiosk rival = asking(kiosk.id, NEW, OLD);
        assertRefused(admin.post("/join-requests/accept", Map.of("codes", List.of(late.code()))), "join_locked_card");
        assertRefused(accept(late, Map.of("sameKiosk", true, "replaces", other.id)), "card_of_another_kiosk");
        assertThat(answer(late).dataKey()).isNull();
        String shown = admin.get("/join-requests").text() + accept(late, SAME).ok();

        assertThat(List.of(answer(late), answer(late))).containsOnly(new JoinCall.Answer(siteId, kiosk.id, OLD));
        assertThat(answer(rival)).isEqualTo(new JoinCall.Answer(siteId, null, null));
        assertHas(admin.get("/machines/" + kiosk.id).ok(), "{'lastUploadMissingSince':null}");
        assertThat(upload(kiosk.client).status()).isEqualTo(410);
        site.clock.advance(DataKeyCopies.TIME_TO_FETCH);
        assertRefused(late.ask(admin), "acceptance_ended");

        AskingKiosk card = asking(kiosk.id, OLD);
        accept(card, SAME).ok();
        assertThat(answer(card).dataKey()).isEqualTo(OLD);
        card.poll(admin).ok();
        assertRefused(card.ask(admin), "acceptance_ended");

        HubClient moved = admin.withToken(card.call().secret());
        assertThat(held(moved)).isEqualTo(OLD.id());
        send(moved, NEW);
        assertThat(held(moved)).isEqualTo(NEW.id());
        assertRefused(accept(asking(kiosk.id, OLD), SAME), "no_such_data_key");
        assertThat(held(other.client)).isEqualTo(NEW.id());
        assertThat(shown + admin.get("/machines").text() + admin.get("/audit").text())
                .contains("machine.take-back")
                .doesNotContain(OLD.secret(), NEW.secret(), NEW.id());
    }

    @Test
    void aCopyOutlivesARevocationOrReplacementUntilThatDevicesLastUpload() {
        AskingKiosk emptied = asking(kiosk.id, OLD);
        accept(emptied, Map.of("replaces", kiosk.id)).ok();
        assertThat(answer(emptied)).isEqualTo(new JoinCall.Answer(siteId, kiosk.id, null));
        HubClient replacement = admin.withToken(emptied.call().secret());
        assertThat(held(replacement)).isEmpty();
        send(replacement, NEW);
        assertThat(page(asking(kiosk.id, OLD))).contains("this is its old SD card");
        assertThat(page(asking(kiosk.id, NEW))).contains("A thief").doesNotContain("old SD card");
        admin.delete("/machines/" + kiosk.id).ok();
        assertThat(upload(replacement).status()).isEqualTo(410);
        assertRefused(accept(asking(kiosk.id, NEW), SAME), "no_such_data_key");

        AskingKiosk oldCard = asking(kiosk.id, OLD);
        assertThat(page(oldCard)).contains("is revoked");
        assertHas(accept(oldCard, SAME).ok(), "{'revoked':false}");
        assertThat(answer(oldCard).dataKey()).isEqualTo(OLD);

        String code = admin.post("/machines/" + kiosk.id + "/enrollment-code")
                .ok()
                .get("enrollmentCode")
                .asText();
        HubClient enrolledAgain = admin.withToken(admin.post("/machines/enroll", Map.of("code", code))
                .ok()
                .get("token")
                .asText());
        send(enrolledAgain, OLD);
        admin.delete("/machines/" + kiosk.id).ok();
        assertThat(upload(enrolledAgain).status()).isEqualTo(410);
        assertRefused(accept(asking(kiosk.id, OLD), SAME), "no_such_data_key");
    }

    @Test
    void aNextKeyIsKeptBesideTheOneInUseUntilTheKioskSendsOneAlone() {
        Map<String, Object> both = Map.of("id", OLD.id(), "secret", OLD.secret(), "next", NEW);
        kiosk.client.post("/machines/me/data-key", both).ok();
        assertThat(held(kiosk.client)).isEqualTo(OLD.id());
        assertThat(List.of(page(asking(kiosk.id, OLD)), page(asking(kiosk.id, NEW))))
                .allMatch(page -> page.contains("A thief") && !page.contains("old SD card"));
        send(kiosk.client, NEW);
        assertRefused(accept(asking(kiosk.id, OLD), SAME), "no_such_data_key");

        kiosk.client.post("/machines/me/data-key", both).ok();
        AskingKiosk card = asking(kiosk.id, NEW, OLD);
        accept(card, SAME).ok();
        assertThat(answer(card).dataKey()).isEqualTo(NEW);
        assertHas(admin.get("/machines/" + kiosk.id).ok(), "{'lastUploadMissingSince':null}");
        assertRefused(accept(asking(kiosk.id, OLD), SAME), "no_such_data_key");
    }

    @Test
    void underAnotherSecretKeyTheHubAsksForTheKeyAgainAndRefusesWhatIsNoKey() {
        site.restartWith(Map.of("SMARTBOX_SECRET_KEY", Base64.getEncoder().encodeToString(new byte[32])));
        admin = site.admin();
        HubClient device = admin.withToken(kiosk.client.token());
        assertThat(held(device)).isEmpty();
        assertRefused(accept(asking(kiosk.id, OLD), SAME), "no_such_data_key");
        send(device, OLD);

        assertThat(Stream.of(
                        Map.of("id", "a,b", "secret", NEW.secret()),
                        Map.of("id", NEW.id(), "secret", NEW.secret() + "0")))
                .map(key -> device.post("/machines/me/data-key", key))
                .allMatch(reply -> reply.status() == 400 && !reply.text().contains(NEW.secret()));
        assertThat(held(device)).isEqualTo(OLD.id());
    }

    private static void send(HubClient device, DataKeyCopy key) {
        device.post("/machines/me/data-key", key).ok();
    }

    private static HttpReply upload(HubClient device) {
        return device.post("/machines/me/events", Upload.of(null, List.of(), List.of()));
    }

    private static String held(HubClient device) {
        return Json.read(upload(device).ok(), Receipt.class).dataKeyId();
    }

    private AskingKiosk asking(String kioskId, DataKeyCopy... keys) {
        AskingKiosk card = AskingKiosk.locked(
                siteId,
                kioskId,
                Tokens.readable(3),
                Stream.of(keys).map(DataKeyCopy::id).toList());
        card.ask(admin).ok();
        return card;
    }

    private JoinCall.Answer answer(AskingKiosk card) {
        return Json.read(card.ask(admin).ok(), JoinCall.Answer.class);
    }

    private HttpReply accept(AskingKiosk card, Map<String, Object> choices) {
        Map<String, Object> body = new HashMap<>(choices);
        body.put("code", card.code());
        return admin.post("/join-requests/" + requestOf(card) + "/accept", body);
    }

    private String page(AskingKiosk card) {
        return new PanelClient(site).get(Urls.joinRequest(requestOf(card))).text();
    }

    private String requestOf(AskingKiosk card) {
        return admin.all("/join-requests?search=" + card.call().hostname())
                .getFirst()
                .get("id")
                .asText();
    }

    private static void assertRefused(HttpReply reply, String error) {
        assertThat(reply.status()).isEqualTo(409);
        assertHas(reply.json(), "{'error':'" + error + "'}");
    }
}
