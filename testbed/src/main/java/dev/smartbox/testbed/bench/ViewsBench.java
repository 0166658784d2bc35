package dev.smartbox.testbed.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.program.Failure;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From a change of what a rule requires, or a withdrawn qualification, until every waiting kiosk has read all that it changes. */
final class ViewsBench {
    private static final int KIOSKS = 40;
    private static final int ROUNDS = 4;
    private static final Duration LIMIT = Duration.ofSeconds(2);

    private final HubClient admin;
    private final List<LightKiosk> kiosks;

    private ViewsBench(HubClient admin, List<LightKiosk> kiosks) {
        this.admin = admin;
        this.kiosks = kiosks;
    }

    static void run(Lab lab) {
        for (Storage storage : Storage.values()) {
            try (BenchSite plant = new BenchSite(lab, storage, lab.sized(BenchSite.USUAL_STAFF))) {
                lab.doing("Giving everyone a qualification on " + storage);
                plant.startStaffed(Set.of());
                List<LightKiosk> kiosks = IntStream.rangeClosed(1, lab.sized(KIOSKS))
                        .mapToObj(number -> new LightKiosk(plant.admin(), "Kiosk " + number))
                        .toList();
                new ViewsBench(plant.admin(), kiosks).measure(lab, plant);
            }
        }
    }

    private void measure(Lab lab, BenchSite plant) {
        String licence = admin.post("/qualifications", Map.of("name", "Licence"))
                .ok()
                .required("id")
                .asText();
        String group = admin.post("/machine-groups", Map.of("name", "Keys"))
                .ok()
                .required("id")
                .asText();
        kiosks.forEach(kiosk ->
                admin.patch("/machines/" + kiosk.id(), Map.of("groupId", group)).ok());
        byte[] sheet = plant.staff().stream()
                .map(person -> "%s %s,%s,2099-12-31".formatted(person.firstName(), person.lastName(), person.number()))
                .collect(Collectors.joining("\n", "name,employee number,Licence\n", ""))
                .getBytes(UTF_8);
        Duration imported =
                Samples.timeOf(() -> admin.post("/qualifications/import", sheet).ok());
        if (admin.get("/qualifications/" + licence + "/holders")
                        .ok()
                        .required("total")
                        .asInt()
                != plant.staff().size()) {
            throw new Failure("The sheet did not give everyone the qualification.");
        }
        kiosks.forEach(LightKiosk::catchUp);

        Samples rules = new Samples();
        Samples withdrawals = new Samples();
        for (SimulatedEmployee person : plant.staff().subList(0, lab.sized(ROUNDS))) {
            String own = "/users/" + admin.user(person.number()).required("id").asText() + "/qualifications/" + licence;
            rules.add(untilAllHave(plant.staff().size(), () -> require(group, List.of(licence))));
            withdrawals.add(untilAllHave(1, () -> admin.delete(own).ok()));
            rules.add(untilAllHave(plant.staff().size(), () -> require(group, List.of())));
        }
        String where = " reaches %s kiosks, %s: the slowest".formatted(kiosks.size(), plant.storage());
        lab.report(Result.under(
                "A sheet of qualifications for %s people, %s".formatted(plant.size(), plant.storage()),
                imported,
                Duration.ofSeconds(10)));
        lab.report(
                Result.under("A change of requires for " + plant.size() + " people" + where, rules.slowest(), LIMIT));
        lab.report(Result.under("A withdrawn qualification" + where, withdrawals.slowest(), LIMIT));
    }

    private void require(String group, List<String> qualifications) {
        admin.patch("/machine-groups/" + group, Map.of("rule", Map.of("requires", qualifications)))
                .ok();
    }

    private Duration untilAllHave(int rows, Runnable change) {
        Samples delays = new Samples();
        long start = System.nanoTime();
        kiosks.forEach(kiosk -> Thread.startVirtualThread(() -> {
            kiosk.awaitRows(rows);
            delays.add(Samples.since(start));
        }));
        change.run();
        Wait.until("every kiosk had the change", () -> delays.count() == kiosks.size());
        return delays.slowest();
    }
}
