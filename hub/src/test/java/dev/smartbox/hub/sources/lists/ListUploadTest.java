package dev.smartbox.hub.sources.lists;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.TestList;
import dev.smartbox.protocol.wire.FeedUser;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An upload is the whole list, under the guard. */
class ListUploadTest extends OnLists {
    @Test
    void whoeverIsMissingLeavesUnlessTooManyAre() {
        assertHas(list.upload(TestList.workers(1, 60)), "{'added': 60}");
        assertHas(list.upload(TestList.workers(1, 55)), "{'removed': 5, 'held': 0, 'unchanged': 55}");
        assertThat(kiosk.users()).hasSize(55);

        assertHas(list.upload(TestList.workers(1, 40)), "{'removed': 0, 'held': 15}");
        assertThat(kiosk.users()).hasSize(55);
        assertHas(admin.get(list.path).ok(), "{'health': 'HELD', 'held': 15, 'people': 55}");
        assertThat(admin.all("/integrations/ergoflow/held")).isEmpty();

        assertHas(list.approveAll(), "{'approved': 15, 'deactivated': 15}");
        assertThat(kiosk.users()).hasSize(40);
        assertHas(list.upload(), "{'held': 40}");
    }

    @Test
    void anUploadWithNoChangeWritesNothingAboutAnyPersonAndHashesNothing() {
        String[] rows = {"Osoba Pierwsza;04:A3:B4:F6;1;D-3;D+3;Noc", "Osoba Druga;640002", "Osoba Trzecia;640003;3;D+5"
        };
        list.upload(rows);
        long version = kiosk.catchUp().version();
        int audited = admin.all("/audit").size();

        assertHas(list.upload(rows), "{'added': 0, 'updated': 0, 'unchanged': 3, 'removed': 0}");

        assertThat(List.of(nameFor("4a3b4f6"), nameFor("04:A3:B4:F6"))).containsOnly("Osoba Pierwsza");
        assertThat(kiosk.catchUp().version()).isEqualTo(version);
        assertThat(admin.all("/audit")).hasSize(audited + 1);
        assertThat(texts(admin.all(list.path + "/sync-history"), "cardsHashed")).containsExactly("0", "4");
    }

    @Test
    void underAnotherSecretKeyNobodyIsTakenForAbsent() {
        String[] rows = {"Osoba Pierwsza;640001", "Osoba Druga;640002"};
        list.upload(rows);
        site.restartWith(Map.of("SMARTBOX_SECRET_KEY", Base64.getEncoder().encodeToString(new byte[32])));

        assertHas(list.upload(rows), "{'unchanged': 2, 'removed': 0, 'held': 0}");
    }

    @Test
    void leaversStopBeforeNewCardsAreHashed() {
        list.upload("Osoba Pierwsza;640001;1", "Osoba Druga;640002;2");

        String run = list.upload("Osoba Nowa;640003;3", "Osoba Druga;640002;2")
                .get("runId")
                .asText();

        assertThat(texts(admin.all(list.path + "/sync-history/" + run + "/changes"), "change"))
                .containsExactly("LEFT", "ADDED");
    }

    @Test
    void aColumnThatWasSortedAloneIsHeldLikeACutFile() {
        list.upload(TestList.workers(1, 20));
        String[] shifted = IntStream.rangeClosed(1, 20)
                .mapToObj(number -> "Pracownik " + number + ";" + (600_001 + number % 20) + ";" + number)
                .toArray(String[]::new);

        assertHas(list.upload(shifted), "{'updated': 0, 'held': 20}");
        assertHas(list.upload(shifted), "{'updated': 0, 'held': 20}");
        assertThat(nameFor("600002")).isEqualTo("Pracownik 2");
        assertThat(texts(list.held(), "loss")).containsOnly("CARD_REPLACED");

        assertHas(list.upload(TestList.workers(1, 20)), "{'held': 0}");
        list.upload(shifted);
        assertHas(list.approveAll(), "{'approved': 20, 'deactivated': 0}");
        assertThat(nameFor("600002")).isEqualTo("Pracownik 1");
        assertHas(list.upload(shifted), "{'unchanged': 20, 'problems': []}");
    }

