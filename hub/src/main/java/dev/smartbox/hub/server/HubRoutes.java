package dev.smartbox.hub.server;

import dev.smartbox.hub.access.ApiTokenRoutes;
import dev.smartbox.hub.access.AuthRoutes;
import dev.smartbox.hub.base.audit.AuditRoutes;
import dev.smartbox.hub.base.docs.ApiDocs;
import dev.smartbox.hub.base.site.HealthRoutes;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.health.metrics.Metrics;
import dev.smartbox.hub.health.metrics.MetricsGate;
import dev.smartbox.hub.history.KioskUploadRoutes;
import dev.smartbox.hub.history.events.EventRoutes;
import dev.smartbox.hub.history.privacy.PrivacyRoutes;
import dev.smartbox.hub.history.privacy.VisitorPrivacyRoutes;
import dev.smartbox.hub.history.reports.AccessRoutes;
import dev.smartbox.hub.history.reports.ListExports;
import dev.smartbox.hub.history.restore.NoteReceiver;
import dev.smartbox.hub.kiosks.KioskRoutes;
import dev.smartbox.hub.kiosks.api.KioskApiRoutes;
import dev.smartbox.hub.kiosks.api.KioskGate;
import dev.smartbox.hub.kiosks.api.UpdateRoutes;
import dev.smartbox.hub.kiosks.joining.JoinDoor;
import dev.smartbox.hub.kiosks.joining.JoinRoutes;
import dev.smartbox.hub.kiosks.visitors.VisitorRoutes;
import dev.smartbox.hub.panel.Panel;
import dev.smartbox.hub.people.PeopleRoutes;
import dev.smartbox.hub.people.accounts.AccountRoutes;
import dev.smartbox.hub.people.groups.LocalGroupRoutes;
import dev.smartbox.hub.people.qualifications.HolderCsv;
import dev.smartbox.hub.people.qualifications.QualificationRoutes;
import dev.smartbox.hub.sources.imports.ImportRoutes;
import dev.smartbox.hub.sources.imports.QualificationImportRoutes;
import dev.smartbox.hub.sources.lists.ListRoutes;
import dev.smartbox.hub.sources.mirror.MirrorRoutes;
import dev.smartbox.hub.sources.runs.SyncRoutes;
import dev.smartbox.hub.sources.status.SourceRoutes;
import java.util.List;
import java.util.stream.Stream;

/** The one list of routes, and the gate of each audience. */
final class HubRoutes {
    private HubRoutes() {}

    static List<Route> of(HubWiring hub, Panel panel) {
        List<Route> api = api(hub);
        return Stream.of(api, ApiDocs.routes(api), panel.routes())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Route> api(HubWiring hub) {
        return Stream.of(
                        new HealthRoutes(hub.database, hub.lockWatch::isStuck).routes(),
                        new Metrics(
                                        hub.database,
                                        hub.kiosks,
                                        hub.accounts,
                                        hub.alerts.services.list(),
                                        hub.lockWatch,
                                        hub.clock)
                                .routes(),
                        hub.alerts.services.routes(),
                        new VisitorPrivacyRoutes(hub.visitorPrivacy).routes(),
                        new AuthRoutes(hub.localAdmin, hub.sessions).routes(),
                        new SyncRoutes(
                                        hub.connector,
                                        hub.sources.starter,
                                        hub.sources.dryRun,
                                        hub.sources.holds,
                                        hub.sources.history,
                                        hub.accounts)
                                .routes(),
                        hub.keycloakSignIn.routes(),
                        AccountRoutes.of(hub.accounts),
                        new MirrorRoutes(hub.mirror).routes(),
                        new SourceRoutes(
                                        hub.sources.registry,
                                        hub.sources.statuses,
                                        hub.mirror,
                                        hub.sources.history,
                                        hub.sources.holds,
                                        hub.sources.dryRun,
                                        hub.sources.starter)
                                .routes(),
                        new ListRoutes(
                                        hub.sources.registry,
                                        hub.sources.intake,
                                        hub.sources.lists,
                                        hub.apiTokens::admitUpload)
                                .routes(),
                        new ImportRoutes(hub.sources.importer).routes(),
                        new QualificationImportRoutes(hub.sources.qualifications).routes(),
                        new PeopleRoutes(hub.people, hub.cards, hub.identities).routes(),
                        new LocalGroupRoutes(hub.localGroups).routes(),
                        new QualificationRoutes(hub.qualifications, hub.qualified).routes(),
                        new HolderCsv(hub.qualified, hub.site).routes(),
                        new KioskApiRoutes(
                                        hub.enrollments,
                                        new JoinDoor(hub.database, hub.site, hub.dataKeys, hub.clock),
                                        hub.poll,
                                        hub.heartbeats)
                                .routes(),
                        new JoinRoutes(hub.joinKeys, hub.joinRequests).routes(),
                        new KioskUploadRoutes(
                                        hub.site,
                                        hub.enrollments,
                                        hub.heartbeats,
                                        hub.uploads,
                                        hub.dataKeys,
                                        new NoteReceiver(
                                                hub.database,
                                                hub.site,
                                                hub.key,
                                                hub.feed,
                                                hub.notes,
                                                hub.replay,
                                                hub.clock))
                                .routes(),
                        new KioskRoutes(hub.kiosks, hub.controls.rules(), hub.maintenancePin).routes(),
                        hub.controls.routes(),
                        new UpdateRoutes(hub.settings.data().resolve("updates")).routes(),
                        new VisitorRoutes(hub.visitors).routes(),
                        new EventRoutes(hub.events, hub.site).routes(),
                        new PrivacyRoutes(hub.exports, hub.erasure).routes(),
                        hub.signIn.routes,
                        new ApiTokenRoutes(hub.apiTokens).routes(),
                        new AccessRoutes(hub.accessReports, hub.site).routes(),
                        new AuditRoutes(hub.audit, hub.site).routes(),
                        new ListExports(hub.people, hub.kiosks, hub.site).routes())
                .flatMap(List::stream)
                .toList();
    }

    static Route.Gate gate(HubWiring hub, Panel panel, Route.Audience audience) {
        return switch (audience) {
            case ANYONE, KIOSK_OR_REVOKED -> (call, handler) -> handler.handle(call);
            case MONITOR -> new MetricsGate(hub.settings.metricsToken());
            case STAFF -> hub.callers;
            case KIOSK -> new KioskGate(hub.database, hub.site);
            case PANEL -> panel.gate();
            case PANEL_OPEN -> panel.openGate();
        };
    }
}
