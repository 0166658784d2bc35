package dev.smartbox.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.fixtures.Soak;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.kiosk.KioskWiring;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.testbed.kiosk.TestKiosk;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** H2's files grow with what they hold, not with how often it has changed. Each test prints the sizes that it saw. */
class FileSizeTest {
    private static final long MEGABYTE = 1 << 20;

    private final TestSite site = TestSite.connected(Map.of());
    private final List<SimulatedEmployee> staff = site.staff.generate(200);
    private final TestKiosk testKiosk = new TestKiosk(site.admin());
    private final Map<String, Long> peaks = new TreeMap<>();

    @BeforeEach
    void fillTheCache() {
        site.sync();
        testKiosk.settle();
    }

    @AfterEach
    void stop() {
        testKiosk.close();
        site.close();
    }

    @Test
    void filesStayBoundedOverManySwipesAndDeltas() {
        int rounds = Soak.size("deltas", 400, 100_000);
        KioskWiring kiosk = testKiosk.kiosk();
        List<String> users = staff.stream().map(site::userPath).toList();

        for (int round = 0; round < rounds; round++) {
            int who = round % users.size();
            boolean blocked = round / users.size() % 2 == 0;
            site.admin().patch(users.get(who), Map.of("blocked", blocked)).ok();
            assertThat(kiosk.feed().syncOnce()).isEqualTo(FeedFetcher.Result.CAUGHT_UP);
            assertThat(testKiosk.admits(staff.get(who))).isEqualTo(!blocked);
            if (round % 50 == 49 || round == rounds - 1) {
                kiosk.uploads().uploadAll();
                kiosk.services().journal().prune(site.clock.instant().plus(Duration.ofDays(31)));
                measure();
            }
        }

        System.out.println(rounds + " swipes and deltas, peak bytes: " + peaks);
        assertThat(testKiosk.journalled()).isEmpty();
        assertThat(peaks.get("cache")).isLessThan(4 * MEGABYTE);
        assertThat(peaks.get("journal")).isLessThan(4 * MEGABYTE);
        // For each round, the hub keeps an event, an audit row and a period of the person's history.
        assertThat(peaks.get("hub")).isLessThan(8 * MEGABYTE + rounds * 6144L);
    }

    @Test
    void aLongOutageLosesNoEvent() {
        int events = Soak.size("waiting", 1500, 500_000);
        FeedUser user = site.newKiosk("Witness").holder(staff.getFirst()).orElseThrow();
        for (int i = 0; i < events; i++) {
            KioskEvent event = new KioskEvent(
                    UUID.randomUUID(),
                    site.clock.instant(),
                    true,
                    null,
                    user.id(),
                    user.name(),
                    user.id(),
                    null,
                    true,
                    null);
            assertThat(testKiosk.kiosk().services().journal().add(event)).isTrue();
        }
        measure();

        testKiosk.reboot(Instant.EPOCH);
        assertThat(testKiosk.kiosk().status().pendingEvents()).isEqualTo(events);
        testKiosk.settle();
        measure();

        System.out.println(events + " waiting events, peak bytes: " + peaks);
        assertThat(peaks.get("journal")).isLessThan(2 * MEGABYTE + events * 1500L);
        site.restart(() -> {
            try (Database hub = Database.open(site.settings().database())) {
                assertThat(hub.<Long>read(tx -> tx.count("events"))).isEqualTo(events);
            }
        });
    }

    private void measure() {
        Map.of("cache", testKiosk.data, "journal", testKiosk.data, "hub", site.data)
                .forEach((name, folder) -> peaks.merge(
                        name, folder.resolve(name + ".mv.db").toFile().length(), Math::max));
    }
}
