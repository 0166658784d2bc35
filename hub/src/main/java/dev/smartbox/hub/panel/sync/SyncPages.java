package dev.smartbox.hub.panel.sync;

import dev.smartbox.hub.accounts.AccountsProgress;
import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.mirror.MirrorUser;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.PanelServices;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.sync.PreviewCache;
import dev.smartbox.hub.sync.RunHistory;
import dev.smartbox.hub.sync.RunRecord;
import dev.smartbox.hub.sync.SyncDryRun;
import dev.smartbox.hub.syncconfig.SyncConfig;
import dev.smartbox.hub.syncconfig.SyncConfigChange;
import dev.smartbox.hub.web.Permission;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ErgoFlow's first page: the config, the trials, the run with its progress, and the people whom the guard holds. */
public final class SyncPages {
    /** The part that is polled. */
    public record Progress(
            RunHistory.Latest runs,
            AccountsProgress accounts,
            @Nullable Instant nextSyncAt) {
        public boolean isBusy() {
            return runs.running() != null || accounts.pending() > 0;
        }

        /** Changes whenever a run starts or ends, and so whenever the guard may hold someone else. */
        public String mark() {
            RunRecord newest = runs.running() == null ? runs.ended() : runs.running();
            return newest == null ? "none" : newest.id() + "." + newest.status();
        }
    }

    /** The page. {@code test} is what the connection test has just seen. */
    public record Sync(
            SyncConfig config, Progress progress, Page<MirrorUser> held, SyncDryRun.@Nullable Connection test) {}

    private final PanelServices hub;
    private final PreviewCache previews;

    public SyncPages(PanelServices hub) {
        this.hub = hub;
        previews = hub.previews();
    }

    public static boolean isConnected(SyncConfig config) {
        return config.baseUrl() != null && (config.passwordSet() || config.tokenSet());
    }

    public List<PanelPage> pages() {
        return List.of(
                PanelPage.at(Permission.SYNC_MANAGE, Urls.ERGOFLOW, ui -> show(ui, null))
                        .on(
                                Permission.SYNC_MANAGE,
                                "connection",
                                "done.saved",
                                ui -> save(
                                        ui,
                                        ConfigForms.connection(
                                                ui.posted(), hub.connector().config())))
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
                        .on(Permission.SYNC_MANAGE, "approve", this::approve),
                PanelPage.at(Permission.SYNC_MANAGE, Urls.PROGRESS, this::poll));
    }

    private Reply show(Ui ui, SyncDryRun.@Nullable Connection test) {
        // Before the held people are read, so that the mark is never newer than the list that it vouches for.
        Progress progress = progress();
        return ui.show(
                "ergoflow/sync",
                new Sync(
                        hub.connector().config(),
                        progress,
                        hub.mirror().held(ui.call().paging()),
                        test));
    }

    private Reply poll(Ui ui) {
        Progress progress = progress();
        Reply part = ui.show("ergoflow/progress", progress);
        return progress.mark().equals(ui.here().get("seen")) ? part : part.with("HX-Trigger", "run-changed");
    }

    private Progress progress() {
        return new Progress(
                hub.history().latest(),
                hub.accounts().progress(),
                hub.connector().config().nextSyncAt());
    }

    private void save(Ui ui, SyncConfigChange change) {
        hub.connector().change(ui.actor(), change);
    }

    private Reply test(Ui ui) {
        requireCompleteConfig();
        return show(ui, hub.dryRun().test());
    }

    private Reply preview(Ui ui) {
        previews.make();
        return Reply.redirect(Urls.PREVIEW);
    }

    private Reply start(Ui ui) {
        requireCompleteConfig();
        return hub.runs().startNow(ui.actor()).started()
                ? Reply.redirect(Urls.ERGOFLOW)
                : ui.done("done.already-running", Urls.ERGOFLOW);
    }

    /** A gap in the config is refused here, where it can still be said in the admin's language. */
    private void requireCompleteConfig() {
        hub.connector().connect(hub.connector().config()).close();
    }

    private Reply approve(Ui ui) {
        List<String> numbers = ui.posted().has("all")
                ? allHeld(ui.posted().text("all"))
                : ui.posted().all("userNumber");
        if (numbers.isEmpty()) {
            throw Refusal.invalid("nobody_ticked");
        }

        hub.holds().approve(ui.actor(), numbers);
        return ui.done("done.approved", Urls.ERGOFLOW);
    }

    /** "All" means those whom the admin was shown. */
    private List<String> allHeld(String markShown) {
        List<String> numbers = hub.mirror().heldNumbers();
        if (!progress().mark().equals(markShown)) {
            throw Refusal.conflict("held_changed");
        }
        return numbers;
    }
}
