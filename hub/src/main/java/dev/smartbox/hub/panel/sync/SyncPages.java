package dev.smartbox.hub.panel.sync;

import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.accounts.Accounts;
import dev.smartbox.hub.people.accounts.AccountsProgress;
import dev.smartbox.hub.sources.ergoflow.ErgoFlowConnector;
import dev.smartbox.hub.sources.ergoflow.SyncConfig;
import dev.smartbox.hub.sources.ergoflow.SyncConfigChange;
import dev.smartbox.hub.sources.runs.PreviewCache;
import dev.smartbox.hub.sources.runs.RunHistory;
import dev.smartbox.hub.sources.runs.RunStarter;
import dev.smartbox.hub.sources.runs.SyncDryRun;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.RecordKey;
import gg.jte.generated.precompiled.ergoflow.JteprogressGenerated;
import gg.jte.generated.precompiled.ergoflow.JtesyncGenerated;
import gg.jte.generated.precompiled.sources.JtetestGenerated;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ErgoFlow's first page: the config, the trials, the run with its progress, and the people whom the guard holds. */
public record SyncPages(
        ErgoFlowConnector connector,

        RunHistory history,
        Accounts accounts,
        SyncDryRun dryRun,
        RunStarter runs,
        HoldPages holds,
        PreviewCache previews) {
    /** The part that is polled. */
    public record Progress(
            RunHistory.Latest runs,
            AccountsProgress accounts,
            @Nullable Instant nextSyncAt) {
        public boolean isBusy() {
            return runs.running() != null || accounts.pending() > 0;
        }

        public String mark() {
            return runs.mark();
        }
    }

    /** The page. */
    public record Sync(SyncConfig config, Progress progress, HoldPages.People held) {}

    public static boolean isConnected(SyncConfig config) {
        return config.baseUrl() != null && (config.passwordSet() || config.tokenSet());
    }

    public List<PanelPage> pages() {
        return List.of(
                PanelPage.at(Permission.SYNC_MANAGE, Urls.ERGOFLOW, this::show)
                        .on(
                                Permission.SYNC_MANAGE,
                                "connection",
                                "done.saved",
                                ui -> save(ui, ConfigForms.connection(ui.posted(), connector.config())))
                        .on(
                                Permission.SYNC_MANAGE,
                                "guard",
                                "done.saved",
                                ui -> save(ui, ConfigForms.guard(ui.posted())))
                        .on(
                                Permission.SYNC_MANAGE,
                                "profile",
                                "done.saved",
                                ui -> save(ui, ConfigForms.profile(ui.posted())))
                        .on(
                                Permission.SYNC_MANAGE,
                                "default-profile",
                                "done.saved",
                                ui -> save(ui, ConfigForms.defaultProfile()))
                        .on(Permission.SYNC_MANAGE, "test", this::test)
                        .on(Permission.SYNC_MANAGE, "preview", this::preview)
                        .on(Permission.SYNC_MANAGE, "sync", this::start)
                        .on(Permission.SYNC_MANAGE, "approve", holds::approvePeople),
                PanelPage.at(Permission.SYNC_MANAGE, Urls.PROGRESS, this::poll));
    }

    private Reply show(Ui ui) {
        // It is read before the held people, so that it is not newer than the list.
        Progress progress = progress();
        return ui.show(JtesyncGenerated::render, new Sync(connector.config(), progress, holds.people(ui)));
    }

    private Reply poll(Ui ui) {
        Progress progress = progress();
        Reply part = ui.show(JteprogressGenerated::render, progress);
        return progress.mark().equals(ui.here().get("seen")) ? part : part.with("HX-Trigger", "run-changed");
    }

    private Progress progress() {
        return new Progress(
                history.latest(RecordKey.ERGOFLOW),
                accounts.progress(),
                connector.config().nextSyncAt());
    }

    private void save(Ui ui, SyncConfigChange change) {
        connector.change(ui.actor(), change, ui.seen());
    }

    /** Tries what is typed in the forms of the connection and the profile, and saves none of it. */
    private Reply test(Ui ui) {
        SyncDryRun.Connection result;
        try {
            SyncConfig stored = connector.config();
            SyncConfig typed = connector.unsaved(stored, ConfigForms.connection(ui.posted(), stored));
            result = dryRun.test(connector.unsaved(typed, ConfigForms.profile(ui.posted())));
        } catch (Refusal refusal) {
            result = new SyncDryRun.Failed(false, Message.verbatim(ui.words().explain(refusal)));
        }
        return ui.show(JtetestGenerated::render, result);
    }

    private Reply preview(Ui ui) {
        previews.make(RecordKey.ERGOFLOW);
        return Reply.redirect(Urls.PREVIEW);
    }

    private Reply start(Ui ui) {
        requireCompleteConfig();
        return runs.startNow(ui.actor(), RecordKey.ERGOFLOW).started()
                ? Reply.redirect(Urls.ERGOFLOW)
                : ui.done("done.already-running", Urls.ERGOFLOW);
    }

    /** A gap in the config is refused here, where it can still be said in the admin's language. */
    private void requireCompleteConfig() {
        connector.connect(connector.config()).close();
    }
}
