package dev.smartbox.hub.panel.kiosks;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskGroup;
import dev.smartbox.hub.kiosks.KioskGroups;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.kiosks.RuleCoverage;
import dev.smartbox.hub.panel.view.Ui;
import java.util.List;

/**
 * A page of kiosks, from which the ticked ones can be moved.
 *
 * @param groups those that they can be moved to
 */
public record KioskTable(Page<Kiosk> page, List<Kiosk> groupsGone, List<KioskGroup> groups) {
    /** The value of the choice "no group". An empty value means that nothing has been chosen yet. */
    public static final String NO_GROUP = "none";

    static KioskTable of(Page<Kiosk> page, RuleCoverage coverage, KioskGroups kioskGroups) {
        return new KioskTable(page, coverage.whoseGroupsHaveGone(page.items()), kioskGroups.all());
    }

    static Reply moveTicked(Kiosks kiosks, Ui ui) {
        int moved = kiosks.regroup(ui.actor(), ui.posted().all("kioskId"), chosenGroup(ui));
        return ui.done("done.kiosks-moved", moved, ui.here().href());
    }

    /** Empty for no group. */
    static String chosenGroup(Ui ui) {
        String chosen = ui.posted().chosen("kioskGroup");
        return chosen.equals(NO_GROUP) ? "" : chosen;
    }
}
