package dev.smartbox.hub.panel.visitors;

import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.history.privacy.VisitorPrivacy;
import dev.smartbox.hub.kiosks.visitors.SlipTickets;
import dev.smartbox.hub.kiosks.visitors.Visit;
import dev.smartbox.hub.kiosks.visitors.Visitor;
import dev.smartbox.hub.kiosks.visitors.Visitors;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.Picker;
import dev.smartbox.hub.panel.page.Pickers;
import dev.smartbox.hub.panel.view.FormFields;
import dev.smartbox.hub.panel.view.Link;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import gg.jte.generated.precompiled.visitors.JteaddGenerated;
import gg.jte.generated.precompiled.visitors.JtelistGenerated;
import gg.jte.generated.precompiled.visitors.JteslipGenerated;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Visitors' PINs: the list, a new one with its slip, withdrawal, export and erasure. */
public record VisitorPages(Visitors visitors, VisitorPrivacy visitorPrivacy, SlipTickets slips, Pickers pickers) {
    private static final String SLIP = Urls.VISITORS + "/slip";
    private static final Duration USUAL_VISIT = Duration.ofHours(8);

    /** The form for a new PIN, with the window that it starts from. */
    public record NewVisit(Picker kiosk, LocalDateTime from, LocalDateTime until) {}

    public List<PanelPage> pages() {
        return List.of(
                PanelPage.at(
                                Permission.VISITORS,
                                Urls.VISITORS,
                                ui -> ui.show(
                                        JtelistGenerated::render,
                                        visitors.list(ui.call().paging())))
                        .on(Permission.VISITORS, "withdraw", "done.withdrawn", this::withdraw)
                        .on(Permission.PEOPLE_EXPORT, "export", this::export)
                        .on(
                                Permission.PEOPLE_ERASE,
                                "erase",
                                "done.erased",
                                ui -> visitorPrivacy.erase(
                                        ui.actor(), ui.posted().text("id"))),
                PanelPage.at(
                        Permission.VISITORS,
                        SLIP,
                        ui -> ui.show(
                                JteslipGenerated::render,
                                slips.open(ui.csrfToken(), ui.here().get("ticket")))),
                PanelPage.at(Permission.VISITORS, Urls.VISITORS + "/new", this::form)
                        .on(Permission.VISITORS, "issue", this::issue));
    }

    private void withdraw(Ui ui) {
        if (visitors.withdraw(ui.actor(), ui.posted().text("id")) == Visitor.State.USED) {
            throw Refusal.conflict("pin_was_used");
        }
    }

    private Reply export(Ui ui) {
        return Reply.json(visitorPrivacy.export(ui.actor(), ui.posted().text("id")))
                .with("Content-Disposition", "attachment; filename=\"visitor-data.json\"");
    }

    private Reply form(Ui ui) {
        LocalDateTime now =
                LocalDateTime.ofInstant(ui.words().now(), ui.words().zone()).truncatedTo(ChronoUnit.MINUTES);
        return ui.show(
                JteaddGenerated::render,
                new NewVisit(pickers.of(Picker.Field.KIOSK, ui.posted().all("machineId")), now, now.plus(USUAL_VISIT)));
    }

    private Reply issue(Ui ui) {
        FormFields form = ui.posted();
        ZoneId zone = ui.words().zone();
        Visit visit = new Visit(
                form.text("name"),
                form.chosen("machineId"),
                form.time("validFrom", zone),
                form.time("validUntil", zone));
        Visitors.Issued issued = visitors.issue(ui.call().caller(), visit);
        // The language switch leads to this address.
        Link slip = Link.to(SLIP).with("ticket", slips.seal(ui.csrfToken(), issued));
        return ui.at(slip).show(JteslipGenerated::render, issued);
    }
}
