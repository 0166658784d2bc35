package dev.smartbox.hub.health.alerts;

import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.program.Version;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.KioskReport;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.Answer;
import dev.smartbox.simulator.ReceivedCall;
import dev.smartbox.simulator.SimulatedEmployee;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlertConditionsTest extends OnBothDatabases {
    private static final String MONITOR = "token-of-the-test-monitor";

    @Override
    public Map<String, String> settings() {
        return Map.of("SMARTBOX_METRICS_TOKEN", MONITOR);
    }

    @Test
    void troubleWithErgoFlowAndPeopleIsListedUntilItEnds() {
        List<SimulatedEmployee> people = staff.generate(40);
        site.sync();
        awaitCodes();

        people.subList(0, 8).forEach(staff::dismiss);
        people.subList(8, 16).forEach(staff::switchOff);
        staff.rename(people.get(20), "Employee", "0099");
        site.sync();
        awaitCodes("SYNC_HELD", "MASS_SWITCH_OFF", "IDENTITY_QUESTION");

        kiosk.swipe(people.get(30).number());
        site.clock.advance(Duration.ofSeconds(1));
        admin.patch(site.userPath(people.get(30)), Map.of("blocked", true)).ok();
        awaitCodes("SYNC_HELD", "MASS_SWITCH_OFF", "IDENTITY_QUESTION");
        kiosk.swipe(people.get(30).number());
        admin.patch(
                        site.userPath(people.get(31)) + "/credentials/"
                                + site.user(people.get(31))
                                        .at("/credentials/0/id")
                                        .asText(),
                        Map.of("blocked", true))
                .ok();
        kiosk.swipe(people.get(31).number());
        assertThat(admin.all("/alerts?search=BLOCKED_CARD_USED"))
                .map(alert -> "/users/" + alert.get("subject").asText())
                .containsExactlyInAnyOrder(site.userPath(people.get(30)), site.userPath(people.get(31)));

        staff.addRecord(Map.of("name", "No Number", "allowLogin", 1));
        site.sync();
        awaitCodes("SYNC_HELD", "SYNC_SKIPS", "MASS_SWITCH_OFF", "IDENTITY_QUESTION", "BLOCKED_CARD_USED");

        site.upstream.faults().always(ReceivedCall.any(), Answer.html());
        site.sync();
        awaitCodes("SYNC_FAILING", "SYNC_HELD", "MASS_SWITCH_OFF", "IDENTITY_QUESTION", "BLOCKED_CARD_USED");
        assertThat(admin.get("/alerts").text())
                .doesNotContain(people.stream().map(SimulatedEmployee::number).toList());

        admin.post(site.userPath(people.get(20)) + "/identity", Map.of("samePerson", true))
                .ok();
        admin.post(
                        TestSite.ERGOFLOW + "/held/approve",
                        Map.of(
                                "userNumbers",
                                people.subList(0, 8).stream()
                                        .map(SimulatedEmployee::number)
                                        .toList()))
                .ok();
        site.clock.advance(Duration.ofHours(25));
        site.signIn();
        admin = site.admin();
        awaitCodes("SYNC_FAILING", "SOURCE_STALE", "KIOSK_SILENT");
    }

    @Test
    void theUseOfABlockedCardIsListedUntilThatCardsBlockIsLifted() {
        SimulatedEmployee holder = staff.hire();
        site.sync();
        String cards = site.userPath(holder) + "/credentials";
        List<String> paths = Stream.of("777001", "777002")
                .map(number -> admin.post(cards, Map.of("cardNumber", number, "label", "Spare"))
                        .ok())
                .map(card -> cards + "/" + card.get("id").asText())
                .toList();
        kiosk.swipe("777002");
        admin.patch(paths.getFirst(), Map.of("blocked", true)).ok();
        site.clock.advance(Duration.ofSeconds(1));
        kiosk.swipe("777001");
        site.clock.advance(Duration.ofSeconds(1));
        awaitCodes("BLOCKED_CARD_USED");

        admin.patch(paths.getLast(), Map.of("blocked", true)).ok();
        admin.patch(paths.getFirst(), Map.of("blocked", true)).ok();
        awaitCodes("BLOCKED_CARD_USED");

        admin.patch(paths.getFirst(), Map.of("blocked", false)).ok();
        awaitCodes();
    }

    @Test
    void aGroupThatARuleNamesIsListedWhileItIsGoneOrEmpty() {
        SimulatedEmployee[] people = staff.generate(20).toArray(SimulatedEmployee[]::new);
        staff.join("wozki", Arrays.copyOf(people, 8));
        site.sync();
        admin.patch(
                        "/machines/" + kiosk.id,
                        Map.of(
                                "rule",
                                new Rule(new Rule.Admit(List.of("wozki", "magazyn"), List.of()), null, null, null)))
                .ok();
        awaitCodes();

        staff.disband("wozki");
        site.sync();
        awaitCodes("SYNC_HELD", "RULE_GROUP_GONE");
        assertThat(texts(admin.all("/alerts"), "code")).containsOnlyOnce("SYNC_HELD");
        admin.post(
                        TestSite.ERGOFLOW + "/held-groups/approve",
                        Map.of("ids", texts(admin.all(TestSite.ERGOFLOW + "/held-groups"), "id")))
                .ok();
        awaitCodes("RULE_GROUP_GONE");

        staff.join("wozki", people[0]);
        site.sync();
        awaitCodes();
        staff.leave("wozki", people[0]);
        site.sync();
        awaitCodes("RULE_GROUP_GONE");
    }

    @Test
    void aRequiredQualificationThatNoActivePersonHasIsListed() {
        String forklift = admin.create("/qualifications", Map.of("name", "Wózki"));
        String person = "/users/" + admin.create("/users", Map.of("name", "Osoba Próbna"));
        admin.patch("/machines/" + kiosk.id, Map.of("rule", Map.of("requires", List.of(forklift))))
                .ok();
        awaitCodes("NOBODY_QUALIFIED");

        admin.send("PUT", person + "/qualifications/" + forklift, Map.of()).ok();
        awaitCodes();
        admin.patch(person, Map.of("blocked", true)).ok();
        awaitCodes("NOBODY_QUALIFIED");
    }

    @Test
    void aMissingReaderAndThreeKindsOfFaultHaveAlertsOfTheirOwn() {
        List<Message> faults = List.of(
                Message.of("fault.application-down", "Crib"),
                Message.of("fault.screen-down-for-a-new-reason"),
                Message.of("fault.update-failed", "1.2.1", "long ".repeat(1000)));
        kiosk.client
                .post("/machines/me/status", KioskReport.of(Version.current(), List.of(), true, 0, faults))
                .ok();

        awaitCodes("NO_READER", "APPLICATION_DOWN", "SCREEN_DOWN", "UPDATE_FAILED");
    }

    @Test
    void troubleAtKiosksIsListedUntilItEnds() {
        kiosk.client
                .post(
                        "/machines/me/status",
                        KioskReport.of(
                                "1.0.0",
                                List.of(new KioskReport.Reader("serial", false, Message.verbatim("after 7000123456"))),
                                false,
                                0,
                                List.of()))
                .ok();
        awaitCodes("KIOSK_FAULT", "KIOSK_OUTDATED", "READER_DOWN");
        assertThat(admin.get("/alerts").text())
                .contains("Gate: The reader serial is not connected")
                .doesNotContain("7000123456");
        kiosk.client
                .post(
                        "/machines/me/status",
                        KioskReport.of(
                                Version.current(),
                                List.of(new KioskReport.Reader("serial", true, null)),
                                true,
                                0,
                                List.of()))
                .ok();
        awaitCodes();

        IntStream.range(0, 20).forEach(number -> kiosk.swipe("900" + number));
        Iterator<String> devices = Stream.iterate("one", last -> last.equals("one") ? "two" : "one")
                .iterator();
        Wait.until("the clone was noticed", () -> {
            kiosk.client
                    .get("/machines/me/sync?protocol=2&process=" + devices.next())
                    .ok();
            return admin.get("/alerts").text().contains("KIOSK_CLONED");
        });
        kiosk.upload(Upload.of(UUID.randomUUID(), List.of(), List.of()));
        awaitCodes("KIOSK_CLONED", "READER_CHATTER", "RESTORED");

        admin.delete("/machines/" + kiosk.id).ok();
        awaitCodes("RESTORED");
    }

    /** The API, the metrics and the overview agree. */
    private void awaitCodes(String... codes) {
        await().pollDelay(Duration.ZERO)
                .atMost(Duration.ofSeconds(20))
                .untilAsserted(() -> assertThat(
                                texts(admin.all("/alerts"), "code").stream().distinct())
                        .containsExactly(codes));
        assertThat(admin.withToken(MONITOR)
                        .get("/metrics")
                        .text()
                        .lines()
                        .filter(line -> line.startsWith("smartbox_alerts{") && !line.endsWith(" 0.0")))
                .map(line -> line.split("\"", -1)[1])
                .containsExactlyInAnyOrder(codes);
        String overview = new PanelClient(site).get(Urls.HOME).text();
        assertThat(Stream.of(AlertCode.values())
                        .filter(code -> overview.contains(code.title().toString())))
                .map(AlertCode::name)
                .containsExactly(codes);
    }
}
