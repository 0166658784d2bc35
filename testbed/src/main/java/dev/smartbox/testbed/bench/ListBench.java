package dev.smartbox.testbed.bench;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.rig.HubClient;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;

/** A list's uploads, and how long a block waits while they run. */
final class ListBench {
    private static final int AGENCY = 600;
    private static final int LARGEST = 10_000;
    private static final int HASH_SAMPLE = 100;
    private static final int RUNS = 5;

    private final Lab lab;
    private final HubClient admin;
    private final String list;

    private ListBench(Lab lab, BenchSite plant) {
        this.lab = lab;
        plant.start();
        admin = plant.admin();
        list = "/sources/"
                + admin.post("/sources", Map.of("name", "Agency", "kind", "LIST"))
                        .ok()
                        .required("id")
                        .asText();
    }

    static void run(Lab lab) {
        try (BenchSite plant = new BenchSite(lab, Storage.H2, 0);
                Bare bare = new Bare(lab)) {
            new ListBench(lab, plant).firstUpload(bare, lab.sized(AGENCY));
        }
        // Nothing that is timed from here on hashes a card, so the lowest cost only spares the wait for the first
        // upload.
        for (Storage storage : Storage.values()) {
            try (BenchSite plant = new BenchSite(lab, storage, 0, SiteSalt.MIN_COST)) {
                new ListBench(lab, plant).largest(lab.sized(LARGEST), ", " + storage);
            }
        }
    }

    private void firstUpload(Bare bare, int rows) {
        bare.swipe();
        Duration before = bare.hashesOnAllCores(rows, lab.sized(HASH_SAMPLE));
        Duration upload = Samples.timeOf(() -> upload(rows, 0, "added", rows));
        Duration after = bare.hashesOnAllCores(rows, lab.sized(HASH_SAMPLE));
        lab.report(Result.atMost(
                "First upload of a list of " + Result.plain(rows),
                upload,
                before.plus(after).dividedBy(2),
                1.2));
    }

    private void largest(int rows, String where) {
        lab.doing("Uploading a list of " + Result.plain(rows) + where);
        Stops stops = new Stops(admin);
        Samples blocks = new Samples();
        blocks.add(stops.slowestDuring(() -> upload(rows, 0, "added", rows)));

        Samples unchanged = new Samples();
        for (int run = 0; run < lab.sized(RUNS); run++) {
            unchanged.time(() -> upload(rows, 0, "unchanged", rows));
        }
        lab.report(Result.under(
                "A list of " + Result.plain(rows) + " with no change" + where,
                unchanged.median(),
                Duration.ofSeconds(3)));
        lab.report(Result.none(
                "Hashes in the last of those uploads",
                admin.get(list).ok().at("/lastRun/cardsHashed").asLong()));

        blocks.add(stops.slowestDuring(() -> {
            upload(rows, 1, "updated", rows);
            upload(rows / 2, 1, "held", rows - rows / 2);
            admin.post(list + "/held/approve", Map.of("ids", admin.ids(list + "/held")))
                    .ok();
        }));
        lab.report(Result.under(
                "The slowest block or lockdown during its runs and an approval" + where,
                blocks.slowest(),
                Stops.LONGEST_WAIT));
        lab.report(Result.none("Blocks and lockdowns that failed", stops.failures()));
    }

    private void upload(int rows, int laterYears, String count, int expected) {
        String file = IntStream.rangeClosed(1, rows)
                .mapToObj(row -> "Worker " + row + ";" + (8_100_000 + row) + ";A" + row + ";" + (2090 + laterYears)
                        + "-12-31;Agency " + row % 10)
                .collect(joining("\n", "name;card;employee number;valid until;groups\n", ""));
        JsonNode reply = admin.send("PUT", list + "/list", file).ok();
        if (reply.required(count).asInt() != expected) {
            throw new Failure("An upload went wrong: " + reply);
        }
    }
}
