package dev.smartbox.hub.panel;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.panel.view.Pager;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.sync.RunChange;
import dev.smartbox.hub.sync.RunRecord;
import dev.smartbox.hub.web.Reply;
import java.util.List;

/** Past runs with their changes, and the preview of the next. */
public final class HistoryPages {
    /** One run's page. */
    public record Run(RunRecord run, Page<RunChange> changes) {}

    /** The preview's page. */
    public record Preview(Previews.Made made, Page<RunChange> changes) {}

    private final Features hub;
    private final Previews previews;

    HistoryPages(Features hub, Previews previews) {
        this.hub = hub;
        this.previews = previews;
    }

    List<Place> places() {
        return List.of(
                Place.at(
                        Urls.HISTORY,
                        ui -> ui.show(
                                "ergoflow/history", hub.history().runs(ui.call().paging()))),
                Place.at(Urls.HISTORY + "/{id}", this::run),
                Place.at(Urls.PREVIEW, this::preview));
    }

    private Reply run(Ui ui) {
        String id = ui.call().path("id");
        return ui.show(
                "ergoflow/run",
                new Run(
                        hub.history().run(id),
                        hub.history().changes(id, ui.call().paging())));
    }

    private Reply preview(Ui ui) {
        Previews.Made made = previews.recentOrNew();
        Page<RunChange> changes = Pager.slice(
                made.preview().changes(),
                ui.call().paging(),
                change -> change.name() + " " + requireNonNullElse(change.userNumber(), ""));
        return ui.show("ergoflow/preview", new Preview(made, changes));
    }
}
