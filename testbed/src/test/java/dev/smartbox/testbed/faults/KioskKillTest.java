package dev.smartbox.testbed.faults;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.Soak;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.kiosk.KioskWiring;
import dev.smartbox.kiosk.cache.CacheState;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.NetworkLink;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code kill -9} of a kiosk that is taking swipes, and by turns also a delta or a whole snapshot. */
class KioskKillTest {
    private static final int PAGE_ROWS = 20;
    private static final int PEOPLE = 120;

    private enum Phase {
        SWIPES,
        DELTA,
        SNAPSHOT
    }

    @TempDir
    Path data;

    private final Random random = new Random(7);
    private final TestSite site = TestSite.connected(Map.of("SMARTBOX_FEED_PAGE_ROWS", String.valueOf(PAGE_ROWS)));
    private final NetworkLink link = NetworkLink.to(site.hub().address());
    private final List<SimulatedEmployee> staff = site.staff.generate(PEOPLE);

    @AfterEach
    void stop() {
        link.close();
        site.close();
    }

    @Test
    void everyDecisionReachesTheHubOnceAndTheCacheIsAlwaysWhole() {
        site.sync();
        String code = site.admin().addKiosk("Gate").enrollmentCode();
        KioskWiring.enroll(data, new HubAddress(link.url().toString(), null, false), code, SystemClocks.real());
        List<String> journalled = List.of();

        for (int round = 0; round < Soak.size("kills", 3, 100); round++) {
            Phase phase = Phase.values()[round % Phase.values().length];
            long caughtUpAt = prepare(phase, round);
            int announced = runAndKill(phase);

            try (KioskWiring kiosk = open()) {
                assertThat(kiosk.status().faults()).isEmpty();
                assertWhole(kiosk, phase, caughtUpAt);
                List<String> before = journalled;
                journalled = kiosk.services().journal().recent(Integer.MAX_VALUE).stream()
                        .map(event -> event.id().toString())
                        .toList();
                // The kill may fall between an event's commit and its line.
                assertThat(journalled.size() - before.size()).isBetween(announced, announced + 1);
            }
        }

        try (KioskWiring kiosk = open()) {
            kiosk.uploads().uploadAll();
        }
        assertThat(site.admin().all("/events"))
                .extracting(event -> event.get("id").asText())
                .containsExactlyInAnyOrderElementsOf(journalled);
    }

    /** Gives the version that the kiosk starts from. */
    private long prepare(Phase phase, int round) {
        try (KioskWiring kiosk = open()) {
            assertThat(kiosk.feed().catchUp()).isEqualTo(FeedFetcher.Result.CAUGHT_UP);
            if (phase == Phase.DELTA) {
                site.staff.disband("shift " + (round - Phase.values().length));
                site.staff.join("shift " + round, staff.toArray(SimulatedEmployee[]::new));
                site.sync();
            } else if (phase == Phase.SNAPSHOT) {
                kiosk.feed().askForRebuild();
            }
            return kiosk.status().cacheVersion();
        }
    }

    /** Kills some milliseconds after a page was asked for, when it may be half written. Gives the decisions printed. */
    private int runAndKill(Phase phase) {
        CompletableFuture<Boolean> swiping = new CompletableFuture<>();
        CompletableFuture<Boolean> due = new CompletableFuture<>();
        AtomicInteger pagesLeft = new AtomicInteger(phase == Phase.SWIPES ? 1 : 2 + random.nextInt(3));
        link.onRequest(request -> {
            if (request.contains("/sync") && swiping.join() && pagesLeft.decrementAndGet() == 0) {
                due.complete(true);
            }
        });

        try (KioskProcess kiosk = KioskProcess.quick(data).start()) {
            kiosk.process()
                    .type(Stream.generate(
                                    () -> staff.get(random.nextInt(PEOPLE)).number())
                            .limit(2000)
                            .collect(joining("\n")));
            kiosk.process().out().awaitAt(random.nextInt(20));
            swiping.complete(true);
            due.orTimeout(Wait.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
            LockSupport.parkNanos(random.nextInt(40_000_000));
            kiosk.kill();

            assertThat(kiosk.process().out().all()).allMatch(line -> line.contains("\"granted\":true"));
            return kiosk.process().out().count();
        }
    }

    /** The cache stands at the end of a page, and the pages from there lead to the hub's digest with no rebuild. */
    private void assertWhole(KioskWiring kiosk, Phase phase, long startedFrom) {
        CacheState state = kiosk.services().cache().state();
        assertThat(state.live().users()).isEqualTo(PEOPLE);
        assertThat(state.live().credentials()).isEqualTo(PEOPLE);
        assertThat((state.live().version() - startedFrom) % PAGE_ROWS).isZero();

        FeedFetcher.Result result;
        boolean wasRebuilding = phase == Phase.SNAPSHOT && state.inDoubt();
        do {
            result = kiosk.feed().syncOnce();
            CacheState now = kiosk.services().cache().state();
            assertThat(now.inDoubt()).as("a digest failed").isEqualTo(wasRebuilding && now.next() != null);
        } while (result == FeedFetcher.Result.MORE);
        assertThat(result).isEqualTo(FeedFetcher.Result.CAUGHT_UP);
    }

    private KioskWiring open() {
        return KioskWiring.open(data, LocalSettings.DEFAULT, SystemClocks.real(), HttpLink::new);
    }
}
