package dev.smartbox.hub.panel;

import dev.smartbox.hub.insight.Diagnosis;
import dev.smartbox.hub.insight.Directory;
import dev.smartbox.hub.insight.Reach;
import dev.smartbox.hub.panel.view.Assets;
import dev.smartbox.hub.panel.view.Renderer;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.web.Route;
import java.util.List;
import java.util.stream.Stream;

/** The panel's object graph: its routes and its two gates. */
public final class Panel {
    private final PanelGates gates;
    private final List<Route> routes;

    public Panel(Features hub) {
        Assets assets = new Assets();
        gates = new PanelGates(hub, new Renderer(assets));

        Directory directory = new Directory(hub.database());
        Reach reach = new Reach(hub.database(), directory);
        Diagnosis diagnosis = new Diagnosis(
                hub.database(), hub.site(), hub.people(), hub.mirror(), hub.history(), hub.machines(), hub.clock());
        Pickers pickers = new Pickers(directory);
        Previews previews = new Previews(hub.trials(), hub.clock());
        PrivacyActions privacy = new PrivacyActions(hub.dossiers(), hub.erasure());

        routes = Stream.of(
                        List.of(
                                Place.open("/", ui -> Ui.redirect(Urls.HOME)),
                                Place.open(
                                        Urls.ASSETS + "{name}",
                                        ui -> assets.serve(ui.call().path("name")))),
                        new SignInPages(hub).places(),
                        new OverviewPage(hub, reach, previews).places(),
                        new SyncPages(hub, previews).places(),
                        new MirrorPages(hub, privacy).places(),
                        new HistoryPages(hub, previews).places(),
                        new UserPages(hub).places(),
                        new ProfilePage(hub, directory, privacy).places(),
                        new DiagnosisPage(hub, diagnosis).places(),
                        new KioskPages(hub, directory, reach).places(),
                        new RulePage(hub, pickers, reach).places(),
                        new VisitorPages(hub, pickers).places(),
                        new EventPages(hub, pickers).places(),
                        pickers.places(),
                        List.of(
                                Place.at(
                                        Urls.AUDIT,
                                        ui -> ui.show(
                                                "audit",
                                                hub.audit().list(ui.call().paging()))),
                                Place.at(Urls.HOME + "{+unknown}", Place::missing)))
                .flatMap(List::stream)
                .flatMap(Place::routes)
                .toList();
    }

    public List<Route> routes() {
        return routes;
    }

    public Route.Gate gate() {
        return gates::admins;
    }

    public Route.Gate openGate() {
        return gates::anyone;
    }
}
