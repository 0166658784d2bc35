package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.AtThePanel;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.PanelClient;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FiltersAndMenuTest extends AtThePanel {
    @Test
    void aFilterGoesBackToAllAndTheExportTakesFiltersThatWereNotApplied() {
        FeedFollower gate = site.newKiosk("Gate 1");
        gate.swipe("1");
        site.newKiosk("Gate 2").swipe("2");
        open("/dashboard/events?machineId=" + gate.id);
        assertThat(rows()).isEqualTo(1);

        browser.click("#filter-KIOSK summary");
        browser.click("#filter-KIOSK .any");
        follow("#filter");
        assertThat(rows()).isEqualTo(2);

        browser.click("#filter-KIOSK summary");
        pick("KIOSK", "Gate 2");
        browser.driver().executeScript("addEventListener('click', event => event.preventDefault())");
        browser.click("#export");
        String export = browser.find("#export").getDomProperty("href");
        String file = new PanelClient(site).get(export).text().replace("\0", "");
        assertThat(file).contains("Gate 2").doesNotContain("Gate 1");
    }

    @Test
    void onAPhoneTheMenuIsOneLineUntilItIsOpened() {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 375, "height", 667, "deviceScaleFactor", 1, "mobile", true));
        try {
            open("/dashboard/");
            assertThat(browser.find(".sidebar").getSize().getHeight()).isLessThan(80);

            browser.click("#menu");
            follow(".sections a[href$=events]");
            assertThat(browser.url().getPath()).isEqualTo("/dashboard/events");
        } finally {
            browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
