package dev.smartbox.hub.sources.lists;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.TestList;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.simulator.SimulatedEmployee;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Who is who in a list, and across sources. */
class ListPeopleTest extends OnLists {
    @Test
    void aReusedNumberMakesANewPersonWithNoneOfTheLeaversRights() {
        list.upload("Pracownik Testowy;640001;17;;D-5;Wózki");

        assertHas(list.upload("Kierowca Testowy;640002;17;;D+60;"), "{'added': 1, 'problems': []}");

        assertThat(nameFor("640002")).isEqualTo("Kierowca Testowy");
        assertThat(groupsFor("640002")).isEmpty();
        assertThat(nameFor("640001")).isEmpty();
        assertThat(texts(questions(), "kind")).containsExactly("RENAMED");
    }

    @Test
    void anotherVowelSignIsAnotherPerson() {
        list.upload("कमल शर्मा;640001;17");
        String first = idFor("640001");

        list.upload("कोमल शर्मा;640001;17");

        assertThat(idFor("640001")).isNotEqualTo(first);
    }

    @Test
    void twoWorkersSwapCards() {
        list.upload("Osoba Pierwsza;640001;1", "Osoba Druga;640002;2");
        String first = idFor("640001");
        String[] swapped = {"Osoba Pierwsza;640002;1", "Osoba Druga;640001;2"};

        assertHas(list.send("?preview=true", swapped).ok(), "{'updated': 2, 'problems': []}");
        assertHas(list.upload(swapped), "{'added': 0, 'updated': 2, 'problems': []}");

        assertThat(idFor("640002")).isEqualTo(first);
        assertThat(nameFor("640001")).isEqualTo("Osoba Druga");
    }

    @Test
    void aNewCardStopsTheOldOne() {
        list.upload("Osoba Pierwsza;640001;1");
        String id = idFor("640001");

        assertHas(list.upload("Osoba Pierwsza;640002;1"), "{'updated': 1}");

        assertThat(idFor("640002")).isEqualTo(id);
        assertThat(nameFor("640001")).isEmpty();
    }

    @Test
    void aCardStaysWithItsHolderUntilTheirRecordGivesItUp() {
        TestList other = new TestList(site, "Inna agencja");
        other.upload("Osoba Pierwsza;640001;1", "Osoba Trzecia;640003;3");

        assertThat(problems(list.send("?preview=true", "Osoba Druga;640001;1").ok()))
                .contains("Osoba Pierwsza");
        assertThat(problems(list.upload("Osoba Druga;640001;1"))).contains("Osoba Pierwsza");
        assertThat(nameFor("640001")).isEqualTo("Osoba Pierwsza");

        other.upload("Osoba Trzecia;640003;3");
        awaitName("640001", "Osoba Druga");
    }

    @Test
    void aBlockedLeaversCardIsNotHandedOn() {
        list.upload("Osoba Pierwsza;640001;1");
        block(idFor("640001"));

        assertThat(list.upload("Ktoś Inny;640001;2").get("problems")).hasSize(1);

        assertThat(nameFor("640001")).isEmpty();
    }

    @Test
    void aBlockedNamesakeStopsANewcomerUntilTheAnswer() {
        List<List<String>> names = List.of(
                List.of("Đinh Văn Đạt", "DINH VAN DAT"),
                List.of("В'ячеслав Пробний", "В’ячеслав Пробний"),
                List.of("Piotr Próbny", "Próbny, Piotr"));
        TestList other = new TestList(site, "Inna agencja");
        other.upload(IntStream.range(0, 3)
                .mapToObj(at -> names.get(at).getFirst() + ";65000" + at)
                .toArray(String[]::new));
        IntStream.range(0, 3).forEach(at -> block(idFor("65000" + at)));

        list.upload(IntStream.range(0, 3)
                .mapToObj(at -> names.get(at).getLast() + ";66000" + at)
                .toArray(String[]::new));

        assertThat(kiosk.users()).isEmpty();
        assertThat(questions()).hasSize(3);
        admin.post("/identity-questions/answer", Map.of("ids", texts(questions(), "id"), "samePerson", false))
                .ok();
        assertThat(kiosk.users()).hasSize(3);
    }

    @Test
    void anAdminsMembershipOutlivesTheNextList() {
        list.upload("Osoba Pierwsza;640001;1;;;Agencja");
        String id = idFor("640001");
        String group =
                admin.post("/groups", Map.of("name", "Wózki")).ok().get("id").asText();
        admin.send("PUT", "/groups/" + group + "/members/" + id, null).ok();

        list.upload("Osoba Pierwsza;640001;1;;;Noc");

        assertThat(groupsFor("640001")).containsExactlyInAnyOrder("Wózki", "Noc");
    }

    @Test
    void aListFillsOnlyItsOwnGroups() {
        String group =
                admin.post("/groups", Map.of("name", "Kasa")).ok().get("id").asText();
        assertThat(problems(list.upload("Osoba Pierwsza;640001;1;;;Kasa"))).contains("may not fill");
        assertThat(kiosk.users()).isEmpty();

        admin.patch(list.path, Map.of("groupIds", List.of(group))).ok();
        list.upload("Osoba Pierwsza;640001;1;;;Kasa");

        assertThat(groupsFor("640001")).containsExactly("Kasa");
        assertThat(admin.all("/groups/" + group + "/members")).hasSize(1);
        assertThat(admin.delete("/groups/" + group + "/members/" + idFor("640001"))
                        .status())
                .isEqualTo(409);
        assertThat(admin.delete("/groups/" + group).status()).isEqualTo(409);
    }

