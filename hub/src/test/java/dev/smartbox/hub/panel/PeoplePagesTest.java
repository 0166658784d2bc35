package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.AtThePanel;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.simulator.SimulatedEmployee;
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
        confirm(action("promote"));
        site.staff.rename(employee, "Employee", "0099");
        site.sync();

        open("/dashboard/");
        follow("#concerns .chip");
        confirm(action("other-person"));

        assertThat(site.user(employee).get("role").asText()).isEqualTo("EMPLOYEE");
        assertThat(browser.findAll(action("same-person"))).isEmpty();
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
