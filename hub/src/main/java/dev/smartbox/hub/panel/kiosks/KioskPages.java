package dev.smartbox.hub.panel.kiosks;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.directory.NameDirectory;
import dev.smartbox.hub.events.Event;
import dev.smartbox.hub.events.EventFilter;
import dev.smartbox.hub.kiosks.EnrollmentCode;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskChange;
import dev.smartbox.hub.kiosks.RuleCoverage;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.PanelServices;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.web.Permission;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.protocol.rule.Rule;
import java.util.List;

/** Kiosks: the list, the maintenance PIN, and each kiosk's own page. */
public final class KioskPages {
    private static final int RECENT_SWIPES = 10;

    /** The list. */
    public record KioskList(Page<Kiosk> page, List<Kiosk> groupsGone, boolean pinSet) {}

    /** One kiosk, with the groups and people that its rule names. */
    public record KioskDetails(
            Kiosk kiosk,
            List<NameDirectory.Entry> groups,
            List<NameDirectory.Entry> people,
            boolean groupsGone,
            List<Event> swipes) {}

    private final PanelServices hub;
    private final NameDirectory directory;
    private final RuleCoverage coverage;

    public KioskPages(PanelServices hub) {
        this.hub = hub;
        directory = hub.directory();
        coverage = hub.coverage();
    }

    public List<PanelPage> pages() {
        return List.of(
                PanelPage.at(Permission.KIOSKS_READ, Urls.KIOSKS, this::list)
                        .on(
                                Permission.KIOSKS_CHANGE,
                                "add",
                                ui -> showCode(
                                        ui,
                                        hub.kiosks()
                                                .add(
                                                        ui.actor(),
                                                        KioskChange.toName(
                                                                ui.posted().text("kioskName")))))
                        .on(
                                Permission.KIOSKS_CHANGE,
                                "pin",
                                "done.pin-set",
                                ui -> hub.maintenancePin()
                                        .set(ui.actor(), ui.posted().text("pin")))
                        .on(
                                Permission.KIOSKS_CHANGE,
                                "clear-pin",
                                "done.pin-cleared",
                                ui -> hub.maintenancePin().clear(ui.actor())),
                PanelPage.at(Permission.KIOSKS_READ, Urls.KIOSKS + "/{id}", this::show)
                        .on(
                                Permission.KIOSKS_CHANGE,
                                "rename",
                                "done.saved",
                                ui -> hub.kiosks()
                                        .change(
                                                ui.actor(),
                                                id(ui),
                                                KioskChange.toName(ui.posted().text("kioskName")),
                                                ui.seen()))
                        .on(
                                Permission.KIOSKS_CHANGE,
                                "replace",
                                ui -> showCode(ui, hub.kiosks().newCode(ui.actor(), id(ui))))
                        .on(
                                Permission.KIOSKS_CHANGE,
                                "revoke",
                                "done.revoked",
                                ui -> hub.kiosks().revoke(ui.actor(), id(ui))));
    }

    private Reply list(Ui ui) {
        Page<Kiosk> page = hub.kiosks().list(ui.call().paging());
        return ui.show(
                "kiosks/list",
                new KioskList(
                        page,
                        coverage.whoseGroupsHaveGone(page.items()),
                        hub.maintenancePin().isSet()));
    }

    private Reply show(Ui ui) {
        Kiosk kiosk = hub.kiosks().get(id(ui));
        Rule.Admit admit = requireNonNullElse(kiosk.rule().admit(), new Rule.Admit(List.of(), List.of()));
        return ui.show(
                "kiosks/kiosk",
                new KioskDetails(
                        kiosk,
                        directory.named(NameDirectory.Kind.GROUPS, admit.groups()),
                        directory.named(NameDirectory.Kind.PEOPLE, admit.users()),
                        coverage.groupsHaveGone(admit),
                        hub.events().latest(new EventFilter(null, kiosk.id(), null, null, null), RECENT_SWIPES)));
    }

    private Reply showCode(Ui ui, EnrollmentCode code) {
        return ui.show(
                "kiosks/code",
                new EnrollmentInstructions(
                        hub.kiosks().get(code.id()), code, ui.call().origin()));
    }

    private static String id(Ui ui) {
        return ui.call().path("id");
    }
}
