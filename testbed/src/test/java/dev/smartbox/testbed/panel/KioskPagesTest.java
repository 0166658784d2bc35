package dev.smartbox.testbed.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.AtThePanel;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Simulator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;

class KioskPagesTest extends AtThePanel {
    @Test
    void theRuleEditorCountsBeforeSavingAndWarnsWhenTheGroupsHaveGone() {
        SimulatedEmployee named = staffOf(20).get(1);
        String kiosk = site.admin().addKiosk("Gate 1").id();
        open("/dashboard/kiosks/" + kiosk + "/rule");
        browser.awaitText("this rule admits: 20");

        browser.click("[name=who][value=chosen]");
        browser.awaitText("this rule admits: 0");
        pick("GROUPS", "magazyn");
        browser.awaitText("this rule admits: 10");
        pick("PEOPLE", named.number());
        browser.awaitText("this rule admits: 11");

        browser.click("[name=when][value=chosen]");
        browser.click("#add-span");
        browser.click("[for=days1-SATURDAY]");
        browser.driver().executeScript("rule.from1.value = '22:00'; rule.to1.value = '06:00'");
        browser.click(".span button");
        browser.until(page -> browser.findAll(".span").size() == 1);
        browser.fill("#rule-maxOfflineHours", "0");
        follow("#rule-submit");
        assertThat(textOf("#rule-problem")).contains("from 1 to 8784");
        assertThat(site.admin().get("/machines/" + kiosk).ok().at("/rule/admit").isObject())
                .isFalse();

        browser.fill("#rule-maxOfflineHours", "72");
        follow("#rule-submit");
        assertThat(site.admin().get("/machines/" + kiosk).ok().get("rule"))
                .isEqualTo(Json.read("""
                {"admit": {"groups": ["magazyn"], "users": [%s]}, "maxOfflineHours": 72, "hours": [{"from": "22:00", "to": "06:00",
                 "days": ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY"]}]}""".formatted(site.user(named).get("id")), JsonNode.class));

        site.staff.disband("magazyn");
        site.sync();
        List<String> holds =
                site.admin().get(TestSite.ERGOFLOW + "/held-groups").ok().findValuesAsText("id");
        site.admin()
                .post(TestSite.ERGOFLOW + "/held-groups/approve", Map.of("ids", holds))
                .ok();
        browser.driver().navigate().refresh();
        assertThat(browser.text()).contains("The group magazyn in this rule no longer exists");
        follow("#edit-rule");
        assertThat(textOf("#effect strong")).endsWith("admits: 1");
    }

    @Test
    void aKioskIsEnrolledAndGreetsAVisitorByTheirSlip(@TempDir Path data) {
        site.configure(site.upstream.hubConfig());
        site.configure(Map.of("profile", Map.of("visitorPath", Simulator.VISITOR_PATH)));
        open("/dashboard/kiosks");
        browser.fill("#add-kioskName", "Gate 1");
        follow("#add-submit");
        String code = textOf("#code");
        assertThat(textOf("#command")).endsWith("--hub " + site.hub().address() + " --code " + code);

        try (KioskProcess kiosk =
                KioskProcess.quick(data).enroll(site.hub().address(), code).start()) {
            open("/dashboard/visitors/new");
            browser.fill("#issue-name", "Visitor 01");
            browser.click("[name=machineId]");
            follow("#issue-submit");
            String pin = textOf("#pin");
            assertThat(textOf(".slip")).contains("Visitor 01", "Gate 1");

            browser.driver().navigate().refresh();
            assertThat(browser.driver().getPageSource()).doesNotContain("id=\"pin\"");
            assertThat(site.admin().all("/visitors")).hasSize(1);

            kiosk.awaitStatus(status -> status.get("credentials").asInt() == 1);
            browser.open(kiosk.url());
            browser.click("#pin");
            browser.find("#typed");
            browser.keepDecisions();
            new Actions(browser.driver()).sendKeys(pin).perform();
            assertThat(textOf("#result.granted")).contains("Visitor 01");

            awaitOn("/dashboard/visitors", "Used", "Delivered");
            awaitOn(
                    "/dashboard/kiosks/"
                            + site.admin().all("/machines").getFirst().get("id").asText(),
                    "Online",
                    "stdin",
                    "Connected",
                    "Software");
        }
    }

    private void awaitOn(String path, String... texts) {
        browser.until(page -> {
            open(path);
            return Stream.of(texts).allMatch(browser.text()::contains);
        });
    }
}
