package dev.smartbox.testbed.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.fixtures.PolishText;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import dev.smartbox.testbed.TestbedCommand;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    private static final Pattern LINK = Pattern.compile("<a [^>]*href=\"(/dashboard/[^\"?#]*)\"");
    private static final Pattern NO_PAGE = Pattern.compile("/export|/holder$");
    private static final Pattern ENGLISH_DATA =
            Pattern.compile("(?i)\\b(demo|new|generated|example stock|warehouse|gate|tool|crib|item|gloves|kiosks)\\b");

    @TempDir
    Path temporary;

    @Test
    void theTourShowsFourRealDecisionsAndLeavesNothingBehind() {
        try (ChildProcess demo = demo("--exit", "--no-keycloak", "--employees", "20")) {
            demo.awaitSuccess(Wait.PATIENCE.multipliedBy(2));

            assertThat(decisionsOf(demo))
                    .containsExactly(
                            "GRANTED  Pracownik Testowy 0001",
                            "REFUSED  UNKNOWN_CARD",
                            "GRANTED  Łącznik Przykładowy 0003",
                            "REFUSED  UNKNOWN_CARD");
            assertThat(demo.out().text())
                    .contains(
                            "Signed in to the tool crib as Łącznik Przykładowy 0003",
                            "magazyn",
                            "record: Łącznik Przykładowy 0003, pobranie {\"artykuł\":\"Rękawice\"}");
            assertThat(demo.err().all()).isEmpty();
            assertThat(temporary).isEmptyDirectory();
        }
    }

    @Test
    void itObeysItsPromptOutlivesItsInputAndTakesItsProcessesWithIt() {
        try (ChildProcess demo = demo("--no-keycloak", "--employees", "20")) {
            List.of("cut", "off 7000002", "sync", "7000002", "restore", "7000002", "off 1", "nonsense", "status")
                    .forEach(demo::type);
            demo.endInput();
            awaitTour(demo);
            demo.out().awaitContaining("Cards and PINs: 27.");

            assertThat(decisionsOf(demo)).hasSize(6).endsWith("GRANTED  Osoba Próbna 0002", "REFUSED  UNKNOWN_CARD");
            assertThat(demo.out().text()).contains("Give an employee's number", "type 'help'");
            HubClient hub = new HubClient(URI.create(printed(demo, "Hub       "))).signIn(printed(demo, "Password  "));
            assertThat(List.of(
                            "/machine-groups",
                            "/groups",
                            "/visitors",
                            "/records",
                            "/applications",
                            "/api-tokens",
                            "/identity-questions"))
                    .allSatisfy(list -> assertThat(hub.all(list)).as(list).isNotEmpty());
            assertThat(hub.all("/events")).hasSizeGreaterThan(400);
            assertShowsAListAndALicenceThatEnds(hub);
            assertNoPolishPageHasEnglish(hub);
            assertTheNewKioskJoinsByItsCode(demo, hub);

            List<ProcessHandle> children =
                    ProcessHandle.of(demo.pid()).orElseThrow().descendants().toList();
            demo.stop();

            assertThat(children).hasSize(4).noneMatch(ProcessHandle::isAlive);
            assertThat(demo.err().all()).isEmpty();
            assertThat(temporary).isEmptyDirectory();
        }
    }

    @Test
    void aKilledDemoLeavesNothingBehind() {
        try (ChildProcess demo = demo("--no-keycloak", "--employees", "2")) {
            awaitTour(demo);
            ProcessHandle killed = ProcessHandle.of(demo.pid()).orElseThrow();
            List<ProcessHandle> children = killed.descendants().toList();

            killed.destroyForcibly();

            assertThat(children).hasSize(4);
            // A process that has ended has no command, also if nobody has collected it yet.
            await().atMost(Wait.PATIENCE)
                    .untilAsserted(() -> assertThat(children)
                            .allMatch(child -> child.info().command().isEmpty()));
            assertThat(temporary).isEmptyDirectory();
        }
    }

    @Test
    void tooFewEmployeesIsAUsageError() {
        try (ChildProcess demo = demo("--employees", "0")) {
            assertThat(demo.awaitExit()).isEqualTo(2);
            assertThat(demo.err().all())
                    .containsExactly("--employees must be from 2 to 100000; see 'smartbox demo --help'.");
        }
    }

    /** For longer than the demo waits for any step of its start, so that it can say which one failed. */
    private static void awaitTour(ChildProcess demo) {
        demo.awaitReady(Wait.PATIENCE.multipliedBy(2), () -> demo.out().text().contains("1. An employee's card"));
    }

    private static void assertShowsAListAndALicenceThatEnds(HubClient hub) {
        JsonNode list = hub.all("/sources").getLast();
        assertThat(list.get("kind").asText()).isEqualTo("LIST");
        assertThat(hub.all("/sources/" + list.get("id").asText() + "/records")).hasSize(8);

        String licence = hub.all("/qualifications").getFirst().get("id").asText();
        assertThat(inPolish(hub, "/dashboard/qualifications/" + licence))
                .containsSubsequence("Wózki widłowe", "Wkrótce wygasa (2)", "Pracownik Testowy 0001");
    }

    /** Follows every link, to one page of each kind. */
    private static void assertNoPolishPageHasEnglish(HubClient hub) {
        Set<String> kinds = new HashSet<>();
        Deque<String> pages = new ArrayDeque<>(List.of("/dashboard/"));
        while (!pages.isEmpty()) {
            String path = pages.pop();
            String html = inPolish(hub, path);
            String text = html.replaceAll("<[^>]*>", " ");
            PolishText.assertNoEnglish(text);
            assertThat(text).as(path).doesNotContainPattern(ENGLISH_DATA);
            LINK.matcher(html)
                    .results()
                    .map(link -> link.group(1))
                    .filter(link -> !NO_PAGE.matcher(link).find() && kinds.add(link.replaceAll("[0-9a-f-]{36}", "ID")))
                    .forEach(pages::add);
        }
        assertThat(kinds).hasSizeGreaterThan(45);
    }

    private static String inPolish(HubClient hub, String path) {
        HttpReply page = new PanelClient(hub.url(), "smartbox_session=" + hub.token()).inPolish("GET", path, "");
        assertThat(page.status()).as(path).isEqualTo(200);
        return page.text();
    }

    private static void assertTheNewKioskJoinsByItsCode(ChildProcess demo, HubClient hub) {
        String code = printed(demo, "Its code  ").substring(0, "K7MX-2PQR".length());
        HubClient screen = new HubClient(URI.create(printed(demo, "New kiosk ")));
        assertThat(screen.get("/status").ok().get("joinCode").asText()).isEqualTo(code);

        hub.post("/join-requests/accept", Map.of("codes", List.of(code))).ok();

        await().atMost(Wait.PATIENCE)
                .ignoreExceptions()
                .until(() -> screen.get("/status").ok().path("credentials").asInt() > 0);
    }

    private ChildProcess demo(String... options) {
        List<String> jvmOptions = new ArrayList<>(Build.QUICK_START);
        jvmOptions.add("-Djava.io.tmpdir=" + temporary);
        List<String> arguments =
                Stream.concat(Stream.of("demo"), Stream.of(options)).toList();
        return ChildProcess.start(
                "the demo",
                Build.command("testbed", TestbedCommand.class.getName(), jvmOptions, arguments),
                Map.of("SMARTBOX_BCRYPT_COST", "4"));
    }

    private static String printed(ChildProcess demo, String label) {
        return demo.out().awaitContaining(label).substring(label.length());
    }

    private static List<String> decisionsOf(ChildProcess demo) {
        return demo.out().all().stream()
                .map(String::strip)
                .filter(line -> line.startsWith("GRANTED") || line.startsWith("REFUSED"))
                .toList();
    }
}
