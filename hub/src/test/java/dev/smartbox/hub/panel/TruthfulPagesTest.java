package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.AtThePanel;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import dev.smartbox.simulator.SimulatedEmployee;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the panel refuses, keeps and reports, seen over plain HTTP. */
class TruthfulPagesTest extends OverHttp {
    private static final String ERGOFLOW = AtThePanel.ERGOFLOW;

    @Test
    void anOldRuleEditorIsRefusedKeepsWhatWasTypedAndMayThenBeSaved() {
        String id = site.admin().addKiosk("Gate").id();
        String editor = "/dashboard/kiosks/" + id + "/rule";
        String opened = panel.stamp(editor);
        site.admin().patch("/machines/" + id, "{\"rule\": {\"admit\": {}}}").ok();

        HttpReply refused = panel.post(editor, Map.of("do", "rule", "seen", opened, "maxOfflineHours", "72"));

        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.text()).contains("Someone changed this", "value=\"72\"");
        assertThat(site.admin().get("/machines/" + id).ok().at("/rule/admit").isObject())
                .isTrue();
        assertThat(panel.post(editor, Map.of("do", "rule", "seen", PanelClient.stamp(refused), "maxOfflineHours", "72"))
                        .status())
                .isEqualTo(303);
    }

    @Test
    void aFormThatWasRefusedForATypingMistakeIsStillAnOldForm() {
        String opened = panel.stamp(ERGOFLOW);
        site.configure("{\"guard\": {\"most\": 70}}");

        HttpReply mistyped = panel.post(ERGOFLOW, Map.of("do", "guard", "seen", opened, "percent", "200"));

        assertThat(mistyped.status()).isEqualTo(400);
        assertThat(mistyped.text()).contains(opened);
    }

    @Test
    void aGroupThatEmptiesOrGoesIsReportedAndReplacedInTheRulesOfKiosksAndKioskGroups() {
        SimulatedEmployee mover = site.staff.hire();
        site.staff.join("Magazyn", mover);
        site.staff.join("Biuro", site.staff.hire());
        site.sync();
        Map<String, Object> rule = Map.of("admit", Map.of("groups", List.of("MAGAZYN", "Biuro")));
        FeedFollower kiosk = site.newKiosk("Gate");
        site.admin().patch("/machines/" + kiosk.id, Map.of("rule", rule)).ok();
        String hall = "/machine-groups/"
                + site.admin()
                        .post("/machine-groups", Map.of("name", "Hall", "rule", rule))
                        .ok()
                        .get("id")
                        .asText();
        assertThat(groupAlerts()).isEmpty();

        site.staff.leave("Magazyn", mover);
        site.staff.join("Logistyka", mover);
        site.sync();
        assertThat(groupAlerts()).singleElement().asString().contains("Magazyn has no active members");
        site.staff.disband("Magazyn");
        site.sync();
        assertThat(groupAlerts()).singleElement().asString().contains("Magazyn no longer exists");

        String page = Urls.replaceGroup("Magazyn");
        assertThat(panel.get("/dashboard/kiosks/" + kiosk.id).text()).contains(page);
        assertThat(panel.get(page).text()).contains("Gate", "Hall");
        assertThat(site.admin()
                        .post("/rules/replace-group", Map.of("from", "Magazyn", "to", "Nowhere"))
                        .status())
                .isEqualTo(400);
        assertThat(panel.post(page, Map.of("do", "replace", "replacement", "Logistyka"))
                        .status())
                .isEqualTo(303);

        assertThat(List.of("/machines/" + kiosk.id, hall))
                .allSatisfy(path -> assertThat(site.admin().get(path).ok().at("/rule/admit/groups"))
                        .map(JsonNode::asText)
                        .containsExactly("Logistyka", "Biuro"));
        assertThat(groupAlerts()).isEmpty();
        assertThat(site.admin().all("/audit").getFirst().toString()).contains("Rules changed: 2");
    }

    @Test
    void theAuditLinksToAThingOnlyUntilItIsDeleted() {
        Map.of(
                        "/machine-groups",
                        Map.of("name", "Hall"),
                        "/groups",
                        Map.of("name", "Cleaners"),
                        "/applications",
                        HubClient.registration("Crib", "crib", "http://localhost:9000/back", "http://localhost:9000/"))
                .forEach((path, thing) -> {
                    String id = site.admin().post(path, thing).ok().get("id").asText();
                    assertThat(panel.get(Urls.AUDIT).text()).contains("/" + id + "\">" + thing.get("name") + "</a>");

                    site.admin().delete(path + "/" + id).ok();

                    assertThat(panel.get(Urls.AUDIT).text())
                            .contains("<td>" + thing.get("name") + "</td>")
                            .doesNotContain(id);
                });
    }

    @Test
    void everyFormThatEditsIsRefusedWhenItIsSentASecondTime() {
        String kiosk = "/dashboard/kiosks/" + site.admin().addKiosk("Gate").id();
        String person = AtThePanel.USERS + "/"
                + site.admin()
                        .post("/users", Map.of("name", "Contractor"))
                        .ok()
                        .get("id")
                        .asText();
        String email = site.admin()
                .all("/users?search=Contractor")
                .getFirst()
                .get("email")
                .asText();

        assertSavesOnce(kiosk, Map.of("do", "rename", "kioskName", "Gate 2"));
        assertSavesOnce(person, Map.of("do", "edit", "name", "Other Contractor", "email", email));
        assertSavesOnce(ERGOFLOW, Map.of("do", "guard", "percent", "20", "least", "5", "most", "50"));
        assertSavesOnce(Urls.ALERT_SETTINGS, Map.of("do", "save", "language", "en", "graceSeconds", "7"));
    }

    @Test
    void aPatchWithAStaleIfMatchGets412() {
        FeedFollower kiosk = site.newKiosk("Gate");
        String path = "/machines/" + kiosk.id;
        String read = site.admin().get(path).headers().firstValue("ETag").orElseThrow();
        kiosk.catchUp();

        HttpReply first = rename(path, read, "Gate 2");

        assertThat(first.status()).isEqualTo(200);
        assertThat(rename(path, read, "Gate 3").status()).isEqualTo(412);
        assertThat(site.admin().get(path).ok().get("name").asText()).isEqualTo("Gate 2");
        assertThat(rename(path, first.headers().firstValue("ETag").orElseThrow(), "Gate 3")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void savingTheGuardDoesNotPostponeTheNextSync() {
        JsonNode next = site.configure(Map.of("enabled", true)).get("nextSyncAt");
        site.clock.advance(Duration.ofMinutes(20));

        assertThat(panel.post(ERGOFLOW, Map.of("do", "guard", "percent", "20", "least", "5", "most", "50"))
                        .status())
                .isEqualTo(303);

        assertThat(site.admin().config().get("nextSyncAt")).isEqualTo(next);
    }

    @Test
    void aRevokedKioskLacksABlockUntilItHasHeardThatItIsRevoked() {
        SimulatedEmployee employee = site.staff.hire();
        site.sync();
        FeedFollower kiosk = site.newKiosk("Stolen gate");
        kiosk.catchUp();
        site.admin().delete("/machines/" + kiosk.id).ok();
        site.admin().patch(site.userPath(employee), Map.of("blocked", true)).ok();
        String spread = "/dashboard/system" + site.userPath(employee) + "/spread";

        assertThat(panel.get(spread).text()).contains("0 of 1", "Stolen gate", "does not know it yet");

        assertThat(kiosk.client
                        .post("/machines/me/events", Upload.of(null, List.of(), List.of()))
                        .status())
                .isEqualTo(410);
        assertThat(panel.get(spread).text()).doesNotContain("Stolen gate");
    }

    @Test
    void aPaddedNumberOrASurnameWithACommaIsFoundAlsoFromTheViewOfOnePerson() {
        SimulatedEmployee shown = site.staff.hire();
        SimulatedEmployee sought = site.staff.hire("7000123", "Anna", "Kowalski");
        site.staff.join("magazyn", sought);
        site.sync();
        String onePerson =
                ERGOFLOW + "db-users?userId=" + site.user(shown).get("id").asText();

        assertThat(panel.get(onePerson).text()).contains(shown.name()).doesNotContain(sought.name());
        for (String list : List.of(onePerson + "&", AtThePanel.USERS + "?", Urls.members("magazyn") + "&")) {
            assertThat(List.of("0007000123", "kowalski,+anna"))
                    .allSatisfy(search -> assertThat(
                                    panel.get(list + "search=" + search).text())
                            .contains(sought.name())
                            .doesNotContain(shown.name()));
        }
    }

    private List<String> groupAlerts() {
        return site.admin().all("/alerts").stream()
                .filter(alert -> alert.get("code").asText().equals("RULE_GROUP_GONE"))
                .map(alert -> alert.get("message").asText())
                .toList();
    }

    private void assertSavesOnce(String page, Map<String, String> fields) {
        Map<String, String> form = new HashMap<>(fields);
        form.put("seen", panel.stamp(page));

        assertThat(panel.post(page, form).status()).as(page).isEqualTo(303);
        assertThat(panel.post(page, form).text()).as(page).contains("Someone changed this");
    }

    private HttpReply rename(String path, String etag, String name) {
        return panel.send(panel.request(path)
                .header("Authorization", "Bearer " + site.admin().token())
                .header("If-Match", etag)
                .method("PATCH", HttpRequest.BodyPublishers.ofString(Json.write(Map.of("name", name)))));
    }
}
