package dev.smartbox.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.HandedNotes;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.NotePage;
import dev.smartbox.protocol.wire.SealedNote;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.testbed.kiosk.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing that was stopped after a backup works again when that backup is restored. */
class StopsAfterRestoreTest extends WithRestoredSite {
    @Test
    void aBlockedCardALeaverALockdownAndARevokedKioskStayStoppedWithErgoFlowDown() {
        FeedFollower stolen = site.newKiosk("Stolen");
        backups.backUp("backup");
        set(cardOf(staff.get(0)), "blocked", true);
        site.staff.dismiss(staff.get(1));
        site.sync();
        admin().send("PUT", "/lockdown", null).ok();
        admin().delete("/machines/" + stolen.id).ok();
        site.upstream.close();

        restoreUnderTheKiosk();

        assertThat(kiosk.kiosk().swipe(staff.get(2).number()).reason()).isEqualTo(Reason.LOCKDOWN);
        assertThat(stolen.client.get("/machines/me/sync?protocol=2").status()).isEqualTo(410);
        awaitAlert("RESTORED", "came back from kiosks: 4.");
        admin().delete("/lockdown").ok();
        kiosk.settle();
        assertThat(staff).map(kiosk::admits).containsExactly(false, false, true);
        assertThat(admin().all("/audit"))
                .filteredOn(entry -> entry.get("actorId").asText().equals("restore"))
                .map(entry -> entry.get("action").asText())
                .containsExactlyInAnyOrder("card.block", "user.leave-source", "site.lockdown", "machine.revoke");
    }

    @Test
    void everyOtherKindOfStopComesBack() {
        String admin = add("/users", Map.of("name", "Test Admin", "email", "a@example.org", "role", "ADMIN"));
        String erased = add("/users", Map.of("name", "Test Erased"));
        String card = add(site.userPath(staff.get(2)) + "/credentials", Map.of("cardNumber", "555"));
        JsonNode token = admin().post("/api-tokens", Map.of("name", "Job", "role", "AUDITOR"))
                .ok();
        String group = add("/machine-groups", Map.of("name", "Gates"));
        String joinKey = add("/join-keys", Map.of("groupId", group.substring(group.lastIndexOf('/') + 1)));
        String withdrawn = add("/visitors", visit("Test Withdrawn"));
        String forgotten = add("/visitors", visit("Test Forgotten"));
        SimulatedEmployee neverAllowed = site.staff.put(new SimulatedEmployee("8100", "Test", "Never", false));
        site.sync();
        backups.backUp("backup");
        set(site.userPath(staff.get(0)), "blocked", true);
        set(site.userPath(staff.get(1)), "validUntil", site.clock.instant().minusSeconds(60));
        set(admin, "role", "RECEPTION");
        site.staff.dismiss(neverAllowed);
        site.sync();
        Stream.of(
                        erased,
                        card,
                        joinKey,
                        "/api-tokens/" + token.get("id").asText(),
                        withdrawn,
                        TestSite.ERGOFLOW + "/users/8100")
                .forEach(path -> admin().delete(path).ok());
        admin().post(forgotten + "/erase").ok();

        restoreUnderTheKiosk();

        assertThat(staff).map(kiosk::admits).containsExactly(false, false, true);
        assertThat(kiosk.kiosk().swipe("555").granted()).isFalse();
        assertThat(get(admin).get("role").asText()).isEqualTo("RECEPTION");
        assertThat(admin().get(erased).status()).isEqualTo(404);
        assertThat(admin().get(TestSite.ERGOFLOW + "/users/8100/export").status())
                .isEqualTo(404);
        assertThat(admin().withToken(token.get("token").asText()).get("/users").status())
                .isEqualTo(401);
        assertThat(admin().all("/join-keys")).isEmpty();
        assertThat(admin().all("/visitors"))
                .map(visitor -> visitor.get("status").asText())
                .containsExactly("WITHDRAWN");
        assertThat(admin().all("/audit").toString()).doesNotContain("Test Erased", "Test Forgotten");
    }

