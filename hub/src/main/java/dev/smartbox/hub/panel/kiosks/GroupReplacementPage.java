package dev.smartbox.hub.panel.kiosks;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.kiosks.KioskRules;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.Picker;
import dev.smartbox.hub.panel.page.Pickers;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.directory.NameDirectory;
import gg.jte.generated.precompiled.kiosks.JtereplaceGroupGenerated;
import java.util.List;

/** Puts another group in one group's place, in every rule at once. */
public record GroupReplacementPage(KioskRules rules, NameDirectory directory, Database database, Pickers pickers) {
    /** The page. {@code usedBy} has the names of kiosk groups, and of kiosks with their own rule. */
    public record Replacement(NameDirectory.Entry group, List<String> usedBy, Picker next) {}

    public List<PanelPage> pages() {
        return List.of(PanelPage.at(Permission.KIOSKS_CHANGE, Urls.REPLACE_GROUP, this::show)
                .on(Permission.KIOSKS_CHANGE, "replace", this::replace));
    }

    private Reply show(Ui ui) {
        String key = ui.here().get("group");
        return ui.show(
                JtereplaceGroupGenerated::render,
                new Replacement(
                        directory.named(NameDirectory.Kind.GROUPS, List.of(key)).getFirst(),
                        database.read(tx -> rules.admittingGroup(tx, key)),
                        pickers.of(Picker.Field.REPLACEMENT, ui.posted().all("replacement"))));
    }

    private Reply replace(Ui ui) {
        int changed = rules.replaceGroup(
                ui.actor(), ui.here().get("group"), ui.posted().chosen("replacement"));
        return ui.done("done.group-replaced", changed, Urls.KIOSKS);
    }
}
