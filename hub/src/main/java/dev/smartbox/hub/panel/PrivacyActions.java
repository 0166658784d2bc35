package dev.smartbox.hub.panel;

import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.privacy.Dossiers;
import dev.smartbox.hub.privacy.Erasure;
import dev.smartbox.hub.privacy.Whom;
import dev.smartbox.hub.web.Reply;
import java.util.function.Function;

/** The two GDPR requests, for a person's profile and for a row of the mirror that has none. */
record PrivacyActions(Dossiers dossiers, Erasure erasure) {
    Place offeredAt(Place place, Function<Ui, Whom> whom, String afterErasure) {
        return place.on(
                        "export",
                        ui -> Reply.json(dossiers.export(ui.actor(), whom.apply(ui)))
                                .with("Content-Disposition", "attachment; filename=\"personal-data.json\""))
                .on("erase", ui -> {
                    erasure.erase(ui.actor(), whom.apply(ui));
                    return ui.done("done.erased", afterErasure);
                });
    }
}
