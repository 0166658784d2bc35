package dev.smartbox.hub.server;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Lease;
import dev.smartbox.hub.base.db.SitePlace;
import dev.smartbox.hub.base.jobs.Progress;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.base.web.Router;
import dev.smartbox.hub.panel.Panel;
import dev.smartbox.hub.panel.view.PageMap;
import dev.smartbox.hub.server.upgrade.StoredNames;
import dev.smartbox.program.PrivateFiles;
import io.helidon.webserver.WebServer;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;

/** A running hub. */
public final class Hub implements AutoCloseable {
    private final HubWiring wiring;
    private final Panel panel;
    private final List<Route> routes;
    private final HubJobs jobs;
    private final Router router;
    private final WebServer server;

    private final URI address;

    private Hub(HubWiring wiring, HubListener listener) {
        this.wiring = wiring;
        panel = PanelWiring.of(wiring);
        routes = HubRoutes.of(wiring, panel);

        router = new Router(routes, audience -> HubRoutes.gate(wiring, panel, audience), wiring.settings.proxies());
        server = listener.start(router);
        address = listener.address(server);
        jobs = new HubJobs(wiring, listener.renewals(server, wiring.clock));
        jobs.start();
    }

    /** {@code showPassword} gets the local admin's first password, if the hub had to make one up. */
    public static Hub start(HubSettings settings, HubListener listener, Clock clock, Consumer<String> showPassword) {
        PrivateFiles.createDirectory(settings.data());
        SitePlace.requireIn(settings.database(), settings.data());
        Database database = Database.open(settings.database());
        try (Progress progress = new Progress("bringing people and their events up to date")) {
            if (database.isEmbedded()) {
                database.change(Lease::releaseAll);
            }
            HubWiring wiring = new HubWiring(settings, database, listener::privateAuthority, clock);
            progress.nowAt("preparing the names for searching and sorting");
            new StoredNames(database).upgradeIfNeeded();
            progress.nowAt("starting");
            wiring.localAdmin().createIfMissing(settings.adminPassword()).ifPresent(showPassword);

            return new Hub(wiring, listener);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public URI address() {
        return address;
    }

    public List<Route> routes() {
        return routes;
    }

    public List<PageMap.PageRights> pages() {
        return panel.pages();
    }

    @Override
    public void close() {

        jobs.close();
        wiring.close();
        server.stop();
        router.release();
        wiring.database.close();
    }
}
