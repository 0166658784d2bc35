package dev.smartbox.hub.server;

import dev.smartbox.hub.applications.ApplicationRoutes;
import dev.smartbox.hub.applications.Applications;
import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.events.RecordRoutes;
import dev.smartbox.hub.events.Records;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.kiosks.KioskStore;
import dev.smartbox.hub.site.Site;
import dev.smartbox.hub.web.Route;
import java.util.List;
import java.util.stream.Stream;

/** The objects behind sign-in by swipe. */
final class SignInWiring {
    final Applications applications;

    final Records records;
    private final Site site;

    SignInWiring(Database database, Site site, Feed feed, Audit audit) {
        this.site = site;
        records = new Records(database);
        applications = new Applications(database, feed, audit, KioskStore::withApplication);
    }

    List<Route> routes() {
        return Stream.of(new ApplicationRoutes(applications).routes(), new RecordRoutes(records, site).routes())
                .flatMap(List::stream)
                .toList();
    }
}
