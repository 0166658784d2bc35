package dev.smartbox.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.hub.server.Backups;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.testbed.simulation.Truth.Card;
import java.nio.file.Path;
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

/** HR, the admins and whoever looks after the hub. They work through the hub's API, and keep the {@link Truth}. */
final class Office {
    private static final int EMPLOYEES = 3;

    private record Backup(Path file, Truth truth) {}

    private final TestSite site;
    private final Consumer<String> log;
    private final Map<SimulatedEmployee, String> employees = new LinkedHashMap<>();
    private final Set<SimulatedEmployee> offInErgoFlow = new HashSet<>();
    private final List<Backup> backups = new ArrayList<>();

    /** Every card that there ever was, also in a history that a restore has undone. */
    private final List<Card> everyCard = new CopyOnWriteArrayList<>();

    private Truth truth = new Truth();
    private int numbers;

    Office(TestSite site, Consumer<String> log) {
        this.site = site;
        this.log = log;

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
        awaitEnds();
    }

    /** The hub acts on an end by itself. */
    void awaitEnds() {
        truth.ended.clear();
        truth.ends.forEach((user, end) -> {
            if (end.isBefore(site.clock.instant())) {
                truth.ended.add(user);
                Wait.until(
                        "the hub ended a person",
                        () -> !site.admin()
                                .get("/users/" + user)
                                .ok()
                                .get("active")
                                .asBoolean());
            }
        });
    }

    void noteWhomTheRuleAdmits(String kiosk) {
        // The hub keeps times to the millisecond, so no change may share this one.
        Instant at = site.clock.instant().truncatedTo(ChronoUnit.MILLIS).plusMillis(1);
        while (site.clock.instant().isBefore(at.plusMillis(1))) {
            Thread.onSpinWait();
        }
        KioskTruth.Orders rule = new KioskTruth.Orders(truth.kiosks.at(kiosk).admitted(), false);
        truth.history.add(new Truth.Admitted(
                kiosk,
                at,
                users().stream()
                        .filter(truth::hasAWorkingCard)
                        .filter(rule::admit)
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
        Path file = site.data.resolve(backups.size() + ".zip");
        Backups.take(site.settings(), file);
        backups.add(new Backup(file, truth.copy()));
    }

    /** Any backup, also one from a history that an earlier restore has undone. */
    void restore(Random random) {
        Backup backup = any(backups, random);
        log.accept("restore backup " + backups.indexOf(backup));
        site.restart(() -> Backups.restore(site.settings(), backup.file(), site.clock.instant()));
        truth = backup.truth().copy();
        awaitEnds();
    }

    static <T> T any(Collection<T> items, Random random) {
        return List.copyOf(items).get(random.nextInt(items.size()));
    }
}
