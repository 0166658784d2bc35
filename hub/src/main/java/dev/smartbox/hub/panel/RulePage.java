package dev.smartbox.hub.panel;

import dev.smartbox.hub.insight.Reach;
import dev.smartbox.hub.machines.Machine;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.protocol.rule.Rule;
import java.util.List;

/** The editor of a kiosk's rule. */
public final class RulePage {
    /** The page. */
    public record Editor(Machine kiosk, RuleDraft draft, Picker groups, Picker people) {}

    /** What the draft would do. */
    public record Effect(long people, boolean groupsGone, boolean neverOpen) {}

    private final Features hub;
    private final Pickers pickers;
    private final Reach reach;

    RulePage(Features hub, Pickers pickers, Reach reach) {
        this.hub = hub;
        this.pickers = pickers;
        this.reach = reach;
    }

    List<Place> places() {
        return List.of(Place.at(Urls.KIOSKS + "/{id}/rule", this::show)
                .on("rule", this::save)
                .on("spans", ui -> ui.show("kiosks/spans", RuleDraft.of(ui.posted())))
                .on("effect", this::effect));
    }

    private Reply show(Ui ui) {
        Machine kiosk = hub.machines().get(ui.call().path("id"));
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
                        reach.count(admit),
                        reach.groupsHaveGone(admit),
                        draft.limitsHours() && draft.spans().isEmpty()));
    }

    private Reply save(Ui ui) {
        String id = ui.call().path("id");
        hub.machines().change(ui.actor(), id, null, RuleDraft.of(ui.posted()).rule());
        return ui.done("done.rule", Urls.kiosk(id));
    }
}
