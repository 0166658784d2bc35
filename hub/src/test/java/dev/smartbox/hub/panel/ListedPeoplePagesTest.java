package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.fixtures.TestList;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.simulator.SimulatedEmployee;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ListedPeoplePagesTest extends OverHttp {
    private final TestList list = new TestList(site, "Agencja");

    @Test
    void aProfileNamesTheSourceAndItsPeriodsAndTellsTheCardsApart() {
        list.upload("Iwan Testowy;640001;A17;;D+10");
        list.upload("Iwan Testowy;640002;A17;;D+10", "Iwan Testowy;640002;A17;D+20;D+30");

        assertThat(words(panel.get(Urls.user(id("iwan")))))
                .contains(
                        "Card 1",
                        "Card 2",
                        "From the source: Agencja",
                        "No source gives it now",
                        "Number: A17",
                        "Next period: ")
                .doesNotContain("Extra card", "Added by hand", "ErgoFlow #", "a17");
        assertThat(words(panel.get(Urls.USERS))).contains("A17");
        assertThat(ask("640001")).contains("Replaced. The source “Agencja”");
        assertThat(ask("640002")).contains("The source “Agencja” allows this person.", "were applied");
    }

    @Test
    void theListOfPeopleAndItsFileHaveTheDatesOfTheRecord() {
        list.upload("Osoba Obecna;640001;1;;D+10", "Osoba Dawna;640002;2;;D-2", "Osoba Przyszła;640003;3;D+2");
        site.admin()
                .patch(
                        "/users/" + id("obecna"),
                        Map.of("validUntil", list.startOf(50).toString()))
                .ok();

        assertThat(panel.get(Urls.USERS + "?search=dawna").text()).contains("Agencja", "Ended");
        assertThat(panel.get(Urls.USERS + "?search=przyszla").text()).contains("Not yet valid");
        assertThat(site.admin().get("/users.csv?search=obecna").text())
                .contains(
                        ",Agencja,",
                        list.startOf(11)
                                .atZone(site.settings().zone())
                                .toLocalDate()
                                .toString());
        assertThat(ask("640002")).contains("gives has ended");
        assertThat(ask("640003")).contains("has not begun");
    }

    @Test
    void theDiagnosisExplainsAHoldASkippedRowALeaverAndAStranger() {
        list.upload(TestList.workers(1, 10));
        list.upload("Pracownik 1;600001;1;;nigdy", "Pracownik 2;600002;2", "Pracownik 3;600003;3;;;;nie");

        assertThat(ask("600001")).contains("was skipped, so the earlier data still count");
        assertThat(ask("600003")).contains("has this person switched off");
        assertThat(ask("600009")).contains("the guard holds that");
        list.approveAll();
        assertThat(ask("600009")).contains("“Agencja” no longer lists this person");
        assertThat(ask("777777")).contains("No source gives such a card").doesNotContain("Connect ErgoFlow");
    }

    @Test
    void anEmployeeNumberOfAListIsNotTakenForErgoFlows() {
        site.staff.generate(3);
        site.staff.switchOff(site.staff.hire("17", "Ktoś", "Inny"));
        site.sync();
        list.upload("Iwan Testowy;640001;17");

        assertThat(ask("640001")).contains("“Agencja” allows this person").doesNotContain("allowLogin");
    }

    @Test
    void theDiagnosisSaysWhoStillHasACard() {
        new TestList(site, "Inna").upload("Osoba Pierwsza;640001;1");
        list.upload("Osoba Druga;640001;1");

        assertThat(ask("druga"))
                .contains("Someone else still has the card that “Agencja”", "this card: Osoba Pierwsza");
        assertThat(ask("640001")).contains("also lists this card for: Osoba Druga");
    }

    @Test
    void aMemberWhomASourceGivesHasNoRemoveButton() {
        list.upload("Iwan Testowy;640001;1;;;Wózki");
        String page = Urls.GROUPS + "/"
                + site.admin().all("/groups").getFirst().get("id").asText();
        assertThat(panel.get(page).text()).contains("From the source: Agencja").doesNotContain("\"leave\"");

        String local = site.admin()
                .post("/users", Map.of("name", "Osoba Lokalna"))
                .ok()
                .get("id")
                .asText();
        panel.post(page, Map.of("do", "join", "users", local));
        assertThat(panel.get(page).text()).containsOnlyOnce("value=\"leave\"");
    }

    @Test
    void aQuestionAboutTheCardOfSomeoneOnTheStaffIsExplained() {
        site.staff.generate(3);
        SimulatedEmployee auditor = site.staff.hire("640001", "Anna", "Testowa");
        site.sync();
        site.admin().patch(site.userPath(auditor), Map.of("role", "AUDITOR")).ok();
        list.upload("Anna Testowa;640001;1");

        assertThat(panel.get(Urls.QUESTIONS).text()).contains("After “yes” the list decides that card", "Agencja");
    }

    @Test
    void aListedPersonIsExportedAndCanBeErasedOnceTheyHaveLeft() {
        list.upload("Iwan Testowy;640001;A17;;D+10;Wózki", "Osoba Druga;640002;2");
        String path = "/users/" + id("iwan");

        assertThat(site.admin()
                        .get(path + "/export")
                        .ok()
                        .at("/records/0/period/until")
                        .asText())
                .isEqualTo(list.startOf(11).toString());
        assertThat(site.admin().delete(path).text()).contains("still_in_source");

        list.upload("Osoba Druga;640002;2");
        site.admin().delete(path).ok();
        assertThat(ask("640001")).contains("No source gives such a card");
        for (JsonNode run : site.admin().all(list.path + "/sync-history")) {
            assertThat(site.admin()
                            .all(list.path + "/sync-history/" + run.get("id").asText() + "/changes")
                            .toString())
                    .doesNotContain("Iwan");
        }
    }

    @Test
    void aSwipeOfAListedCardIsNotCalledAnExtraCard() {
        list.upload("Iwan Testowy;640001;1");
        site.admin()
                .post("/users/" + id("iwan") + "/credentials", Map.of("cardNumber", "640009"))
                .ok();
        FeedFollower kiosk = site.newKiosk("Brama");
        kiosk.catchUp();

        kiosk.upload(grant(kiosk, "640001"));
        assertThat(words(panel.get(Urls.EVENTS))).contains("Iwan Testowy").doesNotContain("Extra card");
        kiosk.upload(grant(kiosk, "640009"));
        assertThat(words(panel.get(Urls.EVENTS))).containsOnlyOnce("Extra card");
    }

    private KioskEvent grant(FeedFollower kiosk, String number) {
        String card = kiosk.credential(new CardNumber(number)).orElseThrow().id();
        return new KioskEvent(
                UUID.randomUUID(),
                site.clock.instant(),
                true,
                null,
                id("iwan"),
                "Iwan Testowy",
                card,
                null,
                true,
                null);
    }

    private String id(String search) {
        return site.admin().all("/users?search=" + search).getFirst().get("id").asText();
    }

    private String ask(String question) {
        HttpReply reply = panel.post(Urls.DIAGNOSIS, Map.of("do", "ask", "question", question));
        String next = PanelClient.location(reply);
        return words(next.isEmpty() ? reply : panel.get(next));
    }

    private static String words(HttpReply page) {
        return page.text().replaceAll("(?s)^.*<main|<[^>]*>", " ").replaceAll("\\s+", " ");
    }
}
