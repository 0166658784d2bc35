package dev.smartbox.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.fixtures.PostgresExtension;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.testbed.kiosk.RestorableSite;
import dev.smartbox.testbed.kiosk.TestKiosk;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The hub has no part in {@code pg_restore}, so it can learn of a lost rule only from a kiosk. */
class RuleLostInRestoreTest {
    @RegisterExtension
    static final PostgresExtension POSTGRES = new PostgresExtension();

    private static final Map<String, Object> NOBODY = Map.of("admit", Map.of("groups", List.of(), "users", List.of()));

    @Test
    void aKioskThatWasLoadingDuringARenewalKeepsNoRowOfTheLostRule() {
        try (RestorableSite backups = new RestorableSite(POSTGRES, Map.of());
                TestKiosk kiosk = new TestKiosk(backups.site.admin())) {
            TestSite site = backups.site;
            String path = "/machines/" + kiosk.id;
            kiosk.settle();
            List<SimulatedEmployee> staff = site.staff.generate(Batches.PEOPLE_UNDER_LOCK + 1);
            site.sync();
            backups.backUp("backup");
            try (Database database = Database.openAsItIs(site.settings().database())) {
                database.change(tx -> {
                    // The renewal waits for these rows, so the kiosk reads them with their old hashes.
                    tx.list("SELECT id FROM feed FOR UPDATE", String.class);
                    site.admin().patch(path, Map.of("rule", NOBODY)).ok();
                    assertThat(kiosk.kiosk().feed().catchUp()).isEqualTo(FeedFetcher.Result.CAUGHT_UP);
                });
            }
            assertThat(kiosk.kiosk().status().users()).isZero();

            backups.restore("backup");
            HubClient admin = site.admin();
            Wait.until("no renewal was left", () -> {
                kiosk.settle();
                return admin.get(path).ok().get("versionsBehind").asInt() == 0;
            });

            assertThat(kiosk.kiosk().status().users()).isEqualTo(staff.size());
            assertThat(kiosk.admits(staff.getFirst())).isTrue();
        }
    }
}
