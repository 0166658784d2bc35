package dev.smartbox.hub.server;

import dev.smartbox.hub.applications.ApplicationRoutes;
import dev.smartbox.hub.applications.Applications;
import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.kiosks.KioskStore;
import dev.smartbox.hub.web.Route;
import java.util.List;

/** The objects behind sign-in by swipe. */
final class SignInWiring {
    final Applications applications;

    SignInWiring(Database database, Feed feed, Audit audit) {
        applications = new Applications(database, feed, audit, KioskStore::withApplication);
    }

    List<Route> routes() {
        return new ApplicationRoutes(applications).routes();
    }
}
