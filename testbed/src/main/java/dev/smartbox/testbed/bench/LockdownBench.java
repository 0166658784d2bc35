package dev.smartbox.testbed.bench;

import dev.smartbox.hub.site.Tokens;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** From an admin's request to lock a group down until each of its waiting kiosks has read the page that says so. */
final class LockdownBench {
    private static final int KIOSKS = 5_000;
    private static final int LOCKDOWNS = 5;

    private LockdownBench() {}

    static void run(Lab lab) {
        for (Storage storage : Storage.values()) {
            try (BenchSite site = new BenchSite(lab, storage, 0)) {
                measure(lab, site);
            }
        }
    }

    private static void measure(Lab lab, BenchSite site) {
        int count = lab.sized(KIOSKS);
        lab.doing("Putting " + Result.plain(count) + " kiosks in one group on " + site.storage());
        List<String> tokens = Stream.generate(Tokens::random).limit(count).toList();
        site.withDatabase(database -> Preload.kiosks(database, tokens));
        site.start();
        HubClient admin = site.admin();
        String groupId = admin.post("/machine-groups", Map.of("name", "Gates"))
                .ok()
                .required("id")
                .asText();
        List<String> ids = admin.all("/machines").stream()
                .map(kiosk -> kiosk.required("id").asText())
                .toList();
        admin.post("/machines/move", Map.of("ids", ids, "groupId", groupId)).ok();
        site.vacuum();

        int rounds = lab.sized(LOCKDOWNS);
        AtomicLong lockedAt = new AtomicLong();
        Samples delays = new Samples();
        List<Thread> listeners = tokens.stream()
                .map(token -> new LightKiosk(admin.withToken(token)))
                .map(kiosk -> Thread.startVirtualThread(() -> listen(kiosk, rounds, lockedAt, delays)))
                .toList();

        for (int round = 1; round <= rounds; round++) {
            int heard = round * count;
            awaitAllApplied(admin);
            lockedAt.set(System.nanoTime());
            admin.patch("/machine-groups/" + groupId, Map.of("lockedDown", true))
                    .ok();
            Wait.until("every kiosk had heard", () -> delays.count() == heard);
            awaitAllApplied(admin);
            admin.patch("/machine-groups/" + groupId, Map.of("lockedDown", false))
                    .ok();
        }
        Wait.until("the kiosks had ended", () -> listeners.stream().noneMatch(Thread::isAlive));

        lab.report(Result.under(
                "A lockdown reaches %s kiosks in one group, %s: p99 of %s"
                        .formatted(Result.plain(count), site.storage(), Result.plain(delays.count())),
                delays.p99(),
                Duration.ofSeconds(1)));
    }

    /** Asks again at once, as a kiosk does, so the early kiosks' next polls compete with the late ones' replies. */
    private static void listen(LightKiosk kiosk, int rounds, AtomicLong lockedAt, Samples delays) {
        for (int round = 0; round < rounds; round++) {
            awaitLockdown(kiosk, true);
            delays.add(Samples.since(lockedAt.get()));
            awaitLockdown(kiosk, false);
        }
    }

    private static void awaitLockdown(LightKiosk kiosk, boolean wanted) {
        boolean locked;
        do {
            locked = kiosk.poll(FeedPage.MAX_WAIT).settings().inLockdown();
        } while (locked != wanted);
    }

    /** A kiosk confirms its settings with the poll in which it then waits. */
    private static void awaitAllApplied(HubClient admin) {
        Wait.until(
                "every kiosk was waiting",
                () -> admin.get("/machines?settingsApplied=false&perPage=1")
                                .ok()
                                .required("total")
                                .asInt()
                        == 0);
    }
}
