package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.AtThePanel;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HubClient;
import dev.smartbox.simulator.SimulatedEmployee;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ApplicationPagesTest extends AtThePanel {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @Test
    void anAdminAddsAnApplicationGivesItToAKioskReadsItsRecordsAndIssuesAToken() {
        setCookie("smartbox_language", "pl");
        SimulatedEmployee employee = staffOf(1).getFirst();
        FeedFollower kiosk = site.newKiosk("Narzędziownia");

        open("/dashboard/applications");
        follow("#new");
        browser.fill("#application-applicationName", "Szafa " + MARKUP);
        browser.fill("#application-clientId", "szafa");
        browser.fill("#application-startUrl", "http://127.0.0.1:3000/start");
        browser.fill("#application-redirectUris", "http://127.0.0.1:3000/back\nhttps://app.example/back");
        follow("#application-submit");
        assertThat(textOf("#application-problem"))
                .contains("https://app.example/back", "nie jest adresem na samym kiosku");
        assertThat(browser.find("#application-redirectUris").getDomProperty("value"))
                .contains("3000/back\nhttps");
        browser.screenshot("application-new");
        browser.fill("#application-redirectUris", "http://127.0.0.1:3000/back\n");
        follow("#application-submit");
        assertThat(textOf("#client-id")).isEqualTo("szafa");
        String page = browser.url().getPath();

        site.admin()
                .patch(page.replace("/dashboard", ""), Map.of("sessionSeconds", 45))
                .ok();
        follow("#application-submit");
        assertThat(site.admin()
                        .all("/applications")
                        .getFirst()
                        .get("sessionSeconds")
                        .asInt())
                .as("after a stale form")
                .isEqualTo(45);

        open("/dashboard/kiosks/" + kiosk.id);
        browser.click("#application-kioskApplication option:last-child");
        follow("#application-submit");
        browser.screenshot("application-kiosk");
        open(page);
        confirm(action("delete"));
        assertThat(textOf("[role=alert]:not(#connection-lost *)")).contains("nadal używana", "Narzędziownia");
        browser.screenshot("application");

        KioskEvent swipe = kiosk.swipe(employee.number());
        kiosk.upload(Upload.of(null, List.of(), List.of())
                .with(List.of(new KioskRecord(
                        UUID.randomUUID(),
                        "1",
                        swipe.at(),
                        true,
                        "szafa",
                        swipe.userId(),
                        swipe.name(),
                        swipe.id(),
                        "item.taken",
                        Json.write(Map.of("item", MARKUP))))));
        for (String showing :
                List.of("/dashboard/applications", profileOf(employee), "/dashboard/records?clientId=szafa")) {
            open(showing);
            assertThat(browser.text()).contains(MARKUP);
            assertThat(browser.findAll("[onerror]")).isEmpty();
        }
        browser.screenshot("records");
        assertThat(new PanelClient(site).get("/dashboard/records/export").status())
                .isEqualTo(200);

        open("/dashboard/applications");
        follow("#tokens");
        browser.fill("#issue-tokenName", "Serwer magazynu");
        follow("#issue-submit");
        HubClient server = site.admin().withToken(textOf("#token"));
        assertThat(server.all("/records")).hasSize(1);
        browser.screenshot("api-token");
        follow("#copied");
        assertThat(browser.text()).doesNotContain(server.token());
        browser.screenshot("api-tokens");
        confirm(action("revoke"));
        assertThat(server.get("/records").status()).isEqualTo(401);
    }
}
