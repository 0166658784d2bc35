package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.AtThePanel;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.KeycloakExtension;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.fixtures.PostgresExtension;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.rig.NetworkLink;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The pages that depend on PostgreSQL's SQL or on Keycloak. */
class WithServersTest {
    @RegisterExtension
    static final PostgresExtension POSTGRES = new PostgresExtension();

    @RegisterExtension
    static final KeycloakExtension KEYCLOAK = new KeycloakExtension();

    @Test
    void theOverviewThePickersAndTheCountWorkOnPostgres() {
        try (TestSite site = TestSite.connected(POSTGRES.newDatabase().environment())) {
            List<SimulatedEmployee> staff = site.staff.generate(6);
            site.sync();
            site.admin()
                    .patch(site.userPath(staff.get(2)), Map.of("blocked", true))
                    .ok();
            FeedFollower kiosk = site.newKiosk("Gate 1");
            staff.forEach(employee -> kiosk.swipe(employee.number()));
            PanelClient panel = new PanelClient(site);

            assertThat(panel.get("/dashboard/").text()).contains("5 admitted, 1 refused");
            assertThat(panel.post("/dashboard/picker", Map.of("do", "find", "field", "PERSON", "findPERSON", "lacznik"))
                            .text())
                    .contains(staff.get(2).name(), "Inactive")
                    .doesNotContain(staff.get(0).name());
            assertThat(panel.post(
                                    "/dashboard/kiosks/" + kiosk.id + "/rule",
                                    Map.of(
                                            "do",
                                            "effect",
                                            "who",
                                            "chosen",
                                            "groups",
                                            "magazyn",
                                            "users",
                                            site.user(staff.get(0)).get("id").asText()))
                            .text())
                    .contains("this rule admits: 2");
        }
    }

    @Test
    void accountsShowTheirProgressAndANewAdminGetsAPasswordOnce() {
        try (NetworkLink link = NetworkLink.to(KEYCLOAK.server().url());
                TestSite site =
                        TestSite.connected(KEYCLOAK.realm().settings(link).environment())) {
            PanelClient panel = new PanelClient(site);
            assertThat(panel.get("/dashboard/sign-in").text()).contains("href=\"/auth/keycloak?next=");

            link.cut();
            SimulatedEmployee employee = site.staff.hire();
            site.sync();
            assertThat(panel.get(AtThePanel.ERGOFLOW).text()).contains("Provisioning Keycloak accounts", "0 / 1");

            Wait.until(
                    "the accounts raised an alert",
                    () -> site.admin().get("/alerts").text().contains("KEYCLOAK_BEHIND"));
            link.restore();
            String profile = "/dashboard/system" + site.userPath(employee);
            panel.post(profile, Map.of("do", "role", "role", "ADMIN"));
            site.admin().awaitAccounts();
            assertThat(site.admin().all("/alerts")).isEmpty();
            assertThat(panel.post(profile, Map.of("do", "password")).text())
                    .containsPattern("id=\"temporary-password\">[\\w-]{12,}<");
            assertThat(panel.get(profile).text()).contains("Enabled").doesNotContain("temporary-password");
        }
    }
}
