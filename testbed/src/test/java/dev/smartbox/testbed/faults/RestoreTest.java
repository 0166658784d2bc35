package dev.smartbox.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.PostgresExtension;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.hub.server.Backups;
import dev.smartbox.kiosk.link.JournalUploader;
import dev.smartbox.rig.PostgresDatabase;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.testbed.kiosk.TestKiosk;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What kiosks do after their hub has been put back to a backup, in the way that docs/backup.md gives. */
@ParameterizedClass
@ValueSource(strings = {"H2", "PostgreSQL"})
class RestoreTest {
    @RegisterExtension
    static final PostgresExtension POSTGRES = new PostgresExtension();

    @Parameter
    String kind;

    private PostgresDatabase postgres;
    private TestSite site;
    private TestKiosk kiosk;
    private List<SimulatedEmployee> staff;

    @BeforeEach
    void start() {
        postgres = kind.equals("H2") ? null : POSTGRES.newDatabase();
        site = TestSite.connected(postgres == null ? Map.of() : postgres.environment());
        staff = site.staff.generate(3);
        site.sync();
        kiosk = new TestKiosk(site.admin());
        kiosk.settle();
        kiosk.admits(staff.getFirst());
        kiosk.settle();
    }

    @AfterEach
    void stop() {
        if (site != null) {
            kiosk.close();
            site.close();
        }
    }

    @Test
    void aKioskConvergesThoughTheHubsVersionHasPassedItsOwnAndItsEventsReturn() {
        backUp("older");
        site.admin()
                .post(site.userPath(staff.get(0)) + "/credentials", Map.of("cardNumber", "555"))
                .ok();
        kiosk.settle();
        assertThat(kiosk.kiosk().swipe("555").granted()).isTrue();
        kiosk.settle();
        long kioskVersion = kiosk.kiosk().status().cacheVersion();

        restore("older");
        // This block gets a version that the kiosk believes it has seen.
        site.admin().patch(site.userPath(staff.get(1)), Map.of("blocked", true)).ok();
        SimulatedEmployee hired = site.staff.hire();
        site.sync();
        assertThat(site.newKiosk("Witness").catchUp().version()).isGreaterThan(kioskVersion);
        assertThat(kiosk.eventsOn(site.admin())).hasSize(1);
        kiosk.settle();

        assertThat(kiosk.eventsOn(site.admin())).hasSize(2).containsExactlyInAnyOrderElementsOf(kiosk.journalled());
        assertThat(kiosk.kiosk().swipe("555").granted()).isFalse();
        assertThat(kiosk.admits(staff.get(1))).isFalse();
        assertThat(kiosk.admits(hired)).isTrue();
    }

    @Test
    void aBackupTakenBeforeTheEventsHadReturnedHidesNoGap() {
        backUp("older");
        kiosk.admits(staff.get(1));
        kiosk.settle();

        restore("older");
        kiosk.admits(staff.get(2));
        Wait.until("the hub answered", () -> kiosk.kiosk().uploads().uploadOnce() == JournalUploader.Result.MORE);
        backUp("meanwhile");
        kiosk.settle();
        restore("meanwhile");
        kiosk.settle();

        assertThat(kiosk.eventsOn(site.admin())).hasSize(3).containsExactlyInAnyOrderElementsOf(kiosk.journalled());
    }

    private void backUp(String name) {
        Path file = site.data.resolve(name);
        if (postgres == null) {
            Backups.take(site.settings(), file);
        } else {
            client("pg_dump", "--format=custom", "--file=" + file, postgres.name());
        }
    }

    private void restore(String name) {
        Path file = site.data.resolve(name);
        site.restart(() -> {
            if (postgres == null) {
                Backups.restore(site.settings(), file, Instant.now());
            } else {
                String database = postgres.name();
                client("psql", "postgres", "-c", "ALTER DATABASE " + database + " RENAME TO " + database + "_" + name);
                client("createdb", database);
                client("pg_restore", "--single-transaction", "--no-owner", "--dbname=" + database, file.toString());
            }
        });
    }

    private static void client(String program, String... arguments) {
        POSTGRES.cluster().client(program, arguments).awaitSuccess(Wait.PATIENCE);
    }
}
