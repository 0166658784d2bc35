package dev.smartbox.testbed.bench;

import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.program.Failure;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The first page of the access report for a day half a year ago, taking turns with a hub a tenth of the size. */
final class AccessBench {
    private static final int PEOPLE = 100_000;
    private static final int ROUNDS = 7;
    private static final int WARM_UP_ROUNDS = 2;

    /** A hub with a kiosk for each kind of rule. */
    private record Trial(
            HubClient admin,
            Map<YearOfChanges.Admitting, String> kiosks,
            LocalDate middle,
            Map<YearOfChanges.Admitting, Samples> times) {
        /** Each round asks about another day, so that H2 cannot answer from memory. */
        void ask(YearOfChanges.Admitting rule, int round) {
            String path = Urls.ACCESS + "?machineId=" + kiosks.get(rule) + "&day=" + middle.plusDays(round);
            long start = System.nanoTime();
            HttpReply page = admin.page(path);
            if (round >= 0) {
                timesOf(rule).add(Samples.since(start));
            }
            if (!page.text().contains(YearOfChanges.NAME)) {
                throw new Failure("The access report lists nobody: " + path);
            }
        }

        Samples timesOf(YearOfChanges.Admitting rule) {
            return times.computeIfAbsent(rule, first -> new Samples());
        }
    }

    private AccessBench() {}

    static void run(Lab lab) {
        for (Storage storage : List.of(Storage.POSTGRESQL, Storage.H2)) {
            try (BenchSite small = new BenchSite(lab, storage, 0);
                    BenchSite large = new BenchSite(lab, storage, 0)) {
                int people = lab.sized(PEOPLE);
                lab.doing("Writing a year of changes to " + Result.plain(people) + " people on " + storage);
                CompletableFuture<Trial> meanwhile = CompletableFuture.supplyAsync(
                        () -> build(small, Math.max(2, people / 10)), Thread::startVirtualThread);
                Trial whole = build(large, people);
                measure(
                        lab,
                        storage + ". The access report at " + Result.plain(people) + " people, ",
                        whole,
                        meanwhile.join());
            }
        }
    }

    private static void measure(Lab lab, String title, Trial whole, Trial tenth) {
        for (int round = -WARM_UP_ROUNDS; round < lab.sized(ROUNDS); round++) {
            for (YearOfChanges.Admitting rule : YearOfChanges.Admitting.values()) {
                tenth.ask(rule, round);
                whole.ask(rule, round);
            }
        }
        for (YearOfChanges.Admitting rule : YearOfChanges.Admitting.values()) {
            Duration median = whole.timesOf(rule).median();
            lab.report(Result.atMost(
                    title + rule.title() + ", against a tenth",
                    median,
                    tenth.timesOf(rule).median(),
                    12));
            lab.report(Result.under(title + rule.title() + ": first page", median, Duration.ofMillis(500)));
        }
    }

    private static Trial build(BenchSite plant, int people) {
        plant.start();
        Map<YearOfChanges.Admitting, String> kiosks = Stream.of(YearOfChanges.Admitting.values())
                .collect(toMap(
                        rule -> rule,
                        rule -> plant.admin().addKiosk(rule.title()).id()));
        plant.hub().stop();
        Instant now = Clock.systemUTC().instant();
        plant.withDatabase(database -> new YearOfChanges(database, people, now).write(kiosks));
        plant.vacuum();
        plant.start();
        return new Trial(
                plant.admin(),
                kiosks,
                LocalDate.ofInstant(now.minus(YearOfChanges.LENGTH.dividedBy(2)), ZoneOffset.UTC),
                new EnumMap<>(YearOfChanges.Admitting.class));
    }
}
