package dev.smartbox.hub.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What the hub says of a swipe that a kiosk refused, and whose swipe it is. */
class CardCausesTest extends WithPeople {
    private static final String SPARE = "8100001";

    private Instant in(Duration time) {
        return site.clock.instant().plus(time);
    }

    private JsonNode stored(KioskEvent swipe) {
        return admin.all("/events").stream()
                .filter(event -> event.get("id").asText().equals(swipe.id().toString()))
                .findFirst()
                .orElseThrow();
    }

    private String lendForAnHour(String id) {
        return admin.post(
                        "/users/" + id + "/credentials",
                        Map.of("cardNumber", SPARE, "label", "Spare A", "validUntil", in(Duration.ofHours(1))))
                .ok()
                .get("id")
                .asText();
    }

    private void blockCard(String id, String card) {
        admin.patch("/users/" + id + "/credentials/" + card, Map.of("blocked", true))
                .ok();
    }

    @Test
    void eachCardThatDoesNotWorkHasItsCauseInEveryViewAndKeepsTheKiosksReason() {
        String lost = hire("7000001", "Pierwsza");
        blockCard(lost, person(lost).at("/credentials/0/id").asText());
        block(hire("7000002", "Druga"));
        admin.patch("/users/" + hire("7000003", "Trzecia"), Map.of("validUntil", in(Duration.ofHours(-1))))
                .ok();
        admin.patch("/users/" + hire("7000004", "Czwarta"), Map.of("validFrom", in(Duration.ofHours(1))))
                .ok();
        hire("7000005", "Piąta");
        hire("7000006", "Szósta");
        staff.switchOff(staff.find("7000005").orElseThrow());
        dismiss("7000006");
        hire("7100006", "Szósta");
        answer(questions(), true).ok();
        hire("7100002", "Druga");

        Map.of(
                        "7000001", "CARD_BLOCKED",
                        "7000002", "PERSON_BLOCKED",
                        "7000003", "EXPIRED",
                        "7000004", "NOT_YET_VALID",
                        "7000005", "PERSON_INACTIVE",
                        "7000006", "CARD_RETIRED",
                        "7100002", "IDENTITY_IN_DOUBT",
                        "9999999", "UNKNOWN_CARD")
                .forEach((card, cause) -> {
                    KioskEvent swipe = kiosk.swipe(card);
                    assertHas(
                            stored(swipe),
                            "{'reason': 'UNKNOWN_CARD', 'cause': '%s', 'assignable': %s}"
                                    .formatted(cause, cause.equals("UNKNOWN_CARD")));
                    assertThat(texts(admin.all("/events?cause=" + cause), "id"))
                            .containsExactly(swipe.id().toString());
                });

        assertThat(texts(admin.all("/events?search=karta+zablokowana"), "userId"))
                .containsExactly(lost);
        assertThat(texts(admin.all("/events?search=unknown+card"), "cause")).containsExactly("UNKNOWN_CARD");
        assertThat(admin.get("/events.csv?userId=" + lost).text()).contains(",UNKNOWN_CARD,", ",CARD_BLOCKED");
        assertThat(admin.get("/events?cause=BLOCKD").text()).contains("bad_cause", "CARD_BLOCKED");
        PanelClient panel = new PanelClient(site);
        assertThat(panel.get(Urls.user(lost)).text()).contains("Card blocked").doesNotContain("Unknown card");
        assertThat(panel.get(Urls.EVENTS + "/export?userId=" + lost).text().replace("\0", ""))
                .contains("Card blocked")
                .doesNotContain("Unknown card");
    }

    @Test
    void aLateUploadHasTheCauseAtTheTimeOfTheSwipeAndAnErasureKeepsIt() {
        String id = admin.post("/users", Map.of("name", "Osoba Próbna"))
                .ok()
                .get("id")
                .asText();
        give(id, SPARE);
        block(id);
        KioskEvent swipe = kiosk.decide(SPARE);
        pass(Duration.ofMinutes(1));
        admin.patch("/users/" + id, Map.of("blocked", false)).ok();
        KioskEvent behind = new KioskEvent(
                UUID.randomUUID(),
                site.clock.instant(),
                false,
                "UNKNOWN_CARD",
                null,
                null,
                null,
                swipe.cardHash(),
                true,
                null);
        pass(Duration.ofMinutes(1));
        blockCard(id, person(id).at("/credentials/0/id").asText());

        kiosk.upload(swipe, behind);

        assertHas(stored(swipe), "{'cause': 'PERSON_BLOCKED', 'userId': '" + id + "', 'cardLabel': 'Spare'}");
        assertHas(stored(behind), "{'cause': 'NOT_AT_KIOSK', 'userId': '" + id + "'}");
        admin.delete("/users/" + id).ok();
        assertThat(texts(admin.all("/events?search=person+blocked"), "name")).containsExactly("null");
    }

