package dev.smartbox.hub.panel.people;

import static java.util.stream.Collectors.joining;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.panel.page.FileForm;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.qualifications.Qualification;
import dev.smartbox.hub.people.qualifications.Qualifications;
import dev.smartbox.hub.sources.imports.FileJobs;
import dev.smartbox.hub.sources.imports.ImportFile;
import dev.smartbox.hub.sources.imports.ImportResult;
import dev.smartbox.hub.sources.imports.QualificationImport;
import dev.smartbox.hub.sources.imports.QualificationImporter;
import gg.jte.generated.precompiled.sheet.JtejobGenerated;
import gg.jte.generated.precompiled.sheet.JteuploadGenerated;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sheet of qualifications: the upload, the progress of its cards, the preview and the result. */
public record QualificationSheetPages(FileJobs jobs, QualificationImporter importer, Qualifications qualifications) {
    private static final String PURPOSE = "qualifications";
    private static final int MOST_NAMED = 10;

    /** The form, with the names that can head a column. */
    public record Blank(List<String> names) {}

    /** A sheet, with one page of its preview's rows. */
    public record Shown(
            FileJobs.FileJob job, @Nullable QualificationImport preview, Page<ImportResult.RowResult> rows) {}

    /** The first few names in these rows. */
    public static String names(QualificationImport preview, List<Integer> rows) {
        Set<Integer> wanted = Set.copyOf(rows);
        List<String> names = preview.result().rows().stream()
                .filter(row -> wanted.contains(row.row()))
                .map(ImportResult.RowResult::name)
                .distinct()
                .toList();
        return names.stream().limit(MOST_NAMED).collect(joining(", ", "", names.size() > MOST_NAMED ? ", …" : ""));
    }

    public List<PanelPage> pages() {
        Permission needed = Permission.QUALIFICATIONS_CHANGE;
        return List.of(
                PanelPage.at(needed, Urls.QUALIFICATION_SHEET, this::showForm)
                        .takingFormsUpTo(FileForm.MAX_BYTES)
                        .on(needed, "upload", this::upload),
                FileJobPage.withButtons(
                        PanelPage.at(needed, Urls.QUALIFICATION_SHEET + "/{id}", this::show),
                        needed,
                        jobs,
                        PURPOSE,
                        importer::confirm));
    }

    private Reply showForm(Ui ui) {
        return ui.show(
                JteuploadGenerated::render,
                new Blank(qualifications.all().stream().map(Qualification::name).toList()));
    }

    private Reply upload(Ui ui) {
        return Reply.redirect(Urls.QUALIFICATION_SHEET + "/" + jobs.start(PURPOSE, FileForm.read(ui, importer::read)));
    }

    private Reply show(Ui ui) {
        FileJobs.FileJob job = jobs.get(PURPOSE, ui.call().path("id"));
        return FileForm.showOrReload(ui, job, () -> {
            QualificationImport preview =
                    job instanceof FileJobs.Ready(ImportFile file) ? importer.preview(file) : null;
            List<ImportResult.RowResult> rows =
                    preview == null ? List.of() : preview.result().rows();
            return ui.show(
                    JtejobGenerated::render,
                    new Shown(job, preview, Page.slice(rows, ui.call().paging(), ImportResult.RowResult::name)));
        });
    }
}
