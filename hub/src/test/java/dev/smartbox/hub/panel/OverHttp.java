package dev.smartbox.hub.panel;

import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.fixtures.TestSite;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;

/** A site that is connected to ErgoFlow, and its panel without a browser. */
abstract class OverHttp {
    /** It keeps events for long, so that a test may give them fixed dates. */
    final TestSite site = TestSite.connected(Map.of("SMARTBOX_KEEP_EVENTS_DAYS", "36500"));

    final PanelClient panel = new PanelClient(site);

    @AfterEach
    void closeTheSite() {
        site.close();
    }
}
