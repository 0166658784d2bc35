package dev.smartbox.hub.server;

import dev.smartbox.hub.health.diagnosis.Diagnosis;
import dev.smartbox.hub.history.reports.ListExports;
import dev.smartbox.hub.kiosks.KioskGroups;
import dev.smartbox.hub.kiosks.RuleCoverage;
import dev.smartbox.hub.kiosks.visitors.SlipTickets;
import dev.smartbox.hub.panel.Panel;
import dev.smartbox.hub.panel.alerts.AlertPages;
import dev.smartbox.hub.panel.applications.ApiTokenPage;
import dev.smartbox.hub.panel.applications.ApplicationPages;
import dev.smartbox.hub.panel.applications.RecordPages;
import dev.smartbox.hub.panel.diagnosis.DiagnosisPage;
import dev.smartbox.hub.panel.events.EventPages;
import dev.smartbox.hub.panel.kiosks.GroupReplacementPage;
import dev.smartbox.hub.panel.kiosks.JoinKeyPage;
import dev.smartbox.hub.panel.kiosks.JoinRequestPages;
import dev.smartbox.hub.panel.kiosks.KioskGroupPages;
import dev.smartbox.hub.panel.kiosks.KioskPages;
import dev.smartbox.hub.panel.kiosks.LockdownPage;
import dev.smartbox.hub.panel.kiosks.RulePage;
import dev.smartbox.hub.panel.overview.OverviewPage;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.Pickers;
import dev.smartbox.hub.panel.page.PrivacyActions;
import dev.smartbox.hub.panel.people.IdentityPages;
import dev.smartbox.hub.panel.people.ImportPages;
import dev.smartbox.hub.panel.people.LocalGroupPages;
import dev.smartbox.hub.panel.people.PeoplePages;
import dev.smartbox.hub.panel.people.ProfilePage;
import dev.smartbox.hub.panel.people.QualificationActions;
import dev.smartbox.hub.panel.people.QualificationPages;
import dev.smartbox.hub.panel.people.QualificationSheetPages;
import dev.smartbox.hub.panel.reports.AccessPages;
import dev.smartbox.hub.panel.reports.AuditPages;
import dev.smartbox.hub.panel.reports.ExportPages;
import dev.smartbox.hub.panel.signin.SignInPages;
import dev.smartbox.hub.panel.sync.DirectoryPages;
import dev.smartbox.hub.panel.sync.HistoryPages;
import dev.smartbox.hub.panel.sync.HoldPages;
import dev.smartbox.hub.panel.sync.MirrorPages;
import dev.smartbox.hub.panel.sync.SourcePages;
import dev.smartbox.hub.panel.sync.SourcePaths;
import dev.smartbox.hub.panel.sync.SyncPages;
import dev.smartbox.hub.panel.sync.UploadPages;
import dev.smartbox.hub.panel.visitors.VisitorPages;
import dev.smartbox.hub.people.qualifications.HolderCsv;
import dev.smartbox.hub.sources.runs.PreviewCache;
import java.util.List;
import java.util.stream.Stream;

/** Lists the panel's pages, and gives each the services that it uses. */
final class PanelWiring {
    private PanelWiring() {}

    static Panel of(HubWiring hub) {
        return new Panel(pages(hub), hub.callers, hub.controls.lockdowns(), hub.site, hub.clock);
    }

