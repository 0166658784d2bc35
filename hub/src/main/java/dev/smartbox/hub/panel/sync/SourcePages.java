package dev.smartbox.hub.panel.sync;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.view.FormFields;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.groups.LocalGroup;
import dev.smartbox.hub.people.groups.LocalGroups;
import dev.smartbox.hub.sources.mirror.Mirror;
import dev.smartbox.hub.sources.mirror.MirrorUser;
import dev.smartbox.hub.sources.registry.Source;
import dev.smartbox.hub.sources.registry.SourceChange;
import dev.smartbox.hub.sources.runs.RunHistory;
import dev.smartbox.hub.sources.status.SourceStatus;
import dev.smartbox.hub.sources.status.SourceStatuses;
import dev.smartbox.provisioning.plan.SourceKind;
import gg.jte.generated.precompiled.sources.JtelistGenerated;
import gg.jte.generated.precompiled.sources.JterecordsGenerated;
import gg.jte.generated.precompiled.sources.JtesettingsGenerated;
import gg.jte.generated.precompiled.sources.JtesourceGenerated;
import java.util.List;

/** The list of sources, and the first page and the records of each source but ErgoFlow. */
public record SourcePages(
        SourcePaths paths,
        SourceStatuses statuses,
        HoldPages holds,
        DirectoryPages directories,
        Mirror mirror,
        LocalGroups groups) {
    /** A source's first page. */
    public record Front(SourceStatus status, HoldPages.People held) {
        /** Changes whenever a run starts or ends. */
        public String mark() {
            return new RunHistory.Latest(status.running(), status.lastRun()).mark();
        }
    }

    /** A source's settings, with all the local groups. */
    public record Settings(Source source, List<LocalGroup> groups) {}

    public record Records(Source source, Page<MirrorUser> page) {}

    public List<PanelPage> pages() {
        Permission needed = Permission.SYNC_MANAGE;
        return List.of(
                PanelPage.at(
                                needed,
                                Urls.SOURCES,
                                ui -> ui.show(
                                        JtelistGenerated::render,
                                        statuses.page(ui.call().paging())))
                        .on(needed, "add", this::add),
                directories.addingPage(),
                PanelPage.at(needed, SourcePaths.OTHER, this::front)
                        .on(needed, "preview", directories::preview)
                        .on(needed, "sync", directories::sync)
                        .on(needed, "approve", holds::approvePeople),
                PanelPage.at(needed, SourcePaths.OTHER + "records", this::records),
                PanelPage.at(needed, SourcePaths.OTHER + "settings", this::settings)
                        .on(needed, "settings", "done.saved", this::saveSettings)
                        .on(needed, "directory", "done.saved", directories::save)
                        .on(needed, "test", directories::test)
                        .on(needed, "guard", "done.saved", this::saveGuard)
                        .on(needed, "delete", this::delete));
    }

    private Reply add(Ui ui) {
        SourceChange fields = new SourceChange(name(ui), SourceKind.LIST, null, null, null, null, null, null, null);
        return ui.done(
                "done.source-added",
                Urls.source(paths.sources().add(ui.actor(), fields).id()));
    }

    /** The page asks for its state again and again. When a run has started or ended, the held people may be others too. */
    private Reply front(Ui ui) {
        Source source = paths.of(ui);
        if (source.kind() == SourceKind.ERGOFLOW) {
            return Reply.redirect(Urls.ERGOFLOW);
        }
        Front front = new Front(statuses.get(source.id()), holds.people(ui));
        Reply page = ui.show(JtesourceGenerated::render, front);
        String seen = ui.here().get("seen");
        return seen.isEmpty() || seen.equals(front.mark()) ? page : page.with("HX-Trigger", "run-changed");
    }

    private Reply records(Ui ui) {
        Source source = paths.of(ui);
        return ui.show(
                JterecordsGenerated::render,
                new Records(source, mirror.users(source.id(), ui.call().paging())));
    }

    private Reply settings(Ui ui) {
        Source source = paths.of(ui);
        return source.kind() == SourceKind.ERGOFLOW
                ? Reply.redirect(Urls.ERGOFLOW)
                : ui.show(
                        JtesettingsGenerated::render,
                        new Settings(
                                source,
                                groups.list(Paging.first(LocalGroups.MAX_GROUPS))
                                        .items()));
    }

    private void saveSettings(Ui ui) {
        FormFields form = ui.posted();
        JsonNode hours = form.has("expectedEveryHours")
                ? IntNode.valueOf(form.number("expectedEveryHours", 1, SourceChange.MAX_HOURS))
                : NullNode.getInstance();
        change(ui, new SourceChange(name(ui), null, null, form.all("groupIds"), hours, null, null, null, null));
    }

    private void saveGuard(Ui ui) {
        change(
                ui,
                new SourceChange(null, null, ConfigForms.guardFields(ui.posted()), null, null, null, null, null, null));
    }

    private void change(Ui ui, SourceChange change) {
        paths.sources().change(ui.actor(), paths.of(ui).id(), change, ui.seen());
    }

    private Reply delete(Ui ui) {
        paths.sources().delete(ui.actor(), paths.of(ui).id());
        return ui.done("done.source-deleted", Urls.SOURCES);
    }

    static String name(Ui ui) {
        return Input.text("sourceName", ui.posted().text("sourceName"), SourceChange.MAX_NAME);
    }
}