    @Test
    void newCardsForEveryoneAreHeldAlthoughTheyAreNotHashedYet() {
        list.upload(TestList.workers(1, 20));

        JsonNode reply = list.upload(Stream.of(TestList.workers(1, 20))
                .map(row -> row.replace(";600", ";700"))
                .toArray(String[]::new));

        assertHas(reply, "{'held': 20}");
        list.approveAll();
        assertThat(List.of(nameFor("600001"), nameFor("700001"))).containsExactly("", "Pracownik 1");
    }

    @Test
    void aRowWithAProblemLeavesItsRecordAsItWasUnlessItSwitchesItOff() {
        list.upload(
                "Osoba Pierwsza;640001;1;;;Noc",
                "Osoba Druga;640002",
                "Osoba Trzecia;640003;3",
                "Osoba Czwarta;640004;4");

        JsonNode reply = list.upload(
                "Osoba Pierwsza;640001;1;;wczoraj",
                "Osoba Druga;6,4E+11",
                "Osoba Trzecia;640003;3;;wczoraj;;nie",
                "Osoba Czwarta;640004;4;;;;może");

        assertThat(texts(reply.get("problems"), "row")).containsExactly("2", "3", "4", "5");
        assertThat(kiosk.users())
                .extracting(FeedUser::name)
                .containsExactlyInAnyOrder("Osoba Pierwsza", "Osoba Druga", "Osoba Czwarta");
        assertThat(groupsFor("640001")).containsExactly("Noc");
    }

    @Test
    void enabledFalseIsRefusedAtTheKiosk() {
        list.upload("Osoba Pierwsza;640001;1");

        JsonNode reply = admin.send(
                        "PUT",
                        list.path + "/list",
                        "Name,Card,Employee Number,Enabled\nOsoba Pierwsza,640001,1,False\nOsoba Druga,640002,2,FAŁSZ\nOsoba Trzecia,640003,3,True")
                .ok();

        assertHas(reply, "{'added': 1, 'removed': 1, 'unchanged': 1, 'problems': []}");
        assertThat(kiosk.users()).extracting(FeedUser::name).containsExactly("Osoba Trzecia");
    }

    @Test
    void aNumberOrACardTwiceForOneTimeIsAProblemInBothRows() {
        JsonNode reply = list.upload(
                "Osoba Pierwsza;640001;1", "Osoba Druga;640002;1", "Osoba Trzecia;640003;3", "Osoba Czwarta;640003;4");

        assertThat(problems(reply)).containsSubsequence("Row 3", "Row 2", "Row 5", "Row 4");
        assertThat(kiosk.users()).isEmpty();
    }

    @Test
    void anEmptiedGroupsColumnIsHeld() {
        list.upload(
                Stream.of(TestList.workers(1, 10)).map(row -> row + ";;;Noc").toArray(String[]::new));

        assertHas(list.upload(TestList.workers(1, 10)), "{'heldGroups': 1}");
        assertThat(groupsFor("600001")).containsExactly("Noc");

        admin.post(
                        list.path + "/held-groups/approve",
                        Map.of("ids", texts(admin.all(list.path + "/held-groups"), "id")))
                .ok();
        assertThat(groupsFor("600001")).isEmpty();
    }

    @Test
    void aPreviewChangesNothing() {
        assertHas(
                list.send("?preview=true", "Osoba Pierwsza;640001;1;;;Noc").ok(), "{'added': 1, 'newGroups': ['Noc']}");

        assertThat(kiosk.users()).isEmpty();
        assertThat(admin.all("/groups")).isEmpty();
        assertThat(admin.all(list.path + "/sync-history")).isEmpty();
    }

