package dev.smartbox.hub.people;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.simulator.Answer;
import dev.smartbox.simulator.ReceivedCall;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityTest extends WithPeople {

    /** So that the list is never empty, which the guard would hold. */
    @BeforeEach
    void hireSomeoneWhoStays() {
        staff.hire("1", "Stały", "Pracownik");
    }

    @Test
    void aBlockFollowsAPersonAlongAChainOfNewNumbersAndNames() {
        String first = hire("7000009", "Blokowana");
        block(first);

        dismiss("7000009");
        String second = hire("7100009", "Blokowana");
        assertThat(questions())
                .singleElement()
                .satisfies(question -> assertHas(
                        question,
                        "{'kind':'RENUMBERED','earlierUserId':'" + first + "','laterUserId':'" + second + "'}"));
        assertThat(grantedTo("7100009")).isNull();
        String third = hire("7100009", "Przemianowana");
        assertThat(grantedTo("7100009")).isNull();
        assertHas(person(third), "{'active':false,'blocked':false,'identityInDoubt':true}");
        assertHas(
                admin.post("/users/" + second + "/identity", Map.of("samePerson", true))
                        .json(),
                "{'error':'several_questions'}");

        answer(questions(), true).ok();
        assertHas(
                person(third),
                "{'id':'" + first + "','blocked':true,'name':'Osoba Przemianowana','identityInDoubt':false}");
        assertThat(grantedTo("7100009")).isNull();
    }

    @Test
    void aReplacedCardLeavesOnePersonWithTheirRightsExtraCardsAndHistory() {
        String id = hire("7001", "Gubiąca");
        give(id, "555001");
        admin.patch("/users/" + id, Map.of("role", "ADMIN")).ok();
        admin.patch("/machines/" + kiosk.id, Map.of("rule", Map.of("admit", Map.of("users", List.of(id)))))
                .ok();
        kiosk.swipe("7001");

        // The old record goes a few days after the new one came.
        String stranger = hire("7002", "Gubiąca");
        KioskEvent offline = kiosk.decide("7002");
        assertThat(questions()).isEmpty();
        pass(Duration.ofDays(3));
        dismiss("7001");
        site.sync();
        assertThat(kiosk.holder("7002").orElseThrow().role()).isEqualTo("EMPLOYEE");
        admin.post("/users/" + stranger + "/identity", Map.of("samePerson", true))
                .ok();
        kiosk.upload(offline);

        assertHas(person(stranger), "{'id':'" + id + "','role':'ADMIN','email':'7002@ergoflow.local','active':true}");
        assertThat(Stream.of("7001", "7002", "555001").map(this::grantedTo)).containsExactly(null, id, id);
        assertThat(admin.all("/events?userId=" + stranger))
                .hasSize(2)
                .allMatch(event -> event.get("userId").asText().equals(id));
        admin.patch("/machines/" + kiosk.id, Map.of("rule", Map.of("admit", Map.of("users", List.of(stranger, id)))))
                .ok();
        assertThat(kiosk.catchUp().settings().rule().at("/admit/users"))
                .map(JsonNode::asText)
                .containsExactly(id);
        assertASyncWritesNothing();
    }

    @Test
    void aLeaversDataStaysHersWhenHerNumberIsReissued() {
        staff.join("sejf", staff.hire("7001", "Dawna", "Posiadaczka"));
        site.sync();
        String former = holderOf("7001");
        KioskEvent offline = kiosk.decide("7001");
        dismiss("7001");
        site.sync();
        kiosk.swipe("7001");
        KioskEvent lateAndUnknown = kiosk.decide("7001");

        String next = hire("7001", "Nowa");
        kiosk.upload(offline, lateAndUnknown);
        kiosk.swipe("7001");

        assertThat(questions()).as("she had left, and the names share no word").isEmpty();
        assertThat(export(former).get("events")).hasSize(3);
        assertThat(texts(export(former).get("memberships"), "groupNumber")).containsExactly("sejf");
        assertThat(export(next).get("events")).hasSize(1);
        assertThat(export(next).toString()).doesNotContain("Dawna", "sejf", former);
        assertThat(admin.all(TestSite.ERGOFLOW + "/groups/sejf/members")).isEmpty();

        admin.delete("/users/" + former).ok();
        assertThat(everything()).doesNotContain("Dawna", former);
        assertThat(export(next).get("events")).hasSize(1);
        assertThat(grantedTo("7001")).isEqualTo(next);
    }

    @Test
    void noFreesTheNewHolderOfABlockedPersonsNumberAndIsNotAskedAgain() {
        String blocked = hire("7001", "Blokowana");
        block(blocked);
        String next = hire("7001", "Nowa");
        assertThat(grantedTo("7001")).isNull();
        assertHas(admin.delete("/users/" + blocked).json(), "{'error':'identity_in_doubt'}");

        answer(questions(), false).ok();

        assertThat(grantedTo("7001")).isEqualTo(next);
        assertHas(person(blocked), "{'blocked':true,'employeeNumber':null}");
        assertThat(texts(export(next).get("audit"), "action")).contains("user.other-person");
        assertThat(export(next).toString()).doesNotContain("Blokowana");
        assertASyncWritesNothing();
    }

    @Test
    void anErasureTakesEveryNameThatAPersonHad() {
        String id = hire("7001", "Panieńska");
        kiosk.swipe("7001");
        String married = hire("7001", "Zamężna");
        KioskEvent late = kiosk.decide("7001");
        answer(questions(), true).ok();
        hire("7001", "Nowa");
        answer(questions(), false).ok();

        admin.delete("/users/" + married).ok();
        kiosk.upload(late);

        assertThat(everything()).doesNotContain("Panieńska", "Zamężna", id, married);
        assertThat(admin.get("/users/" + id).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({"Osoba, Próbnna", "Osoba, Próbna X", "'', Próbna", "'', ''"})
    void aNameThatIsWrongForOneSyncLeavesNoTrace(String firstName, String lastName) {
        String id = hire("7001", "Próbna");
        give(id, "555001");
        staff.hire("7001", firstName, lastName);
        site.sync();
        kiosk.swipe("7001");

        assertThat(hire("7001", "Próbna")).isEqualTo(id);
        assertThat(questions()).isEmpty();
        assertThat(admin.all("/users?search=osoba")).hasSize(1);
        assertThat(Stream.of("7001", "555001").map(this::grantedTo)).containsOnly(id);
        assertThat(admin.all("/events?userId=" + id)).hasSize(1);
    }

    @Test
    void aNumberThatReturnsAfterADayMergesNobodyAndEscapesNoBlock() {
        String first = hire("7001", "Pierwsza");
        block(hire("7001", "Druga"));
        pass(Duration.ofHours(25));

        assertThat(hire("7001", "Pierwsza")).isEqualTo(first);
        assertThat(grantedTo("7001")).isNull();
        answer(questions(), false).ok();
        assertThat(grantedTo("7001")).isEqualTo(first);
    }

    @Test
    void garbledNamesChangeNothingAndTheRunWarns() {
        give(hire("7001", "Próbna"), "555001");
        long version = kiosk.catchUp().version();
        staff.hire("7001", "Osoba", "PrĂłbna");
        staff.hire("1", "Sta?y", "Pracownik");

        JsonNode run = site.sync();

        assertHas(run, "{'status':'OK','usersAdded':0,'usersUpdated':0}");
        assertThat(run.get("warning").asText()).contains("damaged letters: 2");
        assertThat(kiosk.catchUp().version()).isEqualTo(version);
    }

    @Test
    void anAnswerFromAnOldPageIsRefused() {
        String first = hire("7001", "Iks");
        hire("7001", "Igrek");
        List<JsonNode> shown = questions();
        hire("7001", "Zet");

        assertHas(answer(shown, true).json(), "{'error':'question_outdated'}");
        assertThat(questions()).hasSize(2);
        assertThat(grantedTo("7001")).isNotEqualTo(first);
    }

    @Test
    void aLostCardNamesItsHolderAndStaysBlockedForTheNext() {
        String id = hire("7001", "Gubiąca");
        String card = person(id).at("/credentials/0/id").asText();
        admin.patch("/users/" + id + "/credentials/" + card, Map.of("blocked", true))
                .ok();
        KioskEvent swipe = kiosk.swipe("7001");
        kiosk.upload(new KioskEvent(
                UUID.randomUUID(), swipe.at(), false, swipe.reason(), null, null, null, swipe.cardHash(), false, null));

        assertThat(admin.all("/events?userId=" + id))
                .as("without the one whose clock was not trusted")
                .singleElement()
                .satisfies(event -> assertHas(
                        event,
                        "{'name':'Osoba Gubiąca','credentialId':'" + card
                                + "','cardLabel':'ErgoFlow #7001','assignable':false}"));
        hire("7001", "Nowa");
        answer(questions(), false).ok();
        assertThat(grantedTo("7001")).isNull();
    }

    @Test
    void aHeldPersonWhoIsErasedDuringAFetchStaysErased() {
        site.configure("{\"guard\":{\"least\":0,\"most\":0}}");
        String id = hire("8800555", "Usuwana");
        dismiss("8800555");
        assertHas(site.sync(), "{'usersHeld':1}");

        site.upstream.faults().after(ReceivedCall.to(ReceivedCall.Route.USERS), () -> {
            admin.post(TestSite.ERGOFLOW + "/held/approve", Map.of("userNumbers", List.of("8800555")))
                    .ok();
            admin.delete("/users/" + id).ok();
        });

        assertHas(site.sync(), "{'status':'OK','usersHeld':0}");
        assertThat(everything()).doesNotContain("Usuwana", "8800555");
    }

    @Test
    void anAdminMergesAnyTwoPeopleButNotTheLocalAdmin() {
        String byHand = admin.post("/users", Map.of("name", "Osoba Ręczna", "email", "own@example.test"))
                .ok()
                .get("id")
                .asText();
        String listed = hire("7001", "Wpisana");
        String third = hire("7002", "Trzecia");
        block(listed);

        for (int repeat = 0; repeat < 2; repeat++) {
            assertHas(
                    merge(byHand, listed).ok(),
                    "{'id':'" + byHand + "','blocked':true,'source':'ERGOFLOW','email':'own@example.test'}");
        }
        assertThat(List.of(
                        merge(byHand, byHand),
                        merge(byHand, "local-admin"),
                        merge("local-admin", third),
                        merge(third, listed)))
                .extracting(HttpReply::status)
                .containsOnly(409);
        assertThat(merge(byHand, "nobody").status()).isEqualTo(404);
        assertASyncWritesNothing();
    }

    @Test
    void anUpstreamIdSaysWhoIsWhoAndAsksNothing() {
        String id = hire("7001", "Panieńska");
        site.configure("{\"profile\":{\"personIdField\":\"pid\"}}");

        assertThat(texts(site.changes(list(record("7001", "Panieńska", "A"))), "change"))
                .contains("IDENTIFIED");
        list(record("7002", "Zamężna", "A"), record("7001", "Panieńska", "B"));
        assertThat(grantedTo("7002")).isEqualTo(id);
        assertThat(grantedTo("7001")).isNotNull().isNotEqualTo(id);
        assertThat(questions()).isEmpty();
        assertASyncWritesNothing();

        assertThat(list(record("7002", "Zamężna", "A"), record("7001", "Inna", "A"))
                        .get("error")
                        .asText())
                .contains("two different names");
        site.configure("{\"profile\":{\"personIdField\":\"other\"}}");
        assertThat(export(id).get("upstreamIds")).isEmpty();
    }

    private static Map<String, Object> record(String number, String lastName, String id) {
        return Map.of("userNumber", number, "name", "Osoba " + lastName, "allowLogin", 1, "pid", id);
    }

    private JsonNode list(Object... records) {
        site.upstream.faults().clear();
        site.upstream.faults().always(ReceivedCall.to(ReceivedCall.Route.USERS), Answer.records(List.of(records)));
        return site.sync();
    }

    private HttpReply merge(String survivor, String merged) {
        return admin.post("/users/" + survivor + "/merge", Map.of("userId", merged));
    }

    private void assertASyncWritesNothing() {
        long version = kiosk.catchUp().version();
        List<JsonNode> questions = questions();

        assertThat(site.changes(site.sync())).isEmpty();
        assertThat(kiosk.catchUp().version()).isEqualTo(version);
        assertThat(questions()).isEqualTo(questions);
    }
}
