package dev.smartbox.hub.panel.people;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.panel.page.FileForm;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.sources.imports.FileJobs;
import dev.smartbox.hub.sources.imports.ImportFile;
import dev.smartbox.hub.sources.imports.ImportResult;
import dev.smartbox.hub.sources.imports.Importer;
import gg.jte.generated.precompiled.imports.JtejobGenerated;
import gg.jte.generated.precompiled.imports.JteuploadGenerated;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Importing people: the upload, the progress, the preview and the result. */
public record ImportPages(FileJobs jobs, Importer importer) {
    private static final String PURPOSE = "people";

    /** An import, with one page of its preview's rows. */
    public record Shown(FileJobs.FileJob job, @Nullable ImportResult preview, Page<ImportResult.RowResult> rows) {}

    public List<PanelPage> pages() {
        return List.of(
                PanelPage.at(
                                Permission.PEOPLE_CHANGE,
                                Urls.IMPORT,
                                ui -> ui.show(JteuploadGenerated::render, ui.form("upload")))
                        .takingFormsUpTo(FileForm.MAX_BYTES)
                        .on(Permission.PEOPLE_CHANGE, "upload", this::upload),
                FileJobPage.withButtons(
                        PanelPage.at(Permission.PEOPLE_CHANGE, Urls.IMPORT + "/{id}", this::show),
                        Permission.PEOPLE_CHANGE,
                        jobs,
                        PURPOSE,
                        importer::confirm));
    }

    private Reply upload(Ui ui) {
        return Reply.redirect(
                Urls.IMPORT + "/" + jobs.start(PURPOSE, FileForm.read(ui, importer.intake()::readImport)));
    }

    private Reply show(Ui ui) {
        FileJobs.FileJob job = jobs.get(PURPOSE, ui.call().path("id"));
        return FileForm.showOrReload(ui, job, () -> {
            ImportResult preview = job instanceof FileJobs.Ready(ImportFile file) ? importer.preview(file) : null;
            List<ImportResult.RowResult> rows = preview == null ? List.of() : preview.rows();
            return ui.show(
                    JtejobGenerated::render,
                    new Shown(job, preview, Page.slice(rows, ui.call().paging(), ImportResult.RowResult::name)));
        });
    }
}
