package dev.smartbox.testbed.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.program.Failure;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Swipes, and a new kiosk's loading of its cards. */
final class KioskBench {
    private static final int MANY_CARDS = 100_000;
    private static final int ROUNDS = 100;
    private static final int WARM_UP_ROUNDS = 5;
    private static final int SCAN_SAMPLE = 20;
    private static final int REAL_CARDS = 50;
    private static final int MOST_MEGABYTES = 200;

    private KioskBench() {}

    static void run(Lab lab) {
        try (Bare bare = new Bare(lab)) {
            atUsualSize(lab, bare);
            atLargeSize(lab, bare);
        }
    }

    private static void atUsualSize(Lab lab, Bare bare) {
        try (BenchSite plant = new BenchSite(lab, Storage.POSTGRESQL, lab.sized(BenchSite.USUAL_STAFF))) {
            List<String> cards = startWithCards(lab, plant);
            try (KioskProcess kiosk = plant.newKiosk(lab)) {
                load(plant, kiosk);
                swipe(lab, plant, kiosk, bare, cards)
                        .reportAgainst(
                                lab,
                                plant.size() + " cards",
                                Bare.scan(plant.staff().size(), lab.sized(SCAN_SAMPLE)));
            }
        }
    }

    private static void atLargeSize(Lab lab, Bare bare) {
        Duration tenth = loadTenth(lab);
        try (BenchSite plant = new BenchSite(lab, Storage.POSTGRESQL, lab.sized(MANY_CARDS))) {
            List<String> cards = startWithCards(lab, plant);
            try (KioskProcess kiosk = plant.newKiosk(lab)) {
                Duration loading = load(plant, kiosk);
                swipe(lab, plant, kiosk, bare, cards);
                lab.report(Result.atMost(
                        "A new kiosk loads " + plant.size() + " cards, against a tenth", loading, tenth, 12));
                lab.report(Result.memory(
                        "Its peak resident memory, swipes included", peakResident(kiosk), MOST_MEGABYTES));
            }
            try (KioskProcess kiosk = plant.newKiosk(lab)) {
                swipeWhileLoading(kiosk, bare, cards.getFirst()).report(lab, "while " + plant.size() + " load");
            }
        }
    }

    private static Duration loadTenth(Lab lab) {
        try (BenchSite plant = new BenchSite(lab, Storage.POSTGRESQL, lab.sized(MANY_CARDS / 10))) {
            plant.startStaffed(Set.of());
            try (KioskProcess kiosk = plant.newKiosk(lab)) {
                return load(plant, kiosk);
            }
        }
    }

    /** Gives the cards that work, which are spread evenly over the staff, from its first person on. */
    private static List<String> startWithCards(Lab lab, BenchSite plant) {
        lab.doing("Building a site of " + plant.size());
        List<SimulatedEmployee> staff = plant.staff();
        int count = lab.sized(REAL_CARDS);
        List<String> cards = IntStream.range(0, count)
                .mapToObj(card -> staff.get(card * staff.size() / count).number())
                .toList();
        plant.startStaffed(Set.copyOf(cards));
        return cards;
    }

    /** From when the kiosk first gives its status, so the JVM's start does not flatter the ratio. */
    private static Duration load(BenchSite plant, KioskProcess kiosk) {
        kiosk.start();
        Duration taken = Samples.timeOf(() -> kiosk.awaitStatus(KioskBench::isLoaded));
        if (kiosk.status().required("credentials").asInt() != plant.staff().size()) {
            throw new Failure("The kiosk lacks cards: " + kiosk.status());
        }
        return taken;
    }

    private static boolean isLoaded(JsonNode status) {
        return status.hasNonNull("lastSyncAt");
    }

    private static SwipeRounds swipe(Lab lab, BenchSite plant, KioskProcess kiosk, Bare bare, List<String> cards) {
        new SwipeRounds(kiosk, bare, cards.subList(0, 1)).play(WARM_UP_ROUNDS);
        SwipeRounds rounds = new SwipeRounds(kiosk, bare, cards).play(lab.sized(ROUNDS));
        rounds.report(lab, plant.size() + " cards");
        return rounds;
    }

    private static SwipeRounds swipeWhileLoading(KioskProcess kiosk, Bare bare, String earlyCard) {
        kiosk.start();
        Wait.until(
                "the first card worked",
                () -> kiosk.swipe(earlyCard).required("granted").asBoolean());

        SwipeRounds rounds = new SwipeRounds(kiosk, bare, List.of(earlyCard));
        do {
            rounds.play();
        } while (!isLoaded(kiosk.status()));
        return rounds;
    }

    private static long peakResident(KioskProcess kiosk) {
        try (Stream<String> lines =
                Files.lines(Path.of("/proc", String.valueOf(kiosk.process().pid()), "status"))) {
            String peak =
                    lines.filter(line -> line.startsWith("VmHWM:")).findFirst().orElseThrow();
            return Long.parseLong(peak.replaceAll("\\D", "")) * 1024;
        } catch (IOException e) {
            throw new Failure("Resident memory can be measured only on Linux.", e);
        }
    }
}
