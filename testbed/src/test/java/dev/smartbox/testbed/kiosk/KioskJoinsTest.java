package dev.smartbox.testbed.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.Browser;
import dev.smartbox.hub.fixtures.BrowserExtension;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.kiosk.link.HostName;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A blank kiosk as a process, with Chromium in front of it. Nobody reloads the page, and nothing restarts the kiosk. */
class KioskJoinsTest {
    private static final String CARD = "40856634";

    @RegisterExtension
    static final BrowserExtension BROWSER = new BrowserExtension();

    @TempDir
    Path folder;

    private Browser browser;

    @BeforeEach
    void useASmallDisplay() {
        browser = BROWSER.browser();
        browser.useKioskDisplay();
    }

    @Test
    void itJoinsByItsCodeAndAgainAfterARestoreAndLosesNoEvent() throws IOException {
        Path file = Files.writeString(folder.resolve("smartbox-join.toml"), "hub = “https://hub.example”");
        String backup = folder.resolve("backup").toString();
        try (HubProcess hub = HubProcess.quick(folder.resolve("hub"));
                KioskProcess kiosk = KioskProcess.quick(folder.resolve("kiosk"))) {
            kiosk.arguments("--join-file", file.toString()).start();
            HubClient admin = hub.start().admin();
            JsonNode person =
                    admin.post("/users", Map.of("name", "Pracownik Testowy 17")).ok();
            admin.post("/users/" + person.get("id").asText() + "/credentials", Map.of("cardNumber", CARD))
                    .ok();
            String joinFile = admin.joinFile(Map.of("name", "Hala"));
            hub.run("backup", "--data", hub.data().toString(), backup).awaitSuccess(Wait.PATIENCE);
            browser.open(kiosk.url());
            see("smartbox-join.toml, wiersz 1", "bad-file");

            Files.writeString(file, "hub = '%s'\nkey = 'mistyped'".formatted(hub.url()));
            see("Klucz w pliku dołączania jest błędny", "bad-key");

            Files.writeString(file, joinFile);
            see("Give this code to the admin", "waiting");
            String code = browser.textOf("#join-code");
            assertThat(kiosk.status().get("joinCode").asText()).isEqualTo(code);
            kiosk.process().err().awaitContaining("joinCode " + code);
            assertThat(kiosk.data().toFile().list()).containsExactlyInAnyOrder("kiosk.lock", "kiosk.toml");
            assertThat(browser.textOf("#hostname"))
                    .isEqualTo(admin.all("/join-requests")
                            .getFirst()
                            .get("hostname")
                            .asText());

            admin.post("/join-requests/accept", Map.of("codes", List.of(code))).ok();
            browser.awaitText("Przyłóż kartę");
            kiosk.awaitStatus(status -> status.path("credentials").asInt() == 1);
            assertThat(kiosk.swipe(CARD).get("granted").asBoolean()).isTrue();
            kiosk.awaitStatus(status -> status.get("pendingEvents").asInt() == 0);

            kiosk.process().err().awaitContaining("The hub now has a copy of the data key");

            hub.stop();
            hub.run("restore", "--data", hub.data().toString(), backup).awaitSuccess(Wait.PATIENCE);
            HubClient restored = hub.start().admin();
            String second = kiosk.awaitStatus(status -> status.hasNonNull("joinCode"))
                    .get("joinCode")
                    .asText();
            see("Kod dołączania: " + second, "forgotten");
            assertThat(kiosk.swipe(CARD).get("granted").asBoolean()).isTrue();

            restored.post("/join-requests/accept", Map.of("codes", List.of(second)))
                    .ok();
            assertThat(restored.all("/machines").getFirst().get("groupName").asText())
                    .isEqualTo("Hala");
            JsonNode back = kiosk.awaitStatus(status -> status.get("online").asBoolean());
            assertThat(back.hasNonNull("joinCode")).isFalse();
            await().atMost(Wait.PATIENCE)
                    .untilAsserted(() -> assertThat(restored.all("/events")).hasSize(2));
            assertThat(kiosk.swipe(CARD).get("granted").asBoolean()).isTrue();
            await().atMost(Wait.PATIENCE)
                    .untilAsserted(() -> assertThat(kiosk.process().err().all())
                            .filteredOn(line -> line.contains("The hub now has a copy of the data key"))
                            .hasSize(2));
            assertThat(browser.errors()).allMatch(error -> error.contains("Failed to load resource"));
        }
    }

    @Test
    void withNoJoinFileItsPadTakesTheHubsAddressAndACode() {
        try (TestSite site = new TestSite(Map.of());
                KioskProcess kiosk = KioskProcess.quick(folder).start()) {
            browser.open(kiosk.url());
            see("This kiosk is not enrolled", "no-file");
            browser.click("#enroll");
            see("Rejestracja kiosku", "pad");
            browser.fill("#hub", site.admin().url().toString());
            browser.fill("#code", "mistyped\n");
            browser.awaitText("Nie można zarejestrować kiosku");

            browser.fill("#code", site.admin().addKiosk("Brama 1").enrollmentCode() + "\n");
            browser.awaitText("Brama 1");
            assertThat(kiosk.status().get("online").asBoolean()).isTrue();
            Wait.until(
                    "the kiosk reported its host name",
                    () -> site.admin()
                            .all("/machines")
                            .getFirst()
                            .path("hostname")
                            .asText()
                            .equals(HostName.read()));
        }
    }

    private void see(String text, String picture) {
        browser.awaitText(text);
        browser.screenshot("kiosk-join-" + picture);
    }
}
