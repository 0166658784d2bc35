package dev.smartbox.testbed.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.kiosk.link.JoinAttempt;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.JoinSettings;
import dev.smartbox.program.Version;
import dev.smartbox.protocol.rule.Closure;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.NetworkLink;
import dev.smartbox.rig.Release;
import dev.smartbox.rig.SerialLine;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Simulator;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The main job, with release 1.1.0 on one side and this build on the other. Both are real processes. */
class AcrossReleasesTest {
    /** The RDM6300 frame in Grove's guide to its 125 kHz reader. */
    private static final String PUBLISHED_FRAME = "\002" + "0700952F229F" + "\003";

    /** Holds the card of that frame. */
    private static final SimulatedEmployee STOREKEEPER =
            new SimulatedEmployee("9776930", "Osoba Próbna", "Pierwsza", true);

    private static final SimulatedEmployee DRIVER = new SimulatedEmployee("7000002", "Osoba Próbna", "Druga", true);
    private static final SimulatedEmployee BLOCKED = new SimulatedEmployee("7000003", "Osoba Próbna", "Trzecia", true);

    @TempDir
    Path folder;

    private final Simulator upstream = Simulator.start();

    private final List<JsonNode> decisions = new ArrayList<>();
    private SerialLine reader;
    private HubProcess hub;
    private NetworkLink network;
    private KioskProcess kiosk;
    private HubClient admin;
    private String kioskId;

    @BeforeEach
    void prepareTheSite() {
        Needs.release(Release.PREVIOUS);
        Needs.program("socat", "socat");
        Stream.of(STOREKEEPER, DRIVER, BLOCKED).forEach(upstream.staff()::put);
        upstream.staff().join("magazyn", STOREKEEPER, BLOCKED);
        upstream.staff().join("transport", DRIVER);
        reader = new SerialLine(folder.resolve("reader"));
        hub = HubProcess.quick(folder.resolve("hub"));
        network = NetworkLink.to(hub.url());
        kiosk = KioskProcess.quick(folder.resolve("kiosk"))
                .arguments("--sync-interval", "1", "--reader", reader.spec("rdm6300"));
    }

    @AfterEach
    void stopEverything() throws Exception {
        for (AutoCloseable part : Arrays.asList(kiosk, network, hub, reader, upstream)) {
            if (part != null) {
                part.close();
            }
        }
    }

    @Test
    void aReleasedKioskWorksWithThisHubAndIsUpgradedOfflineWithoutLoss() throws IOException {
        kiosk.release(Release.PREVIOUS);

        theKioskDoesItsJob("1.1.0");
        theHubShowsTheKiosksFaultInPolish();
        theReleasedKioskIgnoresDevicesAndRefusesToRestart();
        theKioskIsUpgradedOffline();
        theKioskFollowsTheHubAgain();
        theKioskRestartsOnce();
    }

    private void theReleasedKioskIgnoresDevicesAndRefusesToRestart() {
        admin.patch("/machines/" + kioskId, Map.of("name", "wired", "settings", Map.of("outputs", Map.of())))
                .ok();
        kiosk.awaitStatus(status -> status.path("name").asText().equals("wired"));

        assertThat(outcomeOf("RESTART")).isEqualTo("FAILED");
        assertThat(outcomeOf("SYNC")).isEqualTo("DONE");
    }

    private void theKioskTakesABetterKeyAlthoughThisHubKeepsNoCopy() throws IOException {
        Path key = Files.writeString(folder.resolve("key"), "the key of this test's site");
        kiosk.stop();
        kiosk.with("SMARTBOX_DEVICE_KEY_FILE", key.toString()).start();

        assertThat(kiosk.status().get("protection").asText()).isEqualTo("EXTERNAL");
    }

    private void theKioskRestartsOnce() {
        assertThat(outcomeOf("RESTART")).isEqualTo("DONE");
        assertThat(kiosk.process().awaitExit()).isZero();

        kiosk.start();
        assertThat(outcomeOf("SYNC")).isEqualTo("DONE");
        assertThat(kiosk.process().err().text()).contains("command SYNC").doesNotContain("command RESTART");
    }