    @Test
    void aWithdrawnQualificationStaysWithdrawnAndAShortenedOneStaysShort() {
        String kind = add("/qualifications", Map.of("name", "Wózki"));
        set("/machines/" + kiosk.id, "rule", Map.of("requires", List.of(kind.substring(kind.lastIndexOf('/') + 1))));
        List<String> held =
                staff.stream().map(employee -> site.userPath(employee) + kind).toList();
        held.forEach(path -> admin().send("PUT", path, Map.of()).ok());
        backups.backUp("backup");

        admin().delete(held.get(0)).ok();
        admin().send(
                        "PUT",
                        held.get(1),
                        Map.of("validUntil", site.clock.instant().minusSeconds(60)))
                .ok();
        admin().delete(held.get(2)).ok();
        admin().send("PUT", held.get(2), Map.of()).ok();
        restoreUnderTheKiosk();

        assertThat(staff)
                .map(employee -> kiosk.kiosk().swipe(employee.number()).qualification())
                .containsExactly("Wózki", "Wózki", null);
        assertThat(kiosk.admits(staff.get(2))).isTrue();
        assertThat(admin().all(site.userPath(staff.get(0)) + "/qualifications")).isEmpty();
    }

    @Test
    void whatWasStartedAgainSinceTheBackupStaysStarted() {
        set(site.userPath(staff.get(0)), "blocked", true);
        set(cardOf(staff.get(1)), "blocked", true);
        admin().send("PUT", "/lockdown", null).ok();
        backups.backUp("backup");
        set(site.userPath(staff.get(0)), "blocked", false);
        set(cardOf(staff.get(1)), "blocked", false);
        set(site.userPath(staff.get(2)), "blocked", true);
        set(site.userPath(staff.get(2)), "blocked", false);
        admin().delete("/lockdown").ok();

        restoreUnderTheKiosk();

        assertThat(staff).allMatch(kiosk::admits);
    }

    @Test
    void anOlderNoteFromALateKioskUndoesNoNewerDecision() {
        try (TestKiosk late = new TestKiosk(admin())) {
            set(site.userPath(staff.get(0)), "blocked", true);
            backups.backUp("backup");
            set(site.userPath(staff.get(0)), "blocked", false);
            set(site.userPath(staff.get(1)), "blocked", true);
            late.settle();
            backups.restore("backup");
            Stream.of(false, true).forEach(blocked -> set(site.userPath(staff.get(0)), "blocked", blocked));
            Stream.of(true, false).forEach(blocked -> set(site.userPath(staff.get(1)), "blocked", blocked));
            kiosk.settle();

            late.settle();

            kiosk.settle();
            assertThat(staff).map(kiosk::admits).containsExactly(false, true, true);
            assertThat(staff).map(late::admits).containsExactly(false, true, true);
        }
    }

    @Test
    void theLockdownOfAGroupThatTheBackupLacksStillReachesItsKiosk() {
        backups.backUp("backup");
        String group = add("/machine-groups", Map.of("name", "Hall"));
        set("/machines/" + kiosk.id, "groupId", get(group).get("id").asText());
        set(group, "lockedDown", true);

        restoreUnderTheKiosk();

        assertThat(kiosk.kiosk().swipe(staff.getFirst().number()).reason()).isEqualTo(Reason.LOCKDOWN);
    }

    @Test
    void leaversWhomAnAdminApprovedAreNotHeldAgain() {
        List<SimulatedEmployee> many = site.staff.generate(HandedNotes.MAX_NOTES + 20);
        site.sync();
        backups.backUp("backup");
        many.forEach(site.staff::dismiss);
        site.sync();
        admin().post(
                        TestSite.ERGOFLOW + "/held/approve",
                        Map.of(
                                "userNumbers",
                                many.stream().map(SimulatedEmployee::number).toList()))
                .ok();
        kiosk.settle();
        backups.restore("backup");
        site.sync();

        kiosk.settle();

        assertThat(kiosk.kiosk().status().credentials()).isEqualTo(3);
        assertThat(admin().all(TestSite.ERGOFLOW + "/held")).isEmpty();
    }

    @Test
    void aReplacedDeviceStaysOutAndItsSuccessorKeepsWorking() {
        FeedFollower old = site.newKiosk("Replaced");
        backups.backUp("backup");
        JsonNode code =
                admin().post("/machines/" + old.id + "/enrollment-code").ok().get("enrollmentCode");
        String token = admin().post("/machines/enroll", Map.of("code", code))
                .ok()
                .get("token")
                .asText();

        restoreUnderTheKiosk();

        assertThat(old.client.get("/machines/me/sync?protocol=2").status()).isEqualTo(410);
        assertThat(admin().withToken(token).get("/machines/me/sync?protocol=2").status())
                .isEqualTo(200);
    }

