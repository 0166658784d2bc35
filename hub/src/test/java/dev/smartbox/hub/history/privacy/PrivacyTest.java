package dev.smartbox.hub.history.privacy;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PrivacyTest extends OnBothDatabases {
    private static final String MIRRORED = TestSite.ERGOFLOW + "/users/";

    @Test
    void aLeaverIsExportedWholeAndThenErasedFromEveryList() {
        staff.hire();
        SimulatedEmployee leaver = staff.hire("8800555", "Osoba Usuwana", "0555");
        staff.join("magazyn", leaver);
        site.sync();
        String path = site.userPath(leaver);
        KioskEvent entry = kiosk.swipe(leaver.number());
        admin.post(path + "/credentials", Map.of("cardNumber", "555007", "label", "Usuwana spare"))
                .ok();
        admin.patch("/machines/" + kiosk.id, Map.of("rule", Map.of("admit", Map.of("users", List.of(entry.userId())))))
                .ok();
        assertHas(admin.delete(path).json(), "{'error':'still_listed'}");

        staff.dismiss(leaver);
        site.sync();
        KioskEvent refusal = kiosk.swipe(leaver.number());
        JsonNode dossier = admin.get(path + "/export").ok();

        assertHas(dossier, "{'namedAt':['Gate']}");
        assertThat(dossier.at("/user/credentials")).hasSize(2);
        assertThat(texts(dossier.get("memberships"), "groupNumber")).containsExactly("magazyn");
        assertThat(texts(dossier.get("syncChanges"), "change")).containsExactly("ADDED", "LEFT");
        assertThat(texts(dossier.get("audit"), "action")).containsExactly("card.add", "user.export");
        assertThat(texts(dossier.get("events"), "id"))
                .containsExactly(refusal.id().toString(), entry.id().toString());

        admin.delete(path).ok();
        KioskEvent late = new KioskEvent(
                UUID.randomUUID(), entry.at(), true, null, entry.userId(), entry.name(), null, null, true, null);
        kiosk.upload(Upload.of(null, List.of(entry, late), List.of()));

        List<JsonNode> everything = new ArrayList<>();
        Stream.of(
                        "/users",
                        "/machines",
                        "/events",
                        "/audit",
                        TestSite.ERGOFLOW + "/users",
                        TestSite.ERGOFLOW + "/groups/magazyn/members")
                .forEach(list -> everything.addAll(admin.all(list)));
        admin.all(TestSite.ERGOFLOW + "/sync-history").forEach(run -> everything.addAll(site.changes(run)));
        assertThat(everything.toString()).doesNotContain("Usuwana", leaver.number(), "\"assignable\":true");
        assertThat(admin.all("/events"))
                .hasSize(3)
                .allMatch(event -> event.get("userId").isNull());
        assertThat(kiosk.catchUp().settings().rule().at("/admit/users")).isEmpty();
        assertThat(Stream.of("/events", "/audit").flatMap(list -> admin.all(list + "?search=usuwana").stream()))
                .isEmpty();
        assertHas(site.sync(), "{'status':'OK','usersTotal':1}");
    }

    @Test
    void someoneWithoutAUserIsFoundByNumberAndAHeldPersonMustBeApprovedFirst() {
        SimulatedEmployee neverAllowed = staff.switchOff(staff.hire());
        SimulatedEmployee held = staff.hire();
        site.sync();
        Stream.of(neverAllowed, held).forEach(staff::dismiss);
        site.sync();

        assertHas(admin.get(MIRRORED + neverAllowed.number() + "/export").ok().get("ergoflow"), "{'allowLogin':false}");
        admin.delete(MIRRORED + neverAllowed.number()).ok();

        assertHas(admin.delete(MIRRORED + held.number()).json(), "{'error':'still_held'}");
        assertThat(texts(admin.all(TestSite.ERGOFLOW + "/users"), "userNumber")).containsExactly(held.number());
    }

    @Test
    void erasingSomeoneAddedByHandStopsTheirCard() {
        String path = "/users/"
                + admin.post("/users", Map.of("name", "Added By Hand"))
                        .ok()
                        .get("id")
                        .asText();
        admin.post(path + "/credentials", Map.of("cardNumber", "555008")).ok();
        assertThat(kiosk.users()).hasSize(1);

        admin.delete(path).ok();

        assertThat(kiosk.users()).isEmpty();
        assertThat(kiosk.credential(new CardNumber("555008"))).isEmpty();
    }

    @Test
    void runsEventsAndAuditRowsEachGoAtTheirOwnAge() {
        staff.hire();
        site.sync();
        site.sync();
        kiosk.swipe("1");

        site.age(Duration.ofDays(91));
        await().atMost(Wait.PATIENCE)
                .until(() ->
                        site.admin().all(TestSite.ERGOFLOW + "/sync-history").size() == 1);
        assertThat(site.admin().all("/events")).hasSize(1);

        site.age(Duration.ofDays(275));
        await().atMost(Wait.PATIENCE).until(() -> site.admin().all("/events").isEmpty());
        assertThat(site.admin().all("/audit")).isNotEmpty();

        site.age(Duration.ofDays(365));
        await().atMost(Wait.PATIENCE).until(() -> site.admin().all("/audit").isEmpty());
    }
}
