package dev.smartbox.testbed.bench;

import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.Release;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** What a connected kiosk writes to its disk while nobody uses it, beside the previous release at the same hub. */
final class IdleBench {
    private static final int MOST_MEGABYTES = 10;
    private static final Duration TO_SETTLE = Duration.ofSeconds(40);

    private IdleBench() {}

    /** Every size takes one whole period between a kiosk's writes, since a shorter time would miss them. */
    static void run(Lab lab) {
        try (BenchSite site = new BenchSite(lab, Storage.H2, lab.sized(BenchSite.USUAL_STAFF), SiteSalt.MIN_COST)) {
            site.startWithCards(lab);
            try (KioskProcess now = site.newKiosk(lab);
                    KioskProcess before = site.newKiosk(lab, Release.PREVIOUS)) {
                List.of(now, before).forEach(site::load);
                lab.doing("Waiting for " + Cache.SAVE_EVERY.toMinutes() + " idle minutes");
                pass(TO_SETTLE);
                long nowAtFirst = written(now);
                long beforeAtFirst = written(before);
                // The write comes with the first poll that ends after the period.
                Duration watched = Cache.SAVE_EVERY.plus(FeedPage.MAX_WAIT);
                pass(watched);

                // This release's bytes count as those of one period, which rounds them up.
                long nowADay = inADay(written(now) - nowAtFirst, Cache.SAVE_EVERY);
                long beforeADay = inADay(written(before) - beforeAtFirst, watched);
                String work =
                        "An idle kiosk writes in a day, calculated from " + Cache.SAVE_EVERY.toMinutes() + " minutes";
                lab.report(Result.memory(work, nowADay, MOST_MEGABYTES).beside(beforeADay));
            }
        }
    }

    private static long inADay(long bytes, Duration in) {
        return bytes * Duration.ofDays(1).toSeconds() / in.toSeconds();
    }

    private static long written(KioskProcess kiosk) {
        if (!kiosk.status().required("online").asBoolean()) {
            throw new Failure("The kiosk has lost its hub: " + kiosk.status());
        }
        return Effort.writtenBy(kiosk.process().pid())
                .orElseThrow(() -> new Failure("A process's writes can be measured only on Linux."));
    }

    private static void pass(Duration time) {
        long start = System.nanoTime();
        while (Samples.since(start).compareTo(time) < 0) {
            LockSupport.parkNanos(time.minus(Samples.since(start)).toNanos());
        }
    }
}
