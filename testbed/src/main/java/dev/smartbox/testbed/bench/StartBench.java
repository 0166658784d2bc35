package dev.smartbox.testbed.bench;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.Release;
import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** From starting a killed kiosk until it lets in a card that waits at its reader. Hashing is at its cheapest. */
final class StartBench {
    private static final int ROUNDS = 7;
    private static final double TARGET = 2.5;
    private static final int EVENTS_PER_WRITE = 5_000;

    private final Lab lab;
    private final KioskProcess now;
    private final KioskProcess before;
    private final String card;

    private StartBench(Lab lab, KioskProcess now, KioskProcess before, String card) {
        this.lab = lab;
        this.now = now;
        this.before = before;
        this.card = card;
    }

    static void run(Lab lab) {
        atSite(lab, BenchSite.USUAL_STAFF, (site, bench) -> bench.measure(site.size() + " cards", true));
    }

    static void runLarge(Lab lab) {
        atSite(lab, BenchSite.LARGE_STAFF, (site, bench) -> {
            bench.measure(site.size() + " cards", true);
            // A journal fills only while the hub is away. The previous release cannot read a sealed one.
            site.hub().stop();
            bench.fillJournal(lab.sized(Math.toIntExact(Journal.CAPACITY)));
            bench.measure(site.size() + " cards and a full journal", false);
        });
    }

    private static void atSite(Lab lab, int people, BiConsumer<BenchSite, StartBench> work) {
        try (BenchSite site = new BenchSite(lab, Storage.POSTGRESQL, lab.sized(people), SiteSalt.MIN_COST)) {
            String card = site.startWithCards(lab).getLast();
            try (KioskProcess now = site.newKiosk(lab);
                    KioskProcess before = site.newKiosk(lab, Release.PREVIOUS)) {
                for (KioskProcess kiosk : List.of(now, before)) {
                    site.load(kiosk);
                    kiosk.kill();
                }
                work.accept(site, new StartBench(lab, now, before, card));
            }
        }
    }

    /** They take turns, after one round that is not timed. */
    private void measure(String what, boolean besidePrevious) {
        lab.doing("Starting with " + what);
        List<String> bare = bareCommand(lab.newFolder().resolve("bare"));
        Samples nowTimes = new Samples();
        Samples beforeTimes = new Samples();
        Samples bareTimes = new Samples();
        for (int round = 0; round <= lab.sized(ROUNDS); round++) {
            (round == 0 ? new Samples() : nowTimes).add(untilGrant(now));
            if (besidePrevious) {
                (round == 0 ? new Samples() : beforeTimes).add(untilGrant(before));
            }
            (round == 0 ? new Samples() : bareTimes).add(untilCommit(bare));
        }
        Result result = Result.atMost(
                "From the start to the first grant, " + what + ": median of " + nowTimes.count(),
                nowTimes.median(),
                bareTimes.median(),
                TARGET);
        lab.report((besidePrevious ? result.beside(beforeTimes.median(), bareTimes.median()) : result)
                .charted("A start, " + what));
    }

    private Duration untilGrant(KioskProcess kiosk) {
        long start = System.nanoTime();
        JsonNode decision = kiosk.launch().swipe(card);
        Duration taken = Samples.since(start);
        kiosk.kill();
        if (!decision.required("granted").asBoolean()
                || !decision.path("journalled").asBoolean(true)) {
            throw new Failure("The kiosk decided wrongly, or could not write its journal: " + decision);
        }
        return taken;
    }

    private static Duration untilCommit(List<String> command) {
        long start = System.nanoTime();
        try (ChildProcess bare = ChildProcess.start("the bare JVM", command, Map.of())) {
            bare.out().awaitContaining("committed");
            return Samples.since(start);
        }
    }

    private static List<String> bareCommand(Path file) {
        String classpath = Build.classpath("testbed").stream()
                .map(Path::toString)
                .filter(entry -> entry.matches(".*/(h2|jbcrypt)-[^/]*\\.jar|.*/testbed/.*classes"))
                .collect(joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(
                java,
                "-cp",
                classpath,
                BareStart.class.getName(),
                file.toString(),
                SiteSalt.random(SiteSalt.MIN_COST).value());
    }

    private void fillJournal(int events) {
        lab.doing("Writing " + Result.plain(events) + " events");
        String person = UUID.randomUUID().toString();
        Instant time = Clock.systemUTC().instant();
        try (DataFolder folder = DataFolder.claim(now.data());
                Journal journal = new Journal(folder)) {
            for (int left = events; left > 0; left -= EVENTS_PER_WRITE) {
                journal.addAll(Stream.generate(() -> new KioskEvent(
                                UUID.randomUUID(),
                                time,
                                true,
                                null,
                                person,
                                "Pracownik Testowy",
                                person,
                                null,
                                true,
                                null))
                        .limit(Math.min(left, EVENTS_PER_WRITE))
                        .toList());
            }
            if (journal.pending() < events) {
                throw new Failure("The journal did not take every event.");
            }
        }
    }
}
