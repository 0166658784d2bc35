package dev.smartbox.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.testbed.kiosk.RestorableSite;
import dev.smartbox.testbed.simulation.Truth.Card;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** HR, the admins and whoever looks after the hub. They work through the hub's API, and keep the {@link Truth}. */
final class Office {
    private static final int EMPLOYEES = 3;

    private record Backup(String name, Truth truth) {}

    final StopLedger stops = new StopLedger();
    final SafetyOffice safety;
    private final RestorableSite disks;

    private final TestSite site;
    private final Consumer<String> log;
    private final Map<SimulatedEmployee, String> employees = new LinkedHashMap<>();
    private final Set<SimulatedEmployee> offInErgoFlow = new HashSet<>();
    private final List<Backup> backups = new ArrayList<>();

    /** Every card that there ever was, also in a history that a restore has undone. */
    private final List<Card> everyCard = new CopyOnWriteArrayList<>();

    private Truth truth = new Truth();
    private int numbers;

    Office(RestorableSite disks, Consumer<String> log) {
        this.disks = disks;
        this.site = disks.site;
        this.log = log;

        safety = new SafetyOffice(site, this::truth, stops, log);
        List<SimulatedEmployee> hired = site.staff.generate(EMPLOYEES);
        sync();
        for (SimulatedEmployee employee : hired) {
            JsonNode user = site.user(employee);
            String id = user.get("id").asText();
            employees.put(employee, id);
            truth.users.add(id);
            note(new Card(employee.number(), user.at("/credentials/0/id").asText(), id));
        }
    }

    List<Card> everyCard() {
        return everyCard;
    }

    List<String> users() {
        return List.copyOf(truth.users);
    }

    Truth truth() {
        return truth;
    }

    KioskTruth kioskTruth() {
        return truth.kiosks;
    }

    boolean works(Card card) {
        return truth.works(card);
    }

    /** One change by an admin. */
    void edit(Random random) {
        if (random.nextInt(8) == 0) {
            log.accept("add a person");
            Map<String, String> person = Map.of("name", "Contractor " + ++numbers, "email", numbers + "@example.org");
            truth.users.add(site.admin().post("/users", person).ok().get("id").asText());
        } else {
            editOf(any(truth.users, random), random).run();
        }
    }

    /** A change to each person, all on threads of their own, so that their order alone is left to chance. */
    CompletableFuture<Void> editEveryoneAtOnce(Random random) {
        List<Runnable> edits = List.copyOf(truth.users).stream()
                .map(user -> editOf(user, random))
                .toList();
        return CompletableFuture.allOf(edits.stream()
                .map(edit -> CompletableFuture.runAsync(edit, Thread::startVirtualThread))
                .toArray(CompletableFuture[]::new));
    }

    private Runnable editOf(String user, Random random) {
        List<Card> held = List.copyOf(truth.cards).stream()
                .filter(card -> card.userId().equals(user))
                .sorted(Comparator.comparing(Card::number))
                .toList();
        int choice = random.nextInt(5);
        if (held.isEmpty() || (choice == 0 && held.size() < 4)) {
            String number = String.valueOf(900_000 + ++numbers);
            return () -> give(user, number);
        }

        Card card = any(held, random);
        String path = "/users/" + user + "/credentials/" + card.id();
        if (choice == 1 && card.number().startsWith("9")) {
            return () -> {
                log.accept("remove " + card.number());
                site.admin().delete(path).ok();
                truth.cards.remove(card);
                stops.note("removed:" + card.id(), true);
            };
        }
        return choice < 3
                ? () -> toggleBlock(path, card.id(), card.number())
                : () -> toggleBlock("/users/" + user, user, "the holder of " + card.number());
    }

    private void give(String user, String number) {
        log.accept("give " + number);
        JsonNode given = site.admin()
                .post("/users/" + user + "/credentials", Map.of("cardNumber", number))
                .ok();
        note(new Card(number, given.get("id").asText(), user));
    }

    private void note(Card card) {
        truth.cards.add(card);
        everyCard.add(card);
    }

    private void toggleBlock(String path, String id, String what) {
        boolean block = !truth.blocked.remove(id) && truth.blocked.add(id);
        log.accept((block ? "block " : "unblock ") + what);
        site.admin().patch(path, Map.of("blocked", block)).ok();
        stops.note(id, block);
    }

    /** HR switches someone off or on, and a sync follows. */
    void changeErgoFlow(Random random) {
        SimulatedEmployee employee = any(employees.keySet(), random);
        if (offInErgoFlow.remove(employee)) {
            log.accept("switch on " + employee.number());
            site.staff.switchOn(employee);
        } else {
            log.accept("switch off " + employee.number());
            offInErgoFlow.add(employee);
            site.staff.switchOff(employee);
        }

        followErgoFlow();
        stops.note("off:" + employees.get(employee), offInErgoFlow.contains(employee));
    }

    private void followErgoFlow() {
        sync();
        truth.switchedOff.clear();
        offInErgoFlow.forEach(off -> truth.switchedOff.add(employees.get(off)));
    }