    @Test
    void aRenamedGroupStillBelongsToItsList() {
        list.upload("Osoba Pierwsza;640001;1;;;Noc");
        admin.patch("/groups/" + admin.all("/groups").getFirst().get("id").asText(), Map.of("name", "Nocna zmiana"))
                .ok();

        assertHas(list.upload("Osoba Pierwsza;640001;1;;;Noc"), "{'unchanged': 1, 'newGroups': []}");
    }

    @Test
    void aWorkerWhomErgoFlowHiresIsTheSamePerson() {
        list.upload("Osoba Pierwsza;640001;1;;D-5");
        String id = admin.all("/users?search=pierwsza").getFirst().get("id").asText();

        SimulatedEmployee hired = staff.hire("640001", "Osoba", "Pierwsza");
        site.sync();

        assertThat(idFor("640001")).isEqualTo(id);
        assertThat(admin.get("/users/" + id).ok().get("sources"))
                .extracting(JsonNode::asText)
                .containsExactly(list.id, "ergoflow");
        // ErgoFlow joined last, so a list that was never tidied keeps no card alive.
        list.upload("Osoba Pierwsza;640001;1");
        staff.switchOff(hired);
        site.sync();
        assertThat(nameFor("640001")).isEmpty();
    }

    @Test
    void anImportedWorkerWhomErgoFlowHiresLosesTheirOldEnd() {
        admin.post("/users/import", list.file("Osoba Pierwsza;640001;A1;;D-5")).ok();
        String id = admin.all("/users?search=pierwsza").getFirst().get("id").asText();

        staff.hire("640001", "Osoba", "Pierwsza");
        site.sync();

        assertThat(idFor("640001")).isEqualTo(id);
    }

    @Test
    void aListThatDropsAnEmployeeDoesNotLockThemOut() {
        staff.hire("640001", "Osoba", "Pierwsza");
        site.sync();
        list.upload("Osoba Pierwsza;640001;1;;D+3", "Osoba Druga;640002;2");
        assertThat(kiosk.credential(new CardNumber("640001")).orElseThrow().validUntil())
                .isNull();

        list.upload("Osoba Druga;640002;2");

        assertThat(nameFor("640001")).isEqualTo("Osoba Pierwsza");
    }

    @Test
    void aListJoinsSomeoneWhomErgoFlowHasStoppedOnlyAfterAYes() {
        SimulatedEmployee employee = staff.hire("640001", "Osoba", "Pierwsza");
        site.sync();
        String id = idFor("640001");
        staff.switchOff(employee);
        site.sync();

        assertThat(list.upload("Osoba Pierwsza;640001;1").get("problems")).hasSize(1);
        assertThat(nameFor("640001")).isEmpty();
        assertThat(texts(questions(), "kind")).containsExactly("SAME_CARD");

        admin.post("/identity-questions/answer", Map.of("ids", texts(questions(), "id"), "samePerson", true))
                .ok();
        assertThat(idFor("640001")).isEqualTo(id);
        assertHas(list.upload("Osoba Pierwsza;640001;1"), "{'unchanged': 1, 'problems': []}");
    }

    @Test
    void aListGetsNoControlOverSomeoneWithAStaffRole() {
        SimulatedEmployee employee = staff.hire("640001", "Osoba", "Pierwsza");
        site.sync();
        admin.patch(site.userPath(employee), Map.of("role", "RECEPTION")).ok();

        list.upload("Osoba Pierwsza;640001;1;;;Noc");

        assertHas(site.user(employee), "{'sources': ['ergoflow'], 'groups': [], 'identityInDoubt': true}");
    }

    @Test
    void employeeNumbersOfTwoSourcesAreUnrelated() {
        staff.hire("17", "Osoba", "Etatowa");
        site.sync();
        new TestList(site, "Inna agencja").upload("Osoba Pierwsza;640001;17");

        assertHas(list.upload("Osoba Druga;640002;17"), "{'added': 1, 'removed': 0}");

        assertThat(kiosk.users()).hasSize(3);
        assertThat(questions()).isEmpty();
    }

    @Test
    void importedPeopleJoinWithTheirIdsAndThenFollowTheList() {
        admin.post(
                        "/users/import",
                        list.file("Osoba Pierwsza;640001;A1;;D+2;Noc, Wózki", "Osoba Druga;640002;;;31.12.2025"))
                .ok();
        String id = idFor("640001");
        String night = admin.all("/groups?search=noc").getFirst().get("id").asText();
        admin.patch(list.path, Map.of("groupIds", List.of(night))).ok();

        assertHas(
                list.upload("Osoba Pierwsza;640001;A1;;D+30;Noc", "Osoba Druga;640002;;D-1"),
                "{'added': 2, 'joining': 2, 'problems': []}");
        assertThat(idFor("640001")).isEqualTo(id);
        assertThat(kiosk.holder("640001").orElseThrow().validUntil()).isEqualTo(list.startOf(31));
        assertThat(nameFor("640002")).isEqualTo("Osoba Druga");

        list.upload("Osoba Pierwsza;640001;A1");
        assertThat(groupsFor("640001")).containsExactly("Wózki");
        assertThat(nameFor("640002")).isEmpty();
    }

    @Test
    void anExportOfListedPeopleImportsAsNoChange() {
        list.upload("Osoba Pierwsza;640001;1");

        JsonNode result = admin.post(
                        "/users/import?skipProblems=true",
                        admin.get("/users.csv").text())
                .ok();

        assertHas(result, "{'added': 0, 'updated': 0}");
    }
}
