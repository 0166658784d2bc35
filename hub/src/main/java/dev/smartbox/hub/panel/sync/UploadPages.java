package dev.smartbox.hub.panel.sync;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.panel.page.FileForm;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.view.Link;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.sources.imports.FileIntake;
import dev.smartbox.hub.sources.imports.FileJobs;
import dev.smartbox.hub.sources.imports.ImportFile;
import dev.smartbox.hub.sources.imports.ImportParser;
import dev.smartbox.hub.sources.lists.ListPreview;
import dev.smartbox.hub.sources.lists.ListUploads;
import dev.smartbox.hub.sources.registry.Source;
import dev.smartbox.hub.sources.runs.RunChange;
import gg.jte.generated.precompiled.sources.JtejobGenerated;
import gg.jte.generated.precompiled.sources.JteuploadGenerated;
import gg.jte.generated.precompiled.sources.JtewaitingGenerated;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list's upload: the file, the progress of its cards, the preview, and the upload that waits. */
public record UploadPages(FileIntake intake, FileJobs jobs, ListUploads uploads) {
    /** So many of those who would stop are named above the table of all changes. */
    private static final int MOST_NAMED = 200;

    /** What a file would do, with one page of its changes. */
    public record Outlook(ListPreview preview, List<ListPreview.Stopping> named, Page<RunChange> changes) {
        static Outlook of(Ui ui, ListPreview preview) {
            return new Outlook(
                    preview,
                    preview.stopping().stream().limit(MOST_NAMED).toList(),
                    Page.slice(preview.changes(), ui.call().paging(), RunChange::words));
        }
    }

    /** {@code outlook} is there once the file is ready. */
    public record FileState(
            Source list, FileJobs.FileJob job, @Nullable Outlook outlook) {}

    public record Waiting(Source list, Instant uploadedAt, Outlook outlook) {}

    public List<PanelPage> pages() {
        Permission needed = Permission.SYNC_MANAGE;
        return List.of(
                PanelPage.at(needed, SourcePaths.OTHER + "upload", ui -> ui.show(JteuploadGenerated::render, list(ui)))
                        .takingFormsUpTo(FileForm.MAX_BYTES)
                        .on(needed, "upload", this::start),
                PanelPage.at(needed, SourcePaths.OTHER + "upload/{id}", this::show)
                        .on(needed, "confirm", this::confirm)
                        .on(needed, "cancel", this::cancel),
                PanelPage.at(needed, SourcePaths.OTHER + "waiting", this::showWaiting)
                        .on(needed, "cancel", this::cancelWaiting));
    }

    /** The chosen time is no secret, so it goes with the address from here on. */
    private Reply start(Ui ui) {
        Source list = list(ui);
        String at = ui.posted().text("at");
        uploads.requireNear(time(ui, at));
        String id = jobs.start(list.id(), FileForm.read(ui, intake::readList));
        Link job = Link.to(Urls.source(list.id()) + "upload/" + id);
        return Reply.redirect((at.isEmpty() ? job : job.with("at", at)).href());
    }

    private Reply show(Ui ui) {
        Source list = list(ui);
        FileJobs.FileJob job = jobs.get(list.id(), ui.call().path("id"));
        return FileForm.showOrReload(ui, job, () -> {
            Outlook outlook = job instanceof FileJobs.Ready(ImportFile file)
                    ? Outlook.of(ui, uploads.preview(ui.call().caller(), list, new ImportParser.Parsed(file), at(ui)))
                    : null;
            return ui.show(JtejobGenerated::render, new FileState(list, job, outlook));
        });
    }

    private Reply confirm(Ui ui) {
        Source list = list(ui);
        String id = ui.call().path("id");
        jobs.finish(
                list.id(),
                id,
                file -> uploads.confirm(
                        ui.call().caller(), list, file, at(ui), ui.posted().text("id")));
        return jobs.get(list.id(), id) instanceof FileJobs.Done
                ? ui.done("done.uploaded", Urls.source(list.id()))
                : Reply.redirect(ui.here().href());
    }

    private Reply cancel(Ui ui) {
        jobs.cancel(list(ui).id(), ui.call().path("id"));
        return Reply.redirect(ui.here().path());
    }

    private Reply showWaiting(Ui ui) {
        Source list = list(ui);
        ListUploads.Waiting waiting =
                uploads.waiting(ui.call().caller(), list).orElseThrow(() -> Refusal.notFound("waiting-upload"));
        return ui.show(
                JtewaitingGenerated::render,
                new Waiting(list, waiting.uploadedAt(), Outlook.of(ui, waiting.preview())));
    }

    private Reply cancelWaiting(Ui ui) {
        Source list = list(ui);
        uploads.cancel(ui.actor(), list);
        return ui.done("done.upload-cancelled", Urls.source(list.id()));
    }

    private Source list(Ui ui) {
        return uploads.list(ui.call().path("sourceId"));
    }

    private static @Nullable Instant at(Ui ui) {
        return time(ui, ui.here().get("at"));
    }

    private static @Nullable Instant time(Ui ui, String typed) {
        try {
            return typed.isEmpty()
                    ? null
                    : LocalDateTime.parse(typed).atZone(ui.words().zone()).toInstant();
        } catch (DateTimeException e) {
            throw Refusal.invalid("bad_time", "at");
        }
    }
}
