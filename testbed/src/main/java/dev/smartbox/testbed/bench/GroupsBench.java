package dev.smartbox.testbed.bench;

import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Staff;
import java.util.Set;

/** A sync that finds no change in many groups. ErgoFlow answers at once, so waiting for it hides none of the hub's work. */
final class GroupsBench {
    private static final int GROUPS = 2_000;
    private static final int GROUPS_EACH = 10;
    private static final int RUNS = 5;

    private GroupsBench() {}

    static void run(Lab lab) {
        try (BenchSite site = new BenchSite(lab, Storage.POSTGRESQL, lab.sized(BenchSite.USUAL_STAFF * 10))) {
            int groups = lab.sized(GROUPS);
            fill(site, groups);
            String size = site.size() + " in " + Result.plain(groups) + " groups";
            lab.doing("Building a site of " + size);
            site.startStaffed(Set.of());

            lab.doing("Syncing it again");
            Samples syncs = new Samples();
            Samples fetches = new Samples();
            for (int run = 0; run < lab.sized(RUNS); run++) {
                ResyncBench.fetchAndSync(site, fetches, () -> syncs.add(BenchSite.lengthOf(site.sync())));
            }
            lab.report(Result.atMost(
                    "Sync with no change, " + size + ", against fetching", syncs.median(), fetches.median(), 1.5));
        }
    }

    private static void fill(BenchSite site, int groups) {
        Staff staff = site.upstream().staff();
        Staff.GROUPS.forEach(staff::disband);
        int next = 0;
        for (SimulatedEmployee employee : site.staff()) {
            for (int joined = 0; joined < GROUPS_EACH; joined++) {
                staff.join("grupa " + next++ % groups, employee);
            }
        }
    }
}
