package dev.smartbox.testbed.panel;

import dev.smartbox.testbed.hub.TestSite;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;

/** A site that is connected to ErgoFlow, and its panel without a browser. */
abstract class OverHttp {
    final TestSite site = TestSite.connected(Map.of());
    final PanelClient panel = new PanelClient(site);

    @AfterEach
    void closeTheSite() {
        site.close();
    }
}
