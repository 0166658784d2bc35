package dev.smartbox.hub.alerts;

import dev.smartbox.hub.web.Route;
import java.util.List;

/** What the API and the panel use of alerts. */
public record AlertServices(Alerts list, AlertSetup setup, AlertChannels channels) {
    public List<Route> routes() {
        return new AlertRoutes(list, setup, channels).routes();
    }
}
