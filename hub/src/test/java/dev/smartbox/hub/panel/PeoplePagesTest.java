package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.AtThePanel;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.simulator.SimulatedEmployee;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PeoplePagesTest extends AtThePanel {
    @Test
    void aBlockAsksFirstAndThenCountsTheKiosksThatHaveIt() {
        SimulatedEmployee employee = staffOf(2).getFirst();
        FeedFollower kiosk = site.newKiosk("Gate 1");
        open(profileOf(employee));

        browser.click(action("block"));
        browser.click("#confirm-no");
        assertThat(kiosk.holder(employee)).isPresent();

        confirm(action("block"));
        assertThat(textOf("#spread")).contains("0 of 1", "Gate 1");
        assertThat(kiosk.holder(employee)).isEmpty();
        kiosk.catchUp();
        browser.awaitText("applied the block: 1 of 1");
    }

    @Test
    void aPersonIsAddedGivenAnUnknownCardAndErased() {
        FeedFollower kiosk = site.newKiosk("Gate 1");
        kiosk.swipe("555001");

        open(USERS + "/new");
        browser.fill("#add-name", "Contractor 01");
        browser.fill("#add-email", "no address");
        follow("#add-submit");
        assertThat(browser.find("[aria-invalid=true]").getDomProperty("value")).isEqualTo("no address");
        browser.fill("#add-email", "");
        follow("#add-submit");

        open("/dashboard/events");
        follow("a.give");
        pick("PERSON", "contractor");
        follow("#give-submit");
        assertThat(kiosk.holder("555001").map(FeedUser::name)).contains("Contractor 01");

        String export = new PanelClient(site)
                .post(browser.url().getPath(), Map.of("do", "export"))
                .text();
        assertThat(export).startsWith("{").contains("Contractor 01");
        confirm(action("erase"));
        assertThat(textOf("main")).contains("data is erased").doesNotContain("Contractor 01");
        assertThat(kiosk.holder("555001")).isEmpty();
    }

    @Test
    void theOverviewLeadsToSamePersonAndNoTakesTheRoleAway() {
        SimulatedEmployee employee = staffOf(1).getFirst();
        open(profileOf(employee));
        browser.click("#change-role summary");
        browser.click("#role input[value=ADMIN]");
        follow("#role-submit");
        site.staff.rename(employee, "Employee", "0099");
        site.sync();

        open("/dashboard/");
        follow("#concerns .chip");
        confirm(action("other-person"));

        assertThat(site.user(employee).get("role").asText()).isEqualTo("EMPLOYEE");
        assertThat(browser.findAll(action("same-person"))).isEmpty();
    }

    @Test
    void questionsAreShownSideBySideAndAnsweredTogether() {
        List<SimulatedEmployee> staff = staffOf(4);
        site.admin().patch(site.userPath(staff.get(0)), Map.of("blocked", true)).ok();
        site.staff.dismiss(staff.get(0));
        site.staff.hire("7100001", staff.get(0).firstName(), staff.get(0).lastName());
        site.staff.rename(staff.get(1), "Osoba Zamężna", "0002");
        site.sync();
        setCookie("smartbox_language", "pl");

        open("/dashboard/diagnosis?userId="
                + site.admin().user("7100001").get("id").asText());
        assertThat(textOf(".chain")).contains("To może być osoba zablokowana", "Otwarte pytanie");
        open("/dashboard/system/questions");
        assertThat(browser.findAll(".question")).hasSize(2);
        assertThat(browser.text())
                .contains("ErgoFlow #7000001", "ErgoFlow #7100001", "magazyn", "Wstrzymany do odpowiedzi");
        browser.screenshot("questions");

        site.staff.rename(staff.get(1), "Osoba Trzecia", "0002");
        site.sync();
        browser.click("#tick-all");
        confirm("#yes-ticked");
        assertThat(textOf(".note.tone-bad[role=alert]:not([hidden] *)")).contains("nieaktualne");
        browser.click("#tick-all");
        confirm("#yes-ticked");
        assertThat(browser.text()).contains("scaliłoby trzy osoby");
        browser.click("#tick-all");
        confirm("#no-ticked");
        assertThat(browser.text()).contains("Nie ma otwartych pytań");
    }

    @Test
    void aMergeShowsWhatWillMoveAndThatItIsPermanent() {
        List<SimulatedEmployee> staff = staffOf(2);
        site.newKiosk("Gate 1").swipe(staff.get(1).number());
        setCookie("smartbox_language", "pl");

        open(profileOf(staff.get(0)));
        follow("#merge");
        pick("PERSON", "0002");
        follow("#compare");
        assertThat(textOf("#merge-plan")).contains("Karty: 1. Zdarzenia: 1.", "nie można cofnąć");
        browser.screenshot("merge");
        confirm(action("merge"));

        browser.click("#history summary");
        assertThat(textOf("#history")).contains("ErgoFlow #7000001", "ErgoFlow #7000002", "magazyn");
        browser.screenshot("merged-profile");
    }

    @Test
    void theDiagnosisNamesWhoHasANumberAsAnExtraCard() {
        SimulatedEmployee holder = staffOf(1).getFirst();
        site.admin()
                .post(site.userPath(holder) + "/credentials", Map.of("cardNumber", "555005"))
                .ok();
        SimulatedEmployee claimant = site.staff.hire("555005", "Osoba Próbna", "5005");
        site.sync();

        open("/dashboard/diagnosis?userId=" + site.user(claimant).get("id").asText());
        assertThat(textOf(".remark")).contains("extra card of: " + holder.name());
        browser.fill("#ask-question", "555005");
        follow("#ask-submit");
        assertThat(textOf(".remark")).contains("lists its number for: " + claimant.name());
    }

    @Test
    void aPollAfterTheSessionsEndLeadsToSignInAndBack() {
        staffOf(1);
        open(ERGOFLOW + "history?perPage=10");
        site.admin().post("/auth/logout").ok();
        browser.driver().executeScript("htmx.ajax('GET', location.href, '#rows')");

        browser.fill("#sign-in-password", HubProcess.ADMIN_PASSWORD);
        follow("#sign-in-submit");
        assertThat(browser.url().toString()).endsWith(ERGOFLOW + "history?perPage=10");
    }
}
