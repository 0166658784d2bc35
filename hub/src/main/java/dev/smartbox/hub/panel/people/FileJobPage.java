package dev.smartbox.hub.panel.people;

import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.sources.imports.FileJobs;
import dev.smartbox.hub.sources.imports.ImportFile;

/** The two buttons under the preview of an import. */
final class FileJobPage {
    /** Applies a file as the preview with this tag showed it. */
    interface Confirmation {
        FileJobs.Done confirm(Actor actor, ImportFile file, String tag);
    }

    private FileJobPage() {}

    static PanelPage withButtons(
            PanelPage page, Permission needed, FileJobs jobs, String purpose, Confirmation importer) {
        return page.on(needed, "import", ui -> {
                    jobs.finish(
                            purpose,
                            ui.call().path("id"),
                            file -> importer.confirm(
                                    ui.actor(), file, ui.posted().text("id")));
                    return Reply.redirect(ui.here().path());
                })
                .on(needed, "cancel", ui -> {
                    jobs.cancel(purpose, ui.call().path("id"));
                    return Reply.redirect(ui.here().path());
                });
    }
}
