package dev.smartbox.hub.panel.kiosks;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.kiosks.KioskGroup;
import dev.smartbox.hub.kiosks.KioskGroups;
import dev.smartbox.hub.kiosks.joining.JoinRequest;
import dev.smartbox.hub.kiosks.joining.JoinRequests;
import dev.smartbox.hub.kiosks.joining.JoinRequests.AcceptedKiosk;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.Picker;
import dev.smartbox.hub.panel.page.Pickers;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import gg.jte.generated.precompiled.joining.JterequestGenerated;
import gg.jte.generated.precompiled.joining.JtewaitingGenerated;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kiosks that wait to join: accepting many by their codes, and one as a new kiosk, a replacement or the same. */
public record JoinRequestPages(JoinRequests requests, KioskGroups groups, Pickers pickers) {
    /** The list, with the kiosks that have just been accepted. */
    public record WaitingList(Page<JoinRequest> page, List<AcceptedKiosk> accepted) {}

    /**
     * One kiosk, with the groups that it could join and the kiosks that it could replace.
     *
     * @param same the kiosk whose data key it could get back
     */
    public record OneRequest(
            JoinRequest request, JoinRequests.@Nullable SameKiosk same, List<KioskGroup> groups, Picker replaced) {}

    public List<PanelPage> pages() {
        return List.of(
                PanelPage.at(Permission.KIOSKS_CHANGE, Urls.JOINING, ui -> list(ui, List.of()))
                        .on(
                                Permission.KIOSKS_CHANGE,
                                "accept",
                                ui -> list(
                                        ui,
                                        requests.acceptAll(
                                                ui.actor(), ui.posted().text("codes"))))
                        .on(
                                Permission.KIOSKS_CHANGE,
                                "decline",
                                "done.join-declined",
                                ui -> requests.decline(ui.actor(), ui.posted().text("id"))),
                PanelPage.at(Permission.KIOSKS_CHANGE, Urls.JOINING + "/{id}", this::show)
                        .on(Permission.KIOSKS_CHANGE, "add", ui -> accept(ui, null, KioskTable.chosenGroup(ui), false))
                        .on(Permission.KIOSKS_CHANGE, "same", ui -> accept(ui, null, null, true))
                        .on(Permission.KIOSKS_CHANGE, "replace", this::replace));
    }

    private Reply list(Ui ui, List<AcceptedKiosk> accepted) {
        return ui.show(
                JtewaitingGenerated::render,
                new WaitingList(requests.list(ui.call().pagingAsTyped()), accepted));
    }

    private Reply show(Ui ui) {
        JoinRequest request = requests.get(ui.call().path("id"));
        List<String> chosen = ui.form("replace").wasPosted()
                ? ui.posted().all("machineId")
                : Stream.ofNullable(request.machineName() == null ? null : request.machineId())
                        .toList();
        return ui.show(
                JterequestGenerated::render,
                new OneRequest(
                        request,
                        requests.sameKiosk(request.id()).orElse(null),
                        groups.all(),
                        pickers.of(Picker.Field.KIOSK, chosen)));
    }

    private Reply replace(Ui ui) {
        return accept(ui, ui.posted().chosen("machineId"), null, false);
    }

    private Reply accept(Ui ui, @Nullable String replaces, @Nullable String groupId, boolean same) {
        String name = ui.posted().text("kioskName");
        JoinRequests.Acceptance chosen = new JoinRequests.Acceptance(
                ui.posted().text("joinCode"), name.isBlank() ? null : name, replaces, groupId, same);
        return ui.done(
                "done.kiosk-accepted",
                Urls.kiosk(requests.accept(ui.actor(), ui.call().path("id"), chosen)
                        .id()));
    }
}
