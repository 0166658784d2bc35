package dev.smartbox.hub.people;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.simulator.SimulatedEmployee;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PeopleTest extends OnBothDatabases {
    @Test
    void aManualUserIsLinkedAndKeepsIdRoleHistoryAndCards() {
        String id = add(Map.of(
                "name", "0077 probna OSOBA", "email", "Linked@example.com", "role", "ADMIN", "employeeNumber", "0077"));
        give(id, "555001");
        give(id, "77");
        kiosk.swipe("555001");
        SimulatedEmployee listed = staff.hire("77", "Osoba Próbna", "0077");

        assertThat(texts(site.changes(site.sync()), "change")).containsExactly("LINKED");

        assertHas(site.user(listed), "{'id':'" + id + "','role':'ADMIN','source':'ERGOFLOW','identityInDoubt':false}");
        assertThat(List.of("77", "555001"))
                .allSatisfy(card ->
                        assertThat(kiosk.holder(card).orElseThrow().id()).isEqualTo(id));
        assertThat(admin.all("/events?userId=" + id)).hasSize(1);

        staff.switchOff(listed);
        site.sync();
        assertThat(kiosk.holder("555001")).isEmpty();
    }

    @Test
    void linkingUnderAnotherNameRaisesADoubtAndAnEmployeeNumberIsNoCard() {
        String id = add(Map.of("name", "Added By Hand", "employeeNumber", "78"));
        give(id, "555002");
        assertThat(kiosk.holder("78")).isEmpty();

        SimulatedEmployee listed = staff.hire("78", "Osoba Próbna", "0078");
        site.sync();

        assertHas(site.user(listed), "{'identityInDoubt':true,'formerName':'Added By Hand'}");
        assertThat(kiosk.holder("555002")).isEmpty();
        admin.post("/users/" + id + "/identity", Map.of("samePerson", true)).ok();
        assertThat(kiosk.holder("555002")).isPresent();
    }

    @Test
    void aLinkedPersonKeepsTheirNameAndTakesTheirAddressAlongWhenTheCardIsReissued() {
        String id = add(Map.of("name", "Added By Hand", "email", "own@example.com", "employeeNumber", "79"));
        staff.hire("079", "", "");
        site.sync();
        assertHas(admin.get("/users/" + id).ok(), "{'name':'Added By Hand','identityInDoubt':false}");

        staff.hire("079", "Nowy Posiadacz", "0079");
        site.sync();

        String refusal = "{'error':'identity_in_doubt'}";
        assertHas(admin.patch("/users/" + id, Map.of("role", "ADMIN")).json(), refusal);
        assertHas(
                admin.post("/users/" + id + "/credentials", Map.of("cardNumber", "555009"))
                        .json(),
                refusal);
        assertHas(
                admin.post("/users/" + id + "/identity", Map.of("samePerson", false))
                        .ok(),
                "{'email':'079@ergoflow.local'}");
    }

    @Test
    void linkingToSomeoneSwitchedOffCountsAsADeactivation() {
        give(add(Map.of("name", "Osoba Próbna 0080", "employeeNumber", "80")), "555010");
        staff.switchOff(staff.hire("80", "Osoba Próbna", "0080"));

        assertHas(site.sync(), "{'usersAdded':0,'usersDeactivated':1}");
        assertThat(kiosk.holder("555010")).isEmpty();
    }

    @Test
    void aReissuedCardGivesItsNewHolderNothingOfTheOldOnes() {
        SimulatedEmployee old = staff.hire();
        site.sync();
        String id = admin.patch(site.userPath(old), Map.of("role", "ADMIN"))
                .ok()
                .get("id")
                .asText();
        give(id, "555003");
        admin.patch("/machines/" + kiosk.id, Map.of("rule", Map.of("admit", Map.of("users", List.of(id)))))
                .ok();
        kiosk.swipe(old.number());

        staff.dismiss(old);
        staff.hire();
        site.sync();
        staff.hire(old.number(), "Nowy Posiadacz", "0001");
        site.sync();

        assertThat(kiosk.holder(old)).contains(new FeedUser(id, "Nowy Posiadacz 0001", "EMPLOYEE", List.of(), true));
        assertThat(kiosk.holder("555003")).isEmpty();

        JsonNode answered = admin.post("/users/" + id + "/identity", Map.of("samePerson", false))
                .ok();

        assertHas(answered, "{'role':'EMPLOYEE','identityInDoubt':false}");
        assertThat(answered.get("credentials")).hasSize(1);
        assertThat(kiosk.holder("555003")).isEmpty();
        assertThat(kiosk.catchUp().settings().rule().at("/admit/users")).isEmpty();
        assertThat(texts(admin.all("/events"), "name")).containsExactly(old.name());
        JsonNode dossier = admin.get("/users/" + id + "/export").ok();
        assertThat(dossier.get("events")).isEmpty();
        assertThat(texts(dossier.get("audit"), "subject")).containsOnly("Nowy Posiadacz 0001");
        assertThat(texts(dossier.get("syncChanges"), "name")).containsOnly("Nowy Posiadacz 0001");
    }

    @Test
    void aFormerHolderKeepsTheirHistoryAndCanBeExportedAndErased() {
        SimulatedEmployee old = staff.hire("7001", "Dawny Posiadacz", "0001");
        site.sync();
        give(site.user(old).get("id").asText(), "555008");
        kiosk.swipe(old.number());
        staff.hire(old.number(), "0001", "Dawny Posiadacz");
        site.sync();
        staff.hire(old.number(), "Chwilowy Posiadacz", "0002");
        site.sync();
        SimulatedEmployee next = staff.hire(old.number(), "Nowy Posiadacz", "0003");
        site.sync();
        kiosk.swipe(next.number());

        admin.post(site.userPath(next) + "/identity", Map.of("samePerson", false))
                .ok();

        assertThat(texts(admin.all("/users?search=posiadacz"), "name"))
                .containsExactlyInAnyOrder("0001 Dawny Posiadacz", "Chwilowy Posiadacz 0002", next.name());
        JsonNode former = admin.all("/users?search=dawny").getFirst();
        String path = "/users/" + former.get("id").asText();
        JsonNode dossier = admin.get(path + "/export").ok();
        assertHas(dossier.get("user"), "{'active':false,'employeeNumber':null,'credentials':[]}");
        assertThat(texts(dossier.get("events"), "name")).containsExactly(old.name());
        assertThat(texts(dossier.get("audit"), "action")).containsExactly("card.add", "user.export");
        assertThat(texts(dossier.get("syncChanges"), "change")).containsExactly("ADDED", "RENAMED");

        admin.delete(path).ok();

        List<JsonNode> everything = new ArrayList<>();
        Stream.of("/users", "/events", "/audit").forEach(list -> everything.addAll(admin.all(list)));
        admin.all(TestSite.ERGOFLOW + "/sync-history").forEach(run -> everything.addAll(site.changes(run)));
        assertThat(everything.toString()).doesNotContain("Dawny");
        assertThat(admin.get(site.userPath(next) + "/export").ok().get("events"))
                .hasSize(1);
    }

    @Test
    void aReissuedCardNeverCarriesTheNewNameWithTheOldGroups() {
        SimulatedEmployee old = staff.hire();
        staff.join("sejf", old);
        site.sync();
        long before = feedVersion();

        staff.dismiss(old);
        SimulatedEmployee next = staff.hire(old.number(), "Nowy Posiadacz", "0002");
        site.sync();

        assertThat(kiosk.holder(next).orElseThrow().groups()).isEmpty();
        assertThat(feedVersion()).as("one change, with no state between").isEqualTo(before + 1);
    }

    @Test
    void aBlockOfAPersonOrACardTakesEffectAtOnceAndSurvivesEverySync() {
        SimulatedEmployee blocked = staff.hire();
        SimulatedEmployee loser = staff.hire();
        site.sync();
        give(site.user(loser).get("id").asText(), "555004");
        String lostCard = site.userPath(loser) + "/credentials/"
                + site.user(loser).at("/credentials/0/id").asText();

        assertHas(admin.patch(site.userPath(blocked), Map.of("blocked", true)).ok(), "{'active':false}");
        admin.patch(lostCard, Map.of("blocked", true)).ok();
        assertThat(admin.delete(lostCard).status()).isEqualTo(409);

        for (Consumer<SimulatedEmployee> change :
                List.<Consumer<SimulatedEmployee>>of(unchanged -> {}, staff::switchOff, staff::switchOn)) {
            assertThat(kiosk.holder(blocked).or(() -> kiosk.holder(loser))).isEmpty();
            Stream.of(blocked, loser).forEach(change);
            site.sync();
        }
        assertThat(kiosk.holder(blocked).or(() -> kiosk.holder(loser))).isEmpty();
        assertThat(kiosk.holder("555004")).isPresent();
        assertThat(texts(admin.all("/audit?search=block"), "action")).containsExactly("card.block", "user.block");

        admin.patch(site.userPath(blocked), Map.of("blocked", false)).ok();
        assertThat(kiosk.holder(blocked)).isPresent();
    }

    @Test
    void anActiveHolderKeepsAnExtraCardAndAnInactiveOneLosesIt() {
        SimulatedEmployee holder = staff.hire();
        site.sync();
        give(site.user(holder).get("id").asText(), "555005");
        SimulatedEmployee claimant = staff.hire("555005", "Osoba Próbna", "5005");

        assertThat(texts(site.changes(site.sync()), "change")).containsExactly("ADDED", "CARD_TAKEN");
        assertHas(site.sync(), "{'status':'OK_WITH_SKIPS','usersSkipped':1,'cardsHashed':0}");
        assertThat(kiosk.holder("555005").orElseThrow().name()).isEqualTo(holder.name());
        assertThat(admin.post(site.userPath(claimant) + "/credentials", Map.of("cardNumber", "0555005"))
                        .status())
                .isEqualTo(409);

        staff.switchOff(holder);
        assertThat(texts(site.changes(site.sync()), "change")).containsExactly("SWITCHED_OFF", "CARD_GIVEN");
        staff.switchOn(holder);
        site.sync();
        assertThat(kiosk.holder("555005").orElseThrow().name()).isEqualTo(claimant.name());
    }

    @Test
    void anUnknownCardCanBeGivenFromItsEventAndTakenAwayAgain() {
        String id = add(Map.of("name", "Added By Hand"));
        KioskEvent refusal = kiosk.swipe("555006");

        JsonNode given = admin.post("/events/" + refusal.id() + "/give-card", Map.of("userId", id))
                .ok();
        assertThat(kiosk.holder("555006").orElseThrow().id()).isEqualTo(id);

        admin.delete("/users/" + id + "/credentials/"
                        + given.get("credentialId").asText())
                .ok();
        assertThat(kiosk.users()).isEmpty();
    }

    @Test
    void searchIgnoresOrderCaseAndDiacriticsAndTakesWildcardsAsText() {
        Stream.of("Łącznik Żółty 1", "Osoba 100% _próbna", "Osoba 1000 xprobna")
                .forEach(name -> add(Map.of("name", name)));

        assertThat(texts(admin.all("/users?search=ZOLTY+lacznik"), "name")).containsExactly("Łącznik Żółty 1");
        assertThat(texts(admin.all("/users?search=100%25"), "name")).containsExactly("Osoba 100% _próbna");
        assertThat(texts(admin.all("/users?search=_prob"), "name")).containsExactly("Osoba 100% _próbna");
        assertThat(admin.all("/users?search=!%27%5C")).isEmpty();
        assertHas(admin.get("/users?perPage=3&page=2").ok(), "{'total':4,'page':2,'perPage':3}");
        assertHas(admin.get("/users?perPage=3&page=9").ok(), "{'total':4,'items':[]}");
        assertThat(admin.get("/users/%00").status()).isIn(400, 404);
    }

    private long feedVersion() {
        return kiosk.catchUp().version();
    }

    private String add(Map<String, String> fields) {
        return admin.post("/users", fields).ok().get("id").asText();
    }

    private void give(String userId, String cardNumber) {
        admin.post("/users/" + userId + "/credentials", Map.of("cardNumber", cardNumber, "label", "Spare"))
                .ok();
    }
}
