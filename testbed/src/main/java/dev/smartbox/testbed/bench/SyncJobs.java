package dev.smartbox.testbed.bench;

import static dev.smartbox.testbed.bench.JobSite.expect;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.program.Failure;
import dev.smartbox.rig.HubClient;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Staff;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The jobs that begin with a change in ErgoFlow. */
final class SyncJobs {
    static final String ERGOFLOW = "/integrations/ergoflow";

    private static final int BRIGADES = 20;
    private static final int QUESTIONS = 1_000;
    private static final int ERASURES = 15;

    private final JobSite site;
    private final HubClient admin;
    private final Staff staff;
    private final Map<SimulatedEmployee, Integer> brigades = new HashMap<>();
    private List<SimulatedEmployee> leavers = List.of();

    SyncJobs(JobSite site) {
        this.site = site;
        admin = site.admin();
        staff = site.plant().upstream().staff();
        staff.employees().forEach(person -> join(person, site.random().nextInt(BRIGADES)));
    }

    static String brigade(int number) {
        return "brygada " + number % BRIGADES;
    }

    private void join(SimulatedEmployee person, int brigade) {
        brigades.put(person, brigade);
        staff.join(brigade(brigade), person);
    }

    void sync(TimedJob job) {
        site.time(job, () -> requireGood(admin.sync()));
    }

    static void requireGood(JsonNode run) {
        if (!run.required("status").asText().startsWith("OK")) {
            throw new Failure("A sync went wrong: " + run);
        }
    }

    void preview() {
        site.time(TimedJob.PREVIEW, () -> admin.post(ERGOFLOW + "/preview").ok());
    }

    /** The guard holds nearly every loss of a member. */
    void regroup() {
        for (SimulatedEmployee person : staff.employees()) {
            int old = requireNonNull(brigades.get(person));
            staff.leave(brigade(old), person);
            join(person, (old + 1 + site.random().nextInt(BRIGADES - 1)) % BRIGADES);
        }
        sync(TimedJob.REGROUP);
    }

    void approveGroups() {
        List<String> held = admin.ids(ERGOFLOW + "/held-groups");
        site.time(TimedJob.HELD_GROUPS, () -> {
            JsonNode reply = admin.post(ERGOFLOW + "/held-groups/approve", Map.of("ids", held))
                    .ok();
            expect(
                    TimedJob.HELD_GROUPS,
                    brigades.size(),
                    reply.required("removed").asLong());
        });
    }

    void giveCardsToOthers() {
        for (SimulatedEmployee person : site.pick(staff.employees(), site.lab().sized(QUESTIONS))) {
            staff.rename(person, "Nowy Posiadacz", "N" + person.lastName());
        }
        sync(TimedJob.NEW_HOLDERS);
    }

    void answerQuestions() {
        List<String> open = admin.ids("/identity-questions");
        expect(TimedJob.NEW_HOLDERS, site.lab().sized(QUESTIONS), open.size());
        site.time(
                TimedJob.QUESTIONS,
                () -> admin.post("/identity-questions/answer", Map.of("ids", open, "samePerson", true))
                        .ok());
        expect(TimedJob.QUESTIONS, 0, admin.ids("/identity-questions").size());
    }

    void dismissAThird() {
        leavers = site.pick(staff.employees(), staff.employees().size() / 3);
        leavers.forEach(staff::dismiss);
        sync(TimedJob.LEAVERS);
    }

    void approveHold() {
        List<String> numbers = leavers.stream().map(SimulatedEmployee::number).toList();
        site.time(TimedJob.HOLD, () -> {
            JsonNode reply = admin.post(ERGOFLOW + "/held/approve", Map.of("userNumbers", numbers))
                    .ok();
            expect(TimedJob.HOLD, numbers.size(), reply.required("deactivated").asLong());
        });
    }

    void export() {
        site.timeEach(
                TimedJob.EXPORT,
                someLeavers(),
                person -> admin.get(person + "/export").ok());
    }

    void erase() {
        site.timeEach(
                TimedJob.ERASE, someLeavers(), person -> admin.delete(person).ok());
    }

    private List<String> someLeavers() {
        return leavers.stream()
                .limit(ERASURES)
                .map(person ->
                        "/users/" + admin.user(person.number()).required("id").asText())
                .toList();
    }
}