    private String outcomeOf(String type) {
        String commands = "/machines/" + kioskId + "/commands";
        String id = admin.post(commands, Map.of("type", type)).ok().get("id").asText();
        return Wait.forValue(
                "the command had ended",
                Wait.PATIENCE,
                () -> Optional.of(admin.get(commands + "/" + id)
                                .ok()
                                .get("status")
                                .asText())
                        .filter(status -> !status.equals("WAITING")));
    }

    @Test
    void thisKioskWorksWithAReleasedHubWhichIsThenUpgraded() throws IOException {
        hub.release(Release.PREVIOUS);

        theKioskDoesItsJob(Version.current());
        assertThat(hubVersion()).isEqualTo("1.1.0");
        aNewKioskIsToldThatThisHubTakesNoRequestsToJoin();
        theKioskTakesABetterKeyAlthoughThisHubKeepsNoCopy();
        testTheRelayInTheMenu();
        theHubHasEachDecisionOnce();
        assertThat(menuActionsAtTheHub()).containsExactly("kiosk.output.test");
        theHubShowsTheKiosksFaultInPolish();
        theKioskKeepsAClosedDateWhileOffline();

        hub.stop();
        admin = hub.release(Release.CURRENT).start().admin();
        assertThat(hubVersion()).isEqualTo(Version.current());
        theKioskFollowsTheHubAgain();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void afterTheHubsUpgradeAKioskLosesTheNamesItDoesNotNeedAndEndsAQualificationOffline(boolean released) {
        hub.release(Release.PREVIOUS);
        kiosk.release(released ? Release.PREVIOUS : Release.CURRENT);
        startTheSite();
        admitOnly("magazyn");
        assertThat(swipe(DRIVER)).isEqualTo("NOT_ALLOWED_HERE");

        hub.stop();
        admin = hub.release(Release.CURRENT).start().admin();
        String kind = admin.post("/qualifications", Map.of("name", "Forklift"))
                .ok()
                .get("id")
                .asText();
        admin.patch("/machines/" + kioskId, Map.of("name", "upgraded")).ok();
        kiosk.awaitStatus(status -> status.path("name").asText().equals("upgraded"));
        assertThat(swipe(DRIVER)).isEqualTo(notAdmitted());
        assertThat(inTheMenu("4").lines().filter(line -> line.contains(DRIVER.name())))
                .as("only the first swipe has the name")
                .hasSize(1);

        String storekeeper =
                "/users/" + admin.user(STOREKEEPER.number()).get("id").asText();
        admin.send(
                        "PUT",
                        storekeeper + "/qualifications/" + kind,
                        Map.of("validUntil", Instant.now().plus(Duration.ofHours(6))))
                .ok();
        admin.patch("/machines/" + kioskId, Map.of("name", "keys", "rule", Map.of("requires", List.of(kind))))
                .ok();
        kiosk.awaitStatus(status -> status.path("name").asText().equals("keys"));
        network.cut();
        kiosk.awaitStatus(status -> !status.required("online").asBoolean());
        assertThat(swipe(STOREKEEPER)).isEqualTo(STOREKEEPER.name());
        inTheMenu("6", LocalDate.now(ZoneOffset.UTC).plusDays(2) + " 00:00");
        assertThat(List.of(swipe(STOREKEEPER), swipe(BLOCKED))).containsOnly(released ? "EXPIRED" : "NOT_QUALIFIED");
        assertThat(inTheMenu("4").contains("needs: Forklift")).isEqualTo(!released);

        network.restore();
        theHubHasEachDecisionOnce();
        assertThat(admin.all("/events?granted=false"))
                .map(event ->
                        event.get("name").asText() + " " + event.get("cause").asText() + " "
                                + event.get("qualification").asText("-"))
                .containsExactlyInAnyOrder(
                        DRIVER.name() + " NOT_ALLOWED_HERE -",
                        DRIVER.name() + " NOT_ALLOWED_HERE -",
                        STOREKEEPER.name() + " NOT_QUALIFIED Forklift",
                        BLOCKED.name() + " NOT_QUALIFIED Forklift");
    }

    @Test
    void aKioskOfTheFirstReleaseRefusesEveryoneUntilItIsUpgraded() {
        hub.release(Release.PREVIOUS);
        kiosk.release(Needs.release(Release.FIRST));
        startTheSite();
        assertThat(swipe(DRIVER)).isEqualTo(DRIVER.name());

        hub.stop();
        admin = hub.release(Release.CURRENT).start().admin();

        kiosk.awaitStatus(status -> status.required("credentials").asInt() == 0);
        assertThat(List.of(swipe(DRIVER), swipe(STOREKEEPER))).containsOnly("UNKNOWN_CARD");
        theHubHasEachDecisionOnce();
        await().atMost(Wait.PATIENCE)
                .untilAsserted(
                        () -> assertThat(admin.get("/alerts").text()).contains("KIOSK_OUTDATED", "refuses everyone"));

        kiosk.stop();
        kiosk.release(Release.CURRENT).start();
        kiosk.awaitStatus(status -> status.required("credentials").asInt() == 3);
        assertThat(swipe(DRIVER)).isEqualTo(DRIVER.name());
        Wait.until("the alert had ended", () -> !admin.get("/alerts").text().contains("KIOSK_OUTDATED"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKioskThatIsReplacedWhileOfflineStillSendsItsSwipes(boolean released) {
        // The long interval leaves the upload to the kiosk's return.
        kiosk = KioskProcess.quick(folder.resolve("kiosk")).release(released ? Release.PREVIOUS : Release.CURRENT);
        startTheSite();
        network.cut();
        kiosk.awaitStatus(status -> !status.required("online").asBoolean());
        swipe(DRIVER);
        JsonNode code =
                admin.post("/machines/" + kioskId + "/enrollment-code").ok().get("enrollmentCode");
        admin.post("/machines/enroll", Map.of("code", code)).ok();

        network.restore();

        Wait.until("the swipe arrived", () -> !admin.all("/events").isEmpty());
        assertThat(admin.all("/events").getLast().get("sentAfterRevocation").asBoolean())
                .isTrue();
        kiosk.awaitStatus(status -> status.required("revoked").asBoolean()
                && status.required("credentials").asInt() == 0);
    }

    private void startTheSite() {
        admin = hub.start().admin();
        admin.connectErgoFlow(upstream.url(), Simulator.EMAIL, Simulator.PASSWORD);
        assertThat(admin.sync().required("status").asText()).isEqualTo("OK");
        String group = admin.post("/groups", Map.of("name", "Nocna zmiana"))
                .ok()
                .get("id")
                .asText();
        admin.send(
                        "PUT",
                        "/groups/" + group + "/members/"
                                + admin.user(STOREKEEPER.number()).get("id").asText(),
                        null)
                .ok();
        HubClient.NewKiosk added = admin.addKiosk("Gate");
        kioskId = added.id();
        kiosk.enroll(network.url(), added.enrollmentCode()).start();
        kiosk.awaitStatus(status -> status.required("credentials").asInt() == 3);
    }

    private void theKioskDoesItsJob(String kioskVersion) {
        startTheSite();

        assertThat(presentThePublishedFrame()).isEqualTo(STOREKEEPER.name());
        assertThat(swipe(BLOCKED)).isEqualTo(BLOCKED.name());
        assertThat(swipe(DRIVER)).isEqualTo(DRIVER.name());

        setBlocked(true);
        assertThat(swipe(BLOCKED)).isEqualTo("UNKNOWN_CARD");

        admitOnly("magazyn");
        assertThat(swipe(DRIVER)).isEqualTo(notAdmitted());
        assertThat(swipe(STOREKEEPER)).isEqualTo(STOREKEEPER.name());

        theHubHasEachDecisionOnce();
        awaitReportOf(kioskVersion);
    }

    private void theHubShowsTheKiosksFaultInPolish() throws IOException {
        Path damaged = Files.createFile(kiosk.data().resolve("journal.damaged"));
        String fault = kiosk.awaitStatus(status -> !status.required("faults").isEmpty())
                .at("/faults/0")
                .asText();
        assertThat(fault).startsWith("The journal was damaged");

        Wait.until(
                "the hub had the fault",
                () -> !kioskAtTheHub().at("/report/faults").isEmpty());

        PanelClient browser = new PanelClient(hub.url(), "smartbox_session=" + admin.token());
        String page = browser.send(
                        browser.request("/dashboard/kiosks/" + kioskId).setHeader("Accept-Language", "pl"))
                .text();
        JsonNode reply = browser.send(HttpRequest.newBuilder(hub.url().resolve("/machines/" + kioskId))
                        .header("Authorization", "Bearer " + admin.token())
                        .header("Accept-Language", "pl"))
                .ok();
        String inPolish = reply.at("/report/faults/0").asText();
        assertThat(inPolish).startsWith("Dziennik");
        assertThat(page).contains("lang=\"pl\"", inPolish);
        Files.delete(damaged);
    }

    /** With no link, the hub cannot refuse for the kiosk. So the kiosk must have been sent the dates. */
    private void theKioskKeepsAClosedDateWhileOffline() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        Rule closed = Rule.OPEN.withClosed(List.of(new Closure(today.minusDays(1), today.plusDays(2))));
        admin.patch("/machines/" + kioskId, Map.of("name", "closed", "rule", closed))
                .ok();
        kiosk.awaitStatus(status -> status.path("name").asText().equals("closed"));

        network.cut();
        assertThat(swipe(STOREKEEPER)).isEqualTo("CLOSED");
        network.restore();
        admitOnly("magazyn");
    }

    private void theKioskIsUpgradedOffline() {
        int uploaded = decisions.size();
        network.cut();
        decidesByTheBlockAndTheRule();
        testTheRelayInTheMenu();
        int waiting = decisions.size() - uploaded + 1;
        assertThat(kiosk.status().required("pendingEvents").asInt()).isEqualTo(waiting);

        kiosk.stop();
        kiosk.release(Release.CURRENT).start();

        JsonNode status = kiosk.status();
        assertThat(status.required("version").asText()).isEqualTo(Version.current());
        assertThat(status.required("online").asBoolean()).isFalse();
        assertThat(status.required("pendingEvents").asInt()).isEqualTo(waiting);
        assertThat(status.required("faults")).isEmpty();
        assertThat(presentThePublishedFrame()).isEqualTo(STOREKEEPER.name());
        decidesByTheBlockAndTheRule();
        assertThat(admin.all("/events")).hasSize(uploaded);
        assertThat(menuActionsAtTheHub()).isEmpty();

        network.restore();

        theHubHasEachDecisionOnce();
        assertThat(menuActionsAtTheHub()).containsExactly("kiosk.output.test");
        awaitReportOf(Version.current());
    }

    private void theKioskFollowsTheHubAgain() {
        kiosk.awaitStatus(status -> status.required("online").asBoolean()
                && !status.required("rebuilding").asBoolean());
        decidesByTheBlockAndTheRule();
        Wait.until("a grant named the local group", () -> {
            swipe(STOREKEEPER);
            return decisions.getLast().required("group_names").toString().equals("[\"Nocna zmiana\",\"magazyn\"]");
        });

        setBlocked(false);
        admitOnly("transport");

        assertThat(swipe(BLOCKED)).isEqualTo("NOT_ALLOWED_HERE");
        assertThat(swipe(DRIVER)).isEqualTo(DRIVER.name());
        theHubHasEachDecisionOnce();
    }

    private void decidesByTheBlockAndTheRule() {
        assertThat(List.of(swipe(BLOCKED), swipe(DRIVER), swipe(STOREKEEPER)))
                .containsExactly("UNKNOWN_CARD", notAdmitted(), STOREKEEPER.name());
    }

    /** What this hub's blank row gives. Release 1.1.0 sees only that it has ended. */
    private String notAdmitted() {
        return kiosk.status().required("version").asText().equals("1.1.0") ? "EXPIRED" : "NOT_ALLOWED_HERE";
    }

    private void theHubHasEachDecisionOnce() {
        kiosk.awaitStatus(status -> status.required("pendingEvents").asInt() == 0);

        assertThat(admin.all("/events"))
                .map(AcrossReleasesTest::timeAndOutcome)
                .containsExactlyInAnyOrderElementsOf(decisions.stream()
                        .map(AcrossReleasesTest::timeAndOutcome)
                        .toList());
    }

    private void setBlocked(boolean blocked) {
        admin.patch("/users/" + admin.user(BLOCKED.number()).required("id").asText(), Map.of("blocked", blocked))
                .ok();
        kiosk.awaitStatus(status -> status.required("credentials").asInt() == (blocked ? 2 : 3));
    }

    /** Sets every part of a rule. The name travels with the rule, so it shows when the kiosk has both. */
    private void admitOnly(String group) {
        Map<String, Object> rule = Map.of(
                "admit",
                Map.of("groups", List.of(group)),
                "hours",
                List.of(Map.of("days", DayOfWeek.values(), "from", "00:00", "to", "00:00")),
                "maxOfflineHours",
                72,
                "closed",
                List.of());
        admin.patch("/machines/" + kioskId, Map.of("name", group, "rule", rule)).ok();
        kiosk.awaitStatus(status -> status.path("name").asText().equals(group));
    }

    private String presentThePublishedFrame() {
        kiosk.awaitStatus(status -> status.required("readers")
                .valueStream()
                .allMatch(each -> each.required("connected").asBoolean()));
        decisions.add(kiosk.decisionAfter(() -> reader.send(PUBLISHED_FRAME)));
        return outcome(decisions.getLast());
    }

    private String swipe(SimulatedEmployee employee) {
        decisions.add(kiosk.swipe(employee.number()));
        return outcome(decisions.getLast());
    }

    private void aNewKioskIsToldThatThisHubTakesNoRequestsToJoin() {
        JoinSettings file = new JoinSettings(new HubAddress(hub.url().toString(), null, false), "key");
        try (JoinAttempt attempt = JoinAttempt.with(file, List::of, () -> Duration.ZERO)) {
            attempt.askIfDue();
            assertThat(attempt.progress().problem()).isEqualTo(Message.of("waiting.old-hub"));
        }
    }

    private void testTheRelayInTheMenu() {
        inTheMenu("5", "1");
    }

    /** Gives what the menu printed. */
    private String inTheMenu(String... answers) {
        ChildProcess menu = kiosk.run("menu", "--data", kiosk.data().toString());
        Stream.of(answers).forEach(menu::type);
        menu.endInput();
        menu.awaitSuccess(Wait.PATIENCE);
        return menu.out().text();
    }

    private List<String> menuActionsAtTheHub() {
        return admin.all("/audit").stream()
                .map(entry -> entry.required("action").asText())
                .filter(action -> action.startsWith("kiosk."))
                .toList();
    }

    private void awaitReportOf(String version) {
        Wait.until(
                "the hub had a report from " + version,
                () -> kioskAtTheHub().at("/report/version").asText().equals(version));
    }

    private JsonNode kioskAtTheHub() {
        return admin.get("/machines/" + kioskId).ok();
    }

    private String hubVersion() {
        return admin.get("/openapi.json").ok().at("/info/version").asText();
    }

    private static String timeAndOutcome(JsonNode decision) {
        return Instant.parse(decision.required("at").asText()).truncatedTo(ChronoUnit.MILLIS) + " " + outcome(decision);
    }

    /** The name that was granted, or the reason for the refusal. */
    private static String outcome(JsonNode decision) {
        return decision.required(decision.required("granted").asBoolean() ? "name" : "reason")
                .asText();
    }
}