    @Test
    void onlyASourceWithNoActiveRecordsIsDeleted() {
        list.upload("Osoba Pierwsza;640001;1;;;Noc");
        String id = idFor("640001");
        assertHas(admin.delete(list.path).json(), "{'error': 'source_in_use'}");
        assertHas(admin.delete("/users/" + id).json(), "{'error': 'still_in_source'}");
        list.upload("Osoba Pierwsza;640001;1;;D-1;Noc");

        admin.delete(list.path).ok();

        assertThat(texts(admin.all("/sources"), "id")).containsExactly("ergoflow");
        admin.delete("/users/" + id).ok();
        admin.delete("/groups/" + admin.all("/groups").getFirst().get("id").asText())
                .ok();
    }

    @Test
    void aSourceRefusesWhatItsKindDoesNotHave() {
        assertHas(
                admin.post("/sources", Map.of("name", "AGENCJA", "kind", "LIST"))
                        .json(),
                "{'error': 'source_name_taken'}");
        assertHas(
                admin.post("/sources", Map.of("name", "Kadry", "kind", "ERGOFLOW"))
                        .json(),
                "{'error': 'bad_source_kind'}");
        assertHas(admin.patch(list.path, Map.of("intervalMinutes", 5)).json(), "{'error': 'fixed_for_source'}");
        assertHas(admin.post(list.path + "/sync").json(), "{'error': 'list_is_uploaded'}");
        assertHas(admin.send("PUT", "/sources/ergoflow/list", list.file()).json(), "{'error': 'not_a_list'}");
        admin.patch(list.path, admin.get(list.path).ok()).ok();
        admin.patch("/sources/ergoflow", admin.get("/sources/ergoflow").ok()).ok();

        admin.patch("/sources/ergoflow", Map.of("guard", Map.of("most", 70))).ok();
        assertHas(admin.config().get("guard"), "{'percent': 10, 'most': 70}");
    }

    @Test
    void theRestOfAHeldGroupIsHeldTooWhenItsNewCardsAreHashed() {
        String[] grouped =
                Stream.of(TestList.workers(1, 8)).map(row -> row + ";;;Noc").toArray(String[]::new);
        list.upload(grouped);
        String[] ungrouped = TestList.workers(1, 8);
        ungrouped[0] = "Pracownik 1;700001;1";

        list.upload(ungrouped);

        assertThat(groupsFor("700001")).containsExactly("Noc");
        assertThat(texts(admin.all(list.path + "/held-groups"), "count")).containsExactly("8");
    }

    @Test
    void anEmployeeNumberIsShownAsTheListWroteItAndMatchedInAnyCase() {
        JsonNode run = list.upload("Anna Próbna;600001;A1", "Iwan Testowy;600002;007");
        String id = idFor("600001");

        String changes = list.path + "/sync-history/" + run.get("runId").asText() + "/changes";
        assertThat(texts(admin.all(changes), "userNumber")).containsExactly("A1", "007");
        assertHas(admin.get("/users/" + id).ok(), "{'employeeNumber':'A1'}");
        assertThat(texts(admin.all("/users?search=a1+anna"), "employeeNumber")).containsExactly("A1");
        assertThat(texts(admin.all("/users?search=iwan"), "employeeNumber")).containsExactly("007");
        assertThat(admin.get("/users.csv").text()).containsPattern("\\bA1\\b");
        assertThat(admin.get("/users/" + id + "/export").text())
                .contains("\"A1\"")
                .doesNotContain("\"a1\"");
        assertHas(admin.patch("/users/" + id, Map.of("employeeNumber", "a1")).ok(), "{'employeeNumber':'A1'}");
        assertThat(admin.post("/users/import", "name;employee number\nAnna Próbna;a1")
                        .status())
                .isEqualTo(422);

        assertHas(list.upload("Anna Próbna;600001;a1", "Iwan Testowy;600002;007"), "{'added':0,'updated':1}");
        assertHas(admin.get("/users/" + id).ok(), "{'employeeNumber':'a1'}");
    }
}
