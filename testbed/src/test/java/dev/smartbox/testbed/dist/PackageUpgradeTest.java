package dev.smartbox.testbed.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.program.Version;
import dev.smartbox.rig.BootedMachine;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A site of the previous release, upgraded under real systemd by the commands that CHANGELOG.md gives. */
@EnabledIfSystemProperty(named = "soak", matches = ".*")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PackageUpgradeTest {
    private static final Pattern COMMANDS = Pattern.compile("```sh\\n(.*?)```", Pattern.DOTALL);
    private static final String BLOCKED_CARD = "40856635";

    /** The kiosk's way to its hub. */
    private static final String CABLE =
            "systemd-run --unit cable --collect socat TCP-LISTEN:8443,fork,reuseaddr TCP:127.0.0.1:443";

    /** A container has no terminal and no display. All else is the shipped unit. */
    private static final String HEADLESS = """
            [Service]
            TTYPath=
            StandardInput=null
            Environment=WLR_BACKENDS=headless WLR_RENDERER=pixman
            """;

    @AutoClose
    private static InstalledSite site;

    private static String kioskPath;
    private static List<String> steps;

    @BeforeAll
    static void runTheOldSiteUntilItsKioskIsOffline(@TempDir Path folder) throws Exception {
        Needs.program("cage", "cage");
        Needs.program("Xwayland", "xwayland");
        Needs.program("chromium", "chromium");
        steps = COMMANDS.matcher(Files.readString(Build.root().resolve("CHANGELOG.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        site = new InstalledSite();
        site.install(folder, BuiltPackages.ofPreviousRelease(folder));

        HubClient admin = site.admin();
        String person = "/users/"
                + idOf(admin.post("/users", Map.of("name", "Osoba Zablokowana")).ok());
        admin.post(person + "/credentials", Map.of("cardNumber", BLOCKED_CARD)).ok();
        String card = idOf(admin.get(person).ok().at("/credentials/0"));
        admin.patch(person + "/credentials/" + card, Map.of("blocked", true)).ok();

        HubClient.NewKiosk added = admin.addKiosk("Brama");
        kioskPath = "/machines/" + added.id();
        site.kiosk.write("/etc/systemd/system/smartbox-screen.service.d/headless.conf", HEADLESS);
        site.kiosk.run(CABLE);
        site.kiosk.run("""
                printf 'RUN_OPTIONS=--reader %s\\nJAVA_OPTS=%s\\n' "$2" "$3" >>/etc/smartbox-kiosk/kiosk.env
                smartbox-kiosk enroll --data /var/lib/smartbox-kiosk --hub https://127.0.0.1:8443 --code "$1" --ca-file /root/ca.pem
                systemctl daemon-reload
                systemctl start smartbox-kiosk
                systemctl enable --now smartbox-screen
                """, added.enrollmentCode(), InstalledSite.READER, String.join(" ", Build.QUICK_START));
        site.until("the kiosk had the cards", () -> site.status().hasNonNull("lastSyncAt"));
        assertThat(site.status().get("version").asText()).isEqualTo(Release.PREVIOUS.version());

        site.kiosk.run("systemctl stop cable");
        swipeBothCards();
    }

    @Test
    @Order(1)
    void theHubKeepsItsSettingsAndPeopleAndLeavesABackup() {
        site.hub.copy(BuiltPackages.of(Product.HUB).debianPackage(), "/root");

        type(site.hub, steps.getFirst());

        site.until("the hub was ready", () -> site.admin().get("/health/ready").status() == 200);
        assertThat(site.admin().all("/sources")).as("a route of this release").isNotEmpty();
        assertThat(site.admin().get("/users").text()).contains("Pracownik Testowy", "Osoba Zablokowana");
        assertThat(site.hub.run("ls /var/lib/smartbox-hub/backups")).startsWith("before-" + Version.current());
    }

    @Test
    @Order(2)
    void theKioskSealsItsFilesDecidesOfflineAndLosesNoEvent() throws IOException {
        assertThat(filesWithAName()).isNotEmpty();
        try (TestReleases releases = new TestReleases()) {
            releases.addThisVersion();
            releases.sign(TestReleases.SITE);
            site.kiosk.copy(releases.repository.resolve("key.asc"), "/root");
            site.kiosk.copy(releases.updater(), "/root");
        }
        site.kiosk.copy(BuiltPackages.of(Product.KIOSK).debianPackage(), "/root");

        type(site.kiosk, steps.get(1));
        type(site.kiosk, steps.get(2));

        site.until(
                "the kiosk ran again",
                () -> site.status().get("version").asText().equals(Version.current()));
        assertThat(site.status().get("protection").asText()).isEqualTo("BOARD_ID");
        assertThat(filesWithAName()).isEmpty();
        swipeBothCards();
        assertThat(site.admin().all("/events")).isEmpty();

        site.kiosk.run(CABLE);
        site.until("the events had arrived", () -> site.admin().all("/events").size() == 4);
        assertThat(site.admin().all("/events"))
                .extracting(event -> event.get("name").asText() + " " + event.get("granted"))
                .containsExactlyInAnyOrder(
                        "Pracownik Testowy true",
                        "Osoba Zablokowana false",
                        "Pracownik Testowy true",
                        "Osoba Zablokowana false");
        site.until("the panel showed the upgrade", () -> {
            JsonNode kiosk = site.admin().get(kioskPath).ok();
            return kiosk.path("protection").asText().equals("BOARD_ID")
                    && kiosk.at("/report/version").asText().equals(Version.current());
        });
        assertThat(site.kiosk.run("systemctl is-active smartbox-updater.path")).isEqualTo("active");
        assertThat(InstalledSite.log(site.hub) + InstalledSite.log(site.kiosk)).doesNotContain("SEVERE", "Testowy");
    }

    @Test
    @Order(3)
    void theScreensUnitShowsThePageReplacesADeadBrowserAndStopsIt() {
        String first = awaitBrowserOtherThan("");
        assertThat(site.status().get("faults")).isEmpty();

        site.kiosk.run("kill -KILL $1", first);
        awaitBrowserOtherThan(first);

        site.kiosk.run("systemctl stop smartbox-screen");
        site.until("the browser had ended", () -> !site.kiosk.succeeds("grep -qxs chromium /proc/[0-9]*/comm"));
    }

    /** Gives the process id of Cage, once its Chromium is connected to the kiosk. */
    private static String awaitBrowserOtherThan(String earlier) {
        String compositor = "grep -lxs cage /proc/[0-9]*/comm | cut -d/ -f3 || true";
        site.until("a browser had opened the kiosk's page", () -> {
            String now = site.kiosk.run(compositor);
            return now.matches("\\d+")
                    && !now.equals(earlier)
                    && site.kiosk.run("ss -Htp dport = :8090").contains("chromium");
        });
        return site.kiosk.run(compositor);
    }

    /** As an admin in the folder with the packages, who presses Enter at each question. */
    private static void type(BootedMachine machine, String commands) {
        machine.run("cd /root; sudo() { \"$@\" < <(yes ''); }\n" + commands);
    }

    private static void swipeBothCards() {
        site.until(
                "the reader was open",
                () -> site.status().at("/readers/0/connected").asBoolean());
        for (String card : List.of(InstalledSite.CARD, BLOCKED_CARD)) {
            int before = site.status().get("pendingEvents").asInt();
            site.kiosk.run("echo $1 >/run/cards", card);
            site.until(
                    "the kiosk had decided",
                    () -> site.status().get("pendingEvents").asInt() == before + 1);
        }
    }

    private static String filesWithAName() {
        return site.kiosk.run("grep -rl 'Pracownik Testowy' /var/lib/smartbox-kiosk || [[ $? == 1 ]]");
    }

    private static String idOf(JsonNode item) {
        return item.required("id").asText();
    }
}