    @Test
    void aSpareCardHasNoHolderAfterItsLoanAndReceptionLendsItFromTheSwipeForAtMostFourteenDays() {
        String first = hire("7000001", "Pierwsza");
        String next = hire("7000002", "Druga");
        lendForAnHour(first);
        KioskEvent whileLent = kiosk.swipe(SPARE);
        pass(Duration.ofHours(2));
        await().atMost(Wait.PATIENCE).until(() -> grantedTo(SPARE) == null);
        HubClient reception = admin.withToken(admin.post("/api-tokens", Map.of("name", "Desk", "role", "RECEPTION"))
                .ok()
                .get("token")
                .asText());

        KioskEvent swipe = kiosk.swipe(SPARE);

        assertHas(
                stored(swipe),
                "{'cause': 'LOAN_ENDED', 'userId': null, 'name': null, 'assignable': true, 'cardLabel': 'Spare A'}");
        assertThat(texts(export(first).get("events"), "id"))
                .containsExactly(whileLent.id().toString());
        String fromSwipe = "/events/" + swipe.id() + "/give-card";
        String byNumber = "/users/" + next + "/credentials";
        Instant tooLate = in(Duration.ofDays(14).plusHours(1));
        assertThat(List.of(
                        reception.post(fromSwipe, Map.of("userId", next, "validUntil", tooLate)),
                        reception.post(byNumber, Map.of("cardNumber", SPARE, "validUntil", tooLate))))
                .allSatisfy(reply -> {
                    assertThat(reply.status()).isEqualTo(403);
                    assertHas(reply.json(), "{'error': 'loan_too_long'}");
                });
        reception
                .post(fromSwipe, Map.of("userId", next, "validUntil", in(Duration.ofDays(14))))
                .ok();
        assertThat(grantedTo(SPARE)).isEqualTo(next);
        assertHas(stored(swipe), "{'assignable': false}");
        admin.post(byNumber, Map.of("cardNumber", "8100002", "validUntil", "2190-01-01T00:00:00Z"))
                .ok();
    }

    @Test
    void aCardWhoseLoanTheKioskEndedHasNoHolderButALostCardKeepsItsBorrower() {
        String id = hire("7000001", "Pierwsza");
        String card = lendForAnHour(id);
        KioskEvent expired = new KioskEvent(
                UUID.randomUUID(),
                in(Duration.ofHours(1)),
                false,
                "EXPIRED",
                id,
                "Osoba Pierwsza",
                card,
                null,
                true,
                null);

        kiosk.upload(expired);

        assertHas(stored(expired), "{'reason': 'EXPIRED', 'cause': 'LOAN_ENDED', 'userId': null}");
        pass(Duration.ofHours(2));
        await().atMost(Wait.PATIENCE)
                .until(() -> stored(expired).get("assignable").asBoolean());

        blockCard(id, card);
        assertHas(stored(kiosk.swipe(SPARE)), "{'cause': 'CARD_BLOCKED', 'userId': '" + id + "', 'assignable': false}");
    }

    /** As a kiosk of release 1.1.0 reports a blank row, or a row that has ended. */
    private JsonNode expired(String id, String name, Duration from) {
        KioskEvent event = new KioskEvent(
                UUID.randomUUID(),
                in(from),
                false,
                "EXPIRED",
                id,
                name,
                person(id).at("/credentials/0/id").asText(),
                null,
                true,
                null);
        kiosk.upload(event);
        return stored(event);
    }

    @Test
    void theHubAddsTheNameAndTheTrueCauseThatAKiosksViewLeftOut() {
        String driver = hire("7000001", "Pierwsza");
        String untrained = hire("7000002", "Druga");
        String outsider = hire("7000003", "Trzecia");
        String leaver = hire("7000004", "Czwarta");
        String kind = admin.post("/qualifications", Map.of("name", "Wózki"))
                .ok()
                .get("id")
                .asText();
        admin.send("PUT", "/users/" + driver + "/qualifications/" + kind, Map.of("validUntil", in(Duration.ofHours(1))))
                .ok();
        admin.patch("/users/" + leaver, Map.of("validUntil", in(Duration.ofHours(-1))))
                .ok();
        admin.patch(
                        "/machines/" + kiosk.id,
                        Map.of(
                                "rule",
                                Map.of(
                                        "admit",
                                        Map.of("users", List.of(driver, untrained, leaver)),
                                        "requires",
                                        List.of(kind))))
                .ok();
        Duration soon = Duration.ofSeconds(1);

        assertHas(
                expired(untrained, "", soon),
                "{'reason': 'EXPIRED', 'cause': 'NOT_QUALIFIED', 'qualification': 'Wózki', 'name': 'Osoba Druga'}");
        assertHas(
                expired(outsider, "", soon),
                "{'cause': 'NOT_ALLOWED_HERE', 'qualification': null, 'name': 'Osoba Trzecia'}");
        assertHas(
                expired(driver, "Osoba Pierwsza", Duration.ofHours(2)),
                "{'cause': 'NOT_QUALIFIED', 'qualification': 'Wózki'}");
        assertHas(expired(leaver, "Osoba Czwarta", soon), "{'cause': 'EXPIRED', 'qualification': null}");

        String visitor = admin.post(
                        "/visitors",
                        Map.of(
                                "name",
                                "Gość Próbny",
                                "machineId",
                                site.newKiosk("Other").id,
                                "validFrom",
                                in(soon),
                                "validUntil",
                                in(Duration.ofHours(1))))
                .ok()
                .get("id")
                .asText();
        KioskEvent elsewhere = new KioskEvent(
                UUID.randomUUID(), in(soon), false, "NOT_ALLOWED_HERE", visitor, "", null, null, true, null);
        kiosk.upload(elsewhere);
        assertHas(stored(elsewhere), "{'name': 'Gość Próbny', 'visitor': true}");

        assertThat(texts(admin.all("/events?search=druga+wozki"), "userId")).containsExactly(untrained);
        assertThat(admin.get("/events.csv?userId=" + driver).text())
                .contains(",cause,qualification", ",NOT_QUALIFIED,Wózki");
        PanelClient panel = new PanelClient(site);
        assertThat(panel.get(Urls.EVENTS).text()).contains("<small>Wózki</small>");
        assertThat(panel.get(Urls.EVENTS + "/export").text().replace("\0", "")).contains("Qualification", "zki");
    }
}
