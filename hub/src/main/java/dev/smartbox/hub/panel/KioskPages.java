package dev.smartbox.hub.panel;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.events.Event;
import dev.smartbox.hub.events.EventFilter;
import dev.smartbox.hub.insight.Directory;
import dev.smartbox.hub.insight.Reach;
import dev.smartbox.hub.machines.EnrollmentCode;
import dev.smartbox.hub.machines.Machine;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.protocol.rule.Rule;
import java.util.List;

/** Kiosks: the list, the maintenance PIN, and each kiosk's own page. */
public final class KioskPages {
    private static final int RECENT_SWIPES = 10;

    /** The list. */
    public record Kiosks(Page<Machine> page, List<Machine> groupsGone, boolean pinSet) {}

    /** One kiosk, with the groups and people that its rule names. */
    public record Kiosk(
            Machine kiosk,
            List<Directory.Entry> groups,
            List<Directory.Entry> people,
            boolean groupsGone,
            List<Event> swipes) {}

    private final Features hub;
    private final Directory directory;
    private final Reach reach;

    KioskPages(Features hub, Directory directory, Reach reach) {
        this.hub = hub;
        this.directory = directory;
        this.reach = reach;
    }

    List<Place> places() {
        return List.of(
                Place.at(Urls.KIOSKS, this::list)
                        .on(
                                "add",
                                ui -> showCode(
                                        ui,
                                        hub.machines()
                                                .add(ui.actor(), ui.posted().text("kioskName"), Rule.OPEN)))
                        .on(
                                "pin",
                                "done.pin-set",
                                ui -> hub.maintenancePin()
                                        .set(ui.actor(), ui.posted().text("pin")))
                        .on(
                                "clear-pin",
                                "done.pin-cleared",
                                ui -> hub.maintenancePin().clear(ui.actor())),
                Place.at(Urls.KIOSKS + "/{id}", this::show)
                        .on(
                                "rename",
                                "done.saved",
                                ui -> hub.machines()
                                        .change(ui.actor(), id(ui), ui.posted().text("kioskName"), null))
                        .on("replace", ui -> showCode(ui, hub.machines().newCode(ui.actor(), id(ui))))
                        .on("revoke", "done.revoked", ui -> hub.machines().revoke(ui.actor(), id(ui))));
    }

    private Reply list(Ui ui) {
        Page<Machine> page = hub.machines().list(ui.call().paging());
        return ui.show(
                "kiosks/list",
                new Kiosks(
                        page,
                        reach.whoseGroupsHaveGone(page.items()),
                        hub.maintenancePin().isSet()));
    }

    private Reply show(Ui ui) {
        Machine kiosk = hub.machines().get(id(ui));
        Rule.Admit admit = requireNonNullElse(kiosk.rule().admit(), new Rule.Admit(List.of(), List.of()));
        return ui.show(
                "kiosks/kiosk",
                new Kiosk(
                        kiosk,
                        directory.named(Directory.Kind.GROUPS, admit.groups()),
                        directory.named(Directory.Kind.PEOPLE, admit.users()),
                        reach.groupsHaveGone(admit),
                        hub.events().latest(new EventFilter(null, kiosk.id(), null, null, null), RECENT_SWIPES)));
    }

    private Reply showCode(Ui ui, EnrollmentCode code) {
        return ui.show(
                "kiosks/code",
                new Invitation(hub.machines().get(code.id()), code, ui.call().origin()));
    }

    private static String id(Ui ui) {
        return ui.call().path("id");
    }
}
