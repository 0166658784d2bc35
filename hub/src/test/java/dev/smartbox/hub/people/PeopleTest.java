package dev.smartbox.hub.people;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.simulator.Answer;
import dev.smartbox.simulator.ReceivedCall;
import dev.smartbox.simulator.SimulatedEmployee;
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
    void linkingUnderAnotherNameAsksFirstAndAnEmployeeNumberIsNoCard() {
        String id = add(Map.of("name", "Added By Hand", "email", "own@example.com", "employeeNumber", "78"));
        give(id, "555002");
        assertThat(kiosk.holder("78")).isEmpty();

        SimulatedEmployee listed = staff.hire("78", "Osoba Próbna", "0078");
        site.sync();
        assertHas(
                site.user(listed), "{'identityInDoubt':true,'formerName':'Added By Hand','email':'78@ergoflow.local'}");
        assertThat(kiosk.holder("78").orElseThrow().id()).isNotEqualTo(id);
        String refusal = "{'error':'identity_in_doubt'}";
        assertHas(admin.patch(site.userPath(listed), Map.of("role", "ADMIN")).json(), refusal);
        assertHas(
                admin.post(site.userPath(listed) + "/credentials", Map.of("cardNumber", "555009"))
                        .json(),
                refusal);

        admin.post("/users/" + id + "/identity", Map.of("samePerson", true)).ok();
        assertHas(site.user(listed), "{'id':'" + id + "','email':'own@example.com','source':'ERGOFLOW'}");
        assertThat(kiosk.holder("555002")).isEqualTo(kiosk.holder("78"));
    }

    @Test
    void aLinkedPersonKeepsTheirNameAndTheirAddressWhenTheCardIsReissued() {
        String id = add(Map.of("name", "Added By Hand", "email", "own@example.com", "employeeNumber", "79"));
        staff.hire("079", "", "");
        site.sync();
        assertHas(admin.get("/users/" + id).ok(), "{'name':'Added By Hand','identityInDoubt':false}");

        SimulatedEmployee next = staff.hire("079", "Nowy Posiadacz", "0079");
        site.sync();
        assertHas(admin.get("/users/" + id).ok(), "{'email':'own@example.com','active':false}");
        assertHas(site.user(next), "{'email':'079@ergoflow.local'}");
    }

    @Test
    void linkingToSomeoneSwitchedOffCountsAsADeactivation() {
        give(add(Map.of("name", "Osoba Próbna 0080", "employeeNumber", "80")), "555010");
        staff.switchOff(staff.hire("80", "Osoba Próbna", "0080"));

        assertHas(site.sync(), "{'usersAdded':0,'usersDeactivated':1}");
        assertThat(kiosk.holder("555010")).isEmpty();
    }

    @Test
    void aReissuedCardHasOnlyTheGroupsThatThisRunRead() {
        SimulatedEmployee old = staff.hire();
        staff.join("sejf", old);
        site.sync();
        site.upstream.faults().always(ReceivedCall.membersOf("sejf"), Answer.html());

        staff.dismiss(old);
        SimulatedEmployee next = staff.hire(old.number(), "Nowy Posiadacz", "0002");
        site.sync();

        assertThat(kiosk.holder(next).orElseThrow().groups()).isEmpty();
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

    private String add(Map<String, String> fields) {
        return admin.post("/users", fields).ok().get("id").asText();
    }

    private void give(String userId, String cardNumber) {
        admin.post("/users/" + userId + "/credentials", Map.of("cardNumber", cardNumber, "label", "Spare"))
                .ok();
    }
}
