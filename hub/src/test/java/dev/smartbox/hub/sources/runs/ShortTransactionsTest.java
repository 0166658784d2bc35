package dev.smartbox.hub.sources.runs;

import static dev.smartbox.hub.fixtures.TestSite.ERGOFLOW;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.fixtures.TestList;
import dev.smartbox.hub.sources.mirror.HeldMemberStore;
import dev.smartbox.hub.sources.mirror.PlanRevisionStore;
import dev.smartbox.hub.sources.mirror.WaitingUploadStore;
import dev.smartbox.provisioning.plan.GroupHold;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Work that takes several transactions, so that a block can commit between them. */
class ShortTransactionsTest extends OnBothDatabases {
    private static final int PEOPLE = Batches.PEOPLE_UNDER_LOCK + 2;
    private static final List<String> GROUPS = List.of("a", "b", "c", "d", "e");

    @Test
    void holdsThatWereCutShortAreFinishedAndEachGroupIsApprovedOnce() {
        List<SimulatedEmployee> people =
                IntStream.range(0, PEOPLE).mapToObj(number -> staff.hire()).toList();
        GROUPS.forEach(group -> staff.join(group, people.toArray(SimulatedEmployee[]::new)));
        site.sync();
        GROUPS.forEach(staff::disband);
        Set<RecordKey> keys =
                people.stream().map(person -> new RecordKey(person.number())).collect(toSet());
        Plan.Groups plan = new Plan.Groups(
                List.of(),
                GROUPS.stream()
                        .map(group -> new GroupHold(group, group, keys, Set.of(), PEOPLE))
                        .toList(),
                Set.copyOf(GROUPS),
                Map.of(),
                Set.of(),
                Set.of(),
                List.of(),
                0);
        inDatabase(tx -> {
            HeldMemberStore.stepsTo(RecordKey.ERGOFLOW, plan, site.clock.instant())
                    .subList(0, 2)
                    .forEach(step -> step.accept(tx));
            return true;
        });
        List<JsonNode> half = site.admin().all(ERGOFLOW + "/held-groups");
        assertThat(texts(half, "count")).containsOnly("100");

        assertHas(site.sync(), "{'groupsHeld':5,'usersMoved':0}");

        assertHas(approve(half), "{'removed':0}");
        assertHas(approve(site.admin().all(ERGOFLOW + "/held-groups")), "{'removed':510}");
        assertThat(kiosk.holder(people.getLast()).orElseThrow().groups()).isEmpty();
        assertThat(texts(site.admin().all("/audit?search=approve-group"), "detail"))
                .hasSize(5)
                .containsOnly("count=102");
        assertThat(this.<Long>inDatabase(tx -> tx.count("half_held_groups"))).isZero();

        site.age(Duration.ofDays(800));
        Wait.until(
                "the approval was pruned",
                () -> !texts(site.admin().all(ERGOFLOW + "/sync-history"), "trigger")
                        .contains("APPROVAL"));
    }

    @Test
    void approvingTheFirstReplacementsOfAHoldThatWasCutShortDoesNotApproveTheRest() {
        TestList list = new TestList(site, "Agencja");
        list.upload(TestList.workers(1, PEOPLE));
        String[] replaced = Stream.of(TestList.workers(1, PEOPLE))
                .map(row -> row.replaceFirst("[^;]+", "Ktoś Inny"))
                .toArray(String[]::new);
        try (Database database = Database.openAsItIs(site.settings().database())) {
            // Keys are held in the order of their text, so the second transaction fails.
            database.change(
                    tx -> tx.update(
                            "ALTER TABLE source_records ADD CONSTRAINT cut CHECK (standing <> 'HELD' OR written_number <> '99')"));
            assertThat(list.send("", replaced).status()).isEqualTo(500);
            database.change(tx -> tx.update("ALTER TABLE source_records DROP CONSTRAINT cut"));
        }
        assertThat(list.held()).hasSize(Batches.PEOPLE_UNDER_LOCK);
        list.approveAll();

        assertHas(list.upload(replaced), "{'held':2}");
        assertThat(kiosk.holder("600099").orElseThrow().name()).isEqualTo("Pracownik 99");

        list.approveAll();
        assertHas(list.upload(Arrays.copyOf(replaced, PEOPLE - 1)), "{'held':0,'removed':1}");
    }

    @Test
    void aBlockOrALockdownMakesNoRunPlanAgain() {
        SimulatedEmployee person = staff.hire();
        site.sync();
        long revision = inDatabase(PlanRevisionStore::read);

        site.admin().patch(site.userPath(person), Map.of("blocked", true)).ok();
        site.admin().send("PUT", "/lockdown", null).ok();

        assertThat(inDatabase(PlanRevisionStore::read)).isEqualTo(revision);
    }

    @Test
    void anotherFieldForIdsForgetsEveryId() {
        IntStream.range(0, PEOPLE)
                .forEach(number -> staff.addRecord(Map.of(
                        "userNumber", "70" + number, "name", "Osoba " + number, "allowLogin", 1, "pid", "P" + number)));
        site.configure("{\"profile\":{\"personIdField\":\"pid\"}}");
        assertHas(site.sync(), "{'usersAdded':102}");

        assertHas(
                site.configure("{\"profile\":{\"personIdField\":\"other\"}}").get("profile"),
                "{'personIdField':'other'}");

        assertThat(this.<Long>inDatabase(tx -> tx.count("upstream_ids"))).isZero();
    }

    @Test
    void aListMakesManyGroupsReplacesItsWaitingUploadAndIsDeletedWithAllItsRows() {
        TestList list = new TestList(site, "Agencja");
        String[] rows = IntStream.rangeClosed(1, PEOPLE)
                .mapToObj(number ->
                        "Pracownik %s;%s;%s;;D+1;Grupa %s".formatted(number, 600_000 + number, number, number))
                .toArray(String[]::new);
        assertThat(list.upload(rows).get("newGroups")).hasSize(PEOPLE);
        list.send("?at=" + list.startOf(9), rows).ok();
        list.send("?at=" + list.startOf(9), rows[0]).ok();
        assertHas(admin.get(list.path + "/waiting").ok(), "{'rows':1}");

        assertThat(admin.delete(list.path).status()).isEqualTo(409);
        list.goTo(3);
        site.admin().delete(list.path).ok();

        assertThat(this.<Long>inDatabase(
                        tx -> tx.count("source_records WHERE standing <> 'LEFT' OR last_seen_at IS NULL")))
                .isZero();
        assertThat(this.<Long>inDatabase(tx -> {
                    while (WaitingUploadStore.sweepSome(tx, site.clock.instant())) {
                        // The hub may have stopped before its own sweep.
                    }
                    return tx.count("waiting_upload_rows");
                }))
                .isZero();
    }

    private JsonNode approve(List<JsonNode> holds) {
        return site.admin()
                .post(ERGOFLOW + "/held-groups/approve", Map.of("ids", texts(holds, "id")))
                .ok();
    }

    private <T> T inDatabase(Function<Tx, T> work) {
        List<T> result = new ArrayList<>();
        site.restart(() -> {
            try (Database stopped = Database.open(site.settings().database())) {
                result.add(stopped.write(work));
            }
        });
        return result.getFirst();
    }
}