    /** The server tries them in this order, so {@code kiosks/groups} must stand before {@code kiosks/{id}}. */
    private static List<PanelPage> pages(HubWiring hub) {
        Pickers pickers = new Pickers(hub.directory, hub.people);
        PrivacyActions privacy = new PrivacyActions(hub.exports, hub.erasure);
        QualificationActions qualifying = new QualificationActions(hub.qualifications, hub.qualified);
        PreviewCache previews = new PreviewCache(hub.sources.dryRun, hub.clock);
        SourcePaths sourcePaths = new SourcePaths(hub.sources.registry);
        HoldPages holds = new HoldPages(sourcePaths, hub.mirror, hub.sources.holds);
        RuleCoverage coverage = new RuleCoverage(hub.database);
        KioskGroups kioskGroups = hub.controls.groups();

        return Stream.of(
                        new SignInPages(hub.accounts, hub.localAdmin, hub.sessions).pages(),
                        new OverviewPage(
                                        hub.connector,
                                        hub.sources.history,
                                        hub.kiosks,
                                        hub.mirror,
                                        hub.sources.registry,
                                        hub.people,
                                        hub.alerts.services.list(),
                                        previews,
                                        hub.database,
                                        hub.directory)
                                .pages(),
                        new AlertPages(
                                        hub.alerts.services.list(),
                                        hub.alerts.services.setup(),
                                        hub.alerts.services.channels(),
                                        hub.directory)
                                .pages(),
                        new SyncPages(
                                        hub.connector,
                                        hub.sources.history,
                                        hub.accounts,
                                        hub.sources.dryRun,
                                        hub.sources.starter,
                                        holds,
                                        previews)
                                .pages(),
                        holds.pages(),
                        new SourcePages(
                                        sourcePaths,
                                        hub.sources.statuses,
                                        holds,
                                        new DirectoryPages(
                                                sourcePaths, hub.sources.dryRun, previews, hub.sources.starter),
                                        hub.mirror,
                                        hub.localGroups)
                                .pages(),
                        new UploadPages(hub.sources.intake, hub.sources.files, hub.sources.lists).pages(),
                        new MirrorPages(hub.mirror, privacy).pages(),
                        new HistoryPages(sourcePaths, hub.sources.history, previews).pages(),
                        new PeoplePages(hub.people).pages(),
                        new ImportPages(hub.sources.files, hub.sources.importer).pages(),
                        new QualificationSheetPages(hub.sources.files, hub.sources.qualifications, hub.qualifications)
                                .pages(),
                        new ProfilePage(
                                        hub.identities,
                                        hub.cards,
                                        hub.accounts,
                                        hub.people,
                                        hub.events,
                                        hub.signIn.records,
                                        hub.kiosks,
                                        hub.directory,
                                        privacy,
                                        qualifying)
                                .pages(),
                        new IdentityPages(hub.identities, hub.people, hub.events, hub.kiosks, pickers).pages(),
                        new LocalGroupPages(hub.localGroups, pickers).pages(),
                        new QualificationPages(
                                        hub.qualifications,
                                        hub.qualified,
                                        qualifying,
                                        new HolderCsv(hub.qualified, hub.site),
                                        pickers,
                                        hub.alerts.services.channels().hasMailServer())
                                .pages(),
                        new DiagnosisPage(hub.mirror, hub.people, hub.events, diagnosis(hub)).pages(),
                        new KioskGroupPages(kioskGroups, hub.kiosks, hub.signIn.applications, hub.directory, coverage)
                                .pages(),
                        new LockdownPage(hub.controls.lockdowns(), kioskGroups, hub.kiosks).pages(),
                        new JoinKeyPage(hub.joinKeys, kioskGroups).pages(),
                        new JoinRequestPages(hub.joinRequests, kioskGroups, pickers).pages(),
                        new KioskPages(
                                        hub.kiosks,
                                        hub.joinRequests,
                                        hub.dataKeys,
                                        hub.maintenancePin,
                                        hub.controls.commands(),
                                        kioskGroups,
                                        hub.signIn.applications,
                                        hub.events,
                                        coverage,
                                        hub.directory)
                                .pages(),
                        new RulePage(hub.kiosks, kioskGroups, pickers, coverage).pages(),
                        new GroupReplacementPage(hub.controls.rules(), hub.directory, hub.database, pickers).pages(),
                        new VisitorPages(
                                        hub.visitors,
                                        hub.visitorPrivacy,
                                        new SlipTickets(hub.visitors, hub.key, hub.clock),
                                        pickers)
                                .pages(),
                        new EventPages(hub.events, hub.people, pickers).pages(),
                        new ApiTokenPage(hub.apiTokens, hub.sources.registry).pages(),
                        new ApplicationPages(hub.kiosks, hub.signIn.applications).pages(),
                        new RecordPages(hub.signIn.records, hub.signIn.applications, pickers).pages(),
                        pickers.pages(),
                        new AccessPages(hub.accessReports, pickers).pages(),
                        new AuditPages(hub.audit).pages(),
                        new ExportPages(new ListExports(hub.people, hub.kiosks, hub.site)).pages())
                .flatMap(List::stream)
                .toList();
    }

    private static Diagnosis diagnosis(HubWiring hub) {
        return new Diagnosis(
                hub.database,
                hub.site,
                hub.people,
                hub.identities,
                hub.mirror,
                hub.sources.history,
                hub.kiosks,
                hub.clock);
    }
}
