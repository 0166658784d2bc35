package dev.smartbox.hub.panel.kiosks;

import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskChange;
import dev.smartbox.hub.kiosks.RuleCoverage;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.PanelServices;
import dev.smartbox.hub.panel.page.Picker;
import dev.smartbox.hub.panel.page.Pickers;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.web.Permission;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.protocol.rule.Rule;
import java.util.List;

/** The editor of a kiosk's rule. */
public final class RulePage {
    /** The page. */
    public record Editor(Kiosk kiosk, RuleDraft draft, Picker groups, Picker people) {}

    /** What the draft would do. */
    public record Effect(long people, boolean groupsGone, boolean neverOpen) {}

    private final PanelServices hub;
    private final Pickers pickers;
    private final RuleCoverage coverage;

    public RulePage(PanelServices hub) {
        this.hub = hub;
        pickers = new Pickers(hub.directory());
        coverage = hub.coverage();
    }

    public List<PanelPage> pages() {
        return List.of(PanelPage.at(Permission.KIOSKS_CHANGE, Urls.KIOSKS + "/{id}/rule", this::show)
                .on(Permission.KIOSKS_CHANGE, "rule", this::save)
                .on(Permission.KIOSKS_CHANGE, "spans", ui -> ui.show("kiosks/spans", RuleDraft.of(ui.posted())))
                .on(Permission.KIOSKS_CHANGE, "effect", this::effect));
    }

    private Reply show(Ui ui) {
        Kiosk kiosk = hub.kiosks().get(ui.call().path("id"));
        RuleDraft draft = ui.form("rule").wasPosted() ? RuleDraft.of(ui.posted()) : RuleDraft.of(kiosk.rule());
        return ui.show(
                "kiosks/rule",
                new Editor(
                        kiosk,
                        draft,
                        pickers.of(Picker.Field.GROUPS, draft.groups()),
                        pickers.of(Picker.Field.PEOPLE, draft.users())));
    }

    private Reply effect(Ui ui) {
        RuleDraft draft = RuleDraft.of(ui.posted());
        Rule.Admit admit = draft.admit();
        return ui.show(
                "kiosks/effect",
                new Effect(
                        coverage.count(admit),
                        coverage.groupsHaveGone(admit),
                        draft.limitsHours() && draft.spans().isEmpty()));
    }

    private Reply save(Ui ui) {
        String id = ui.call().path("id");
        hub.kiosks()
                .change(
                        ui.actor(),
                        id,
                        KioskChange.toRule(
                                old -> RuleDraft.of(ui.posted()).rule().withClosed(old.closed())),
                        ui.seen());
        return ui.done("done.rule", Urls.kiosk(id));
    }
}