    @Test
    void withoutItsKeyTheHubSaysSoAndTheStopsComeBackWithTheKey() {
        backups.backUp("backup");
        set(site.userPath(staff.get(0)), "blocked", true);
        kiosk.settle();

        String key = backups.restoreOnANewDisk("backup", false);
        set(site.userPath(staff.get(1)), "blocked", true);
        kiosk.settle();

        awaitAlert("RESTORED", "cannot be read with this secret key");
        assertThat(staff).map(kiosk::admits).containsExactly(true, false, true);

        site.restart(() -> backups.putKey(key));
        kiosk.settle();

        assertThat(staff).map(kiosk::admits).containsExactly(false, false, true);
        awaitAlert("RESTORED", "came back from kiosks: 1.");
    }

    @Test
    void aKioskKeepsItsNotesThroughARebootAndThroughDamageAndCannotReadThem() throws IOException {
        backups.backUp("backup");
        String id = site.user(staff.get(0)).get("id").asText();
        set("/users/" + id, "blocked", true);
        kiosk.settle();
        Path notes = kiosk.data.resolve("notes.log");
        assertThat(notes).content().contains("sealed").doesNotContain(id, "block", "$2a$");
        Files.writeString(notes, "0badline{\"siteId", StandardOpenOption.APPEND);
        kiosk.reboot(Instant.EPOCH);

        backups.restore("backup");
        kiosk.settle();

        assertThat(kiosk.admits(staff.get(0))).isFalse();
        assertThat(notes).content().doesNotContain("0badline");
    }

    @Test
    void aNoteThatWasChangedIsNotApplied() {
        FeedFollower forger = site.newKiosk("Forger");
        backups.backUp("backup");
        admin().send("PUT", "/lockdown", null).ok();
        SealedNote real = Json.read(
                        forger.client
                                .get("/machines/me/sync?protocol=2&note=none")
                                .ok(),
                        FeedPage.class)
                .notes()
                .notes()
                .getLast();
        backups.restore("backup");

        forger.client
                .post(
                        "/machines/me/notes",
                        new HandedNotes(
                                NotePage.NONE,
                                List.of(
                                        new SealedNote(UUID.randomUUID(), real.at(), real.sealed()),
                                        new SealedNote(
                                                real.id(),
                                                real.at(),
                                                "AAAA" + real.sealed().substring(4)),
                                        new SealedNote(UUID.randomUUID(), real.at(), "not base64!"))))
                .ok();

        assertThat(get("/lockdown").get("lockedDown").asBoolean()).isFalse();
        assertThat(forger.client
                        .post("/machines/me/notes", new HandedNotes("lost.1.ab.0", List.of(real)))
                        .status())
                .isEqualTo(409);
        forger.client
                .post("/machines/me/notes", new HandedNotes(NotePage.NONE, List.of(real)))
                .ok();
        assertThat(get("/lockdown").get("lockedDown").asBoolean()).isTrue();
    }

    @Test
    void notesAreDroppedAfterNinetyDaysWithNoSignOfARestore() throws IOException {
        set(site.userPath(staff.get(0)), "blocked", true);
        kiosk.settle();
        site.age(Duration.ofDays(100));
        FeedFollower witness = site.newKiosk("Witness");
        Wait.until(
                "the old notes had gone",
                () -> witness.client
                                .get("/machines/me/sync?protocol=2&note=none")
                                .ok()
                                .at("/notes/notes")
                                .size()
                        <= 2);
        admin().send("PUT", "/lockdown", null).ok();

        kiosk.settle();

        assertThat(Files.readString(kiosk.data.resolve("notes.log")).split("sealed", -1))
                .hasSize(1 + 2);
        assertThat(admin().all("/alerts"))
                .noneMatch(alert -> alert.get("code").asText().equals("RESTORED"));
    }

    private Map<String, Object> visit(String name) {
        return Map.of(
                "name",
                name,
                "machineId",
                kiosk.id,
                "validFrom",
                site.clock.instant(),
                "validUntil",
                site.clock.instant().plusSeconds(3600));
    }
}
