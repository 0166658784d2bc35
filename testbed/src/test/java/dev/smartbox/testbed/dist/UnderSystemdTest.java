package dev.smartbox.testbed.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.hub.fixtures.Soak;
import dev.smartbox.rig.ChildProcess;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The life of one kiosk that nobody visits, from the Debian packages and under real systemd. Each test leaves it working. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UnderSystemdTest {
    private static final int SHIPPED_WATCHDOG_SECONDS = 30;
    private static final int WATCHDOG_SECONDS = Soak.size("watchdog-seconds", 8, SHIPPED_WATCHDOG_SECONDS);
    private static final String SHORTER_WATCHDOG = "/run/systemd/system/smartbox-kiosk.service.d/watchdog.conf";

    /** Holds one thread still, as a debugger does, until its process ends. */
    private static final String HOLD_THREAD = """
            import ctypes, os, sys
            thread, ptrace = int(sys.argv[1]), ctypes.CDLL(None).ptrace
            SEIZE, INTERRUPT, ANY_CHILD = 0x4206, 0x4207, 0x40000000
            assert ptrace(SEIZE, thread, None, None) == 0 and ptrace(INTERRUPT, thread, None, None) == 0
            os.waitpid(thread, ANY_CHILD)
            print("held", flush=True)
            while os.WIFSTOPPED(os.waitpid(thread, ANY_CHILD)[1]): pass
            """;

    private static InstalledSite site;

    @BeforeAll
    static void installAndJoin(@TempDir Path folder) throws Exception {
        Needs.program("python3", "python3");
        site = new InstalledSite();
        site.install(folder);
        site.plugIn();
        site.awaitWatchdogFed();
        site.accept();
        site.swipeUntilGranted();
    }

    @AfterAll
    static void switchOff() {
        if (site != null) {
            site.close();
        }
    }

    @Test
    @Order(1)
    void aBlankKioskGoesFromItsJoinFileToAGrantInOneRun() {
        assertThat(site.admin().all("/events"))
                .anyMatch(event -> event.get("granted").asBoolean()
                        && event.get("name").asText().equals("Pracownik Testowy"));
        assertThat(site.service("NRestarts")).isEqualTo("0");
        assertThat(InstalledSite.log(site.hub) + InstalledSite.log(site.kiosk))
                .contains("Started smartbox-hub", "Started smartbox-kiosk")
                .doesNotContain("SEVERE", "Exception", "Failed", "Testowy", InstalledSite.CARD);
        assertThat(site.kiosk.run("grep 'core file' /proc/$1/limits", site.service("MainPID")))
                .containsPattern("size +0 +0 ");
        assertThat(site.service("MemorySwapMax")).isEqualTo("0");
        assertThat(site.status().get("protection").asText()).isEqualTo("BOARD_ID");
        assertThat(site.kiosk.run("stat -c '%U %a' /run/smartbox-device-key")).isEqualTo("smartbox-kiosk 600");
    }

    @Test
    @Order(2)
    void aKioskThatFreezesOrWhoseSwipeThreadIsStuckGrantsAgain() {
        assertThat(site.service("WatchdogUSec")).isEqualTo(SHIPPED_WATCHDOG_SECONDS + "s");
        if (WATCHDOG_SECONDS != SHIPPED_WATCHDOG_SECONDS) {
            // A busy computer may need longer to stop a kiosk cleanly.
            site.kiosk.write(SHORTER_WATCHDOG, "[Service]\nTimeoutAbortSec=60\nWatchdogSec=" + WATCHDOG_SECONDS);
        }
        site.kiosk.run("systemctl daemon-reload");
        String first = site.service("MainPID");
        site.admin()
                .post(site.kioskPath() + "/commands", Map.of("type", "RESTART"))
                .ok();
        assertGrantsAgain("A kiosk that was told to restart", first);

        String frozen = site.service("MainPID");
        site.kiosk.run("kill -STOP $1", frozen);
        assertGrantsAgain("A frozen kiosk", frozen);
        assertThat(InstalledSite.log(site.kiosk))
                .as("It closed its outputs and files")
                .containsSubsequence("Watchdog timeout", "Program: Stopped");

        String stuck = site.service("MainPID");
        try (ChildProcess holder = site.kiosk.begin(
                "python3 -c \"$2\" $(grep -lx swipe /proc/$1/task/*/comm | cut -d/ -f5)", stuck, HOLD_THREAD)) {
            holder.out().awaitContaining("held");
            assertThat(site.status().get("credentials").asInt()).isEqualTo(1);
            assertGrantsAgain("A kiosk with a stuck swipe thread", stuck);
        }
        assertThat(InstalledSite.log(site.kiosk))
                .containsSubsequence("Watchdog timeout", "Watchdog timeout")
                .doesNotContain("ABRT", "core-dump", InstalledSite.CARD);
        site.kiosk.run("rm -f \"$1\"; systemctl daemon-reload", SHORTER_WATCHDOG);
    }

    @Test
    @Order(3)
    void aKioskStartsHealthyWithASilentHubNoReaderAndNoRoomInTmp() {
        site.kiosk.run("mount -t tmpfs -o size=4k tmpfs /tmp; head -c 4096 /dev/zero >/tmp/filler");
        site.hub.run("systemctl kill --signal STOP smartbox-hub");
        try {
            site.kiosk.run("systemctl stop card-reader; systemctl restart smartbox-kiosk");
            String process = site.service("MainPID");
            site.awaitWatchdogFed();
            assertThat(site.service("MainPID")).isEqualTo(process);
            assertThat(site.status().at("/readers/0/connected").asBoolean(true)).isFalse();
        } finally {
            site.hub.run("systemctl kill --signal CONT smartbox-hub");
            site.kiosk.run("systemctl start card-reader");
        }
        site.swipeUntilGranted();
        site.kiosk.run("umount /tmp");
    }

    @Nested
    class Updates extends UpdateScenarios {
        Updates() {
            super(site);
        }
    }

    private static void assertGrantsAgain(String who, String oldProcess) {
        long began = System.nanoTime();
        site.until(
                "systemd started the kiosk again",
                () -> !site.service("MainPID").equals(oldProcess)
                        && site.service("SubState").equals("running"));
        site.swipeUntilGranted();
        Duration took = Duration.ofNanos(System.nanoTime() - began);
        System.out.println(who + " granted again after " + took.toSeconds() + " s");
        if (WATCHDOG_SECONDS == SHIPPED_WATCHDOG_SECONDS) {
            assertThat(took).isLessThan(Duration.ofSeconds(60));
        }
    }
}