    /** Someone gets an end that has passed, one that an outage may pass, or none. */
    void changeEnd(Random random) {
        String user = any(truth.users, random);
        int hours = any(List.of(-1, 0, 12, 36), random);
        Instant end = hours == 0 ? null : site.clock.instant().plus(Duration.ofHours(hours));
        log.accept("end " + user + " in " + hours + " hours");
        site.admin()
                .patch("/users/" + user, Collections.singletonMap("validUntil", end))
                .ok();
        truth.ends.compute(user, (same, old) -> end);
        stops.note("end:" + user, hours < 0);
        awaitEnds();
    }

    /** The hub acts on an end by itself. */
    void awaitEnds() {
        safety.awaitEnds();
        truth.ended.clear();
        truth.ends.forEach((user, end) -> {
            if (end.isBefore(site.clock.instant())) {
                truth.ended.add(user);
                awaitEndInHistory(
                        site,
                        "a person",
                        user,
                        period -> period.get("kind").asText().equals("ALLOWED"));
            }
        });
    }

    /** The hub writes an end to the history and the feed together, within a second of its time. */
    static void awaitEndInHistory(TestSite site, String what, String user, Predicate<JsonNode> periods) {
        Wait.until(
                "the hub ended " + what,
                () -> site.admin()
                        .get("/users/" + user + "/export")
                        .ok()
                        .required("history")
                        .valueStream()
                        .filter(periods)
                        .allMatch(period -> period.hasNonNull("until")));
    }

    void noteWhomTheRuleAdmits(String kiosk) {
        // The hub keeps times to the millisecond, so no change may share this one.
        Instant at = site.clock.instant().truncatedTo(ChronoUnit.MILLIS).plusMillis(1);
        while (site.clock.instant().isBefore(at.plusMillis(1))) {
            Thread.onSpinWait();
        }

        truth.history.add(new Truth.Admitted(
                kiosk,
                at,
                users().stream()
                        .filter(truth::hasAWorkingCard)
                        .filter(user -> at.isBefore(truth.admittedUntil(kiosk, user)))
                        .toList()));
    }

    void checkTheAccessReports() {
        assertThat(truth.history)
                .allSatisfy(
                        then -> assertThat(site.admin().all("/machines/" + then.kiosk() + "/access?at=" + then.at()))
                                .map(row -> row.get("userId").asText())
                                .containsExactlyInAnyOrderElementsOf(then.users()));
    }

    private void sync() {
        assertThat(site.sync().get("status").asText()).isEqualTo("OK");
    }

    void backUp() {
        log.accept("take backup " + backups.size());
        String name = "backup-" + backups.size();
        disks.backUp(name);
        backups.add(new Backup(name, truth.copy()));
    }

    /** Any backup, also one from a history that an earlier restore has undone. */
    void restore(Random random) {
        Backup backup = any(backups, random);
        log.accept("restore backup " + backups.indexOf(backup));
        if (random.nextBoolean()) {
            disks.restore(backup.name());
        } else {
            log.accept("on a new disk");
            disks.restoreOnANewDisk(backup.name(), true);
        }
        truth = backup.truth().copy();
        stops.restored();
        followErgoFlow();
        awaitEnds();
    }

    /**
     * A kiosk has handed its notes back. Which notes it had depends on the faults, so the truth is read from the hub here.
     * The {@link StopLedger} checks it.
     */
    void learnWhatCameBack() {
        log.accept("notes come back");
        for (String id : users()) {
            JsonNode user = site.admin().get("/users/" + id).ok();
            learnBlock(id, user);
            safety.learnWhatCameBack(id);
            truth.ends.compute(
                    id,
                    (same, old) -> user.hasNonNull("validUntil")
                            ? Instant.parse(user.get("validUntil").asText())
                            : null);
            Set<String> held = new HashSet<>();
            for (JsonNode card : user.get("credentials")) {
                held.add(card.get("id").asText());
                if (card.path("validUntil").isNull()) {
                    learnBlock(card.get("id").asText(), card);
                }
            }
            List<Card> gone = truth.cards.stream()
                    .filter(card -> card.userId().equals(id) && !held.contains(card.id()))
                    .toList();
            assertThat(gone)
                    .as("the cards that notes removed")
                    .allMatch(card -> stops.wasEverStopped("removed:" + card.id()));
            gone.forEach(truth.cards::remove);
        }
        truth.kiosks.siteLockedDown =
                site.admin().get("/lockdown").ok().get("lockedDown").asBoolean();
        Stream.of("/machines", "/machine-groups")
                .flatMap(list -> site.admin().all(list).stream())
                .forEach(each -> truth.kiosks.setLockdown(
                        each.get("id").asText(), each.get("lockedDown").asBoolean()));
        followErgoFlow();
        awaitEnds();
    }

    private void learnBlock(String id, JsonNode shown) {
        if (shown.get("blocked").asBoolean()) {
            assertThat(stops.wasEverStopped(id))
                    .as("an admin has blocked %s", shown)
                    .isTrue();
            truth.blocked.add(id);
        } else {
            truth.blocked.remove(id);
        }
    }

    static <T> T any(Collection<T> items, Random random) {
        return List.copyOf(items).get(random.nextInt(items.size()));
    }
}
