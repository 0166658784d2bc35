package dev.smartbox.hub.sources.runs;

import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.openapi.Parameter;
import dev.smartbox.hub.base.openapi.Topic;
import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.EditStamp;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.people.accounts.Accounts;
import dev.smartbox.hub.sources.ergoflow.ErgoFlowConnector;
import dev.smartbox.hub.sources.ergoflow.SyncConfigChange;
import dev.smartbox.provisioning.plan.RecordKey;
import io.helidon.http.Method;
import io.helidon.http.Status;
import java.util.List;

/** The routes under {@code /integrations/ergoflow} that configure, start and explain runs. */
public final class SyncRoutes {
    private static final String BASE = "/integrations/ergoflow";

    public static final Parameter LIMIT =
            Parameter.number("limit", "Another name for `perPage`.", 1, Paging.MAX_PER_PAGE);

    private record Approval(List<String> userNumbers) {}

    private record Approved(boolean ok, int deactivated) {}

    private record GroupApproval(List<String> ids) {}

    private record GroupsApproved(boolean ok, int removed) {}

    private final ErgoFlowConnector connector;
    private final RunStarter runs;
    private final SyncDryRun dryRun;
    private final HoldApprovals holds;
    private final RunHistory history;
    private final Accounts accounts;

    public SyncRoutes(
            ErgoFlowConnector connector,
            RunStarter runs,
            SyncDryRun dryRun,
            HoldApprovals holds,
            RunHistory history,
            Accounts accounts) {
        this.connector = connector;
        this.runs = runs;
        this.dryRun = dryRun;
        this.holds = holds;
        this.history = history;
        this.accounts = accounts;
    }

    public List<Route> routes() {
        return List.of(
                Route.staff(Permission.SYNC_MANAGE, Method.GET, BASE + "/config")
                        .named(Topic.SYNC, "getConfig", "Read the connection and the progress of a run")
                        .answers(ConfigView.class, "The config.", call -> config()),
                Route.staff(Permission.SYNC_MANAGE, Method.PATCH, BASE + "/config")
                        .named(Topic.SYNC, "changeConfig", "Change the connection")
                        .note(
                                "The schedule's interval starts again, unless the request sends `guard` or `profile` and keeps the interval.")
                        .takes(SyncConfigChange.class)
                        .answers(ConfigView.class, "The config as it now stands.", this::configure),
                Route.staff(Permission.SYNC_MANAGE, Method.POST, BASE + "/test")
                        .named(Topic.SYNC, "testConnection", "Sign in to ErgoFlow and read one page")
                        .answers(
                                SyncDryRun.Connection.class,
                                "The result, good or bad. Nothing is written.",
                                call -> dryRun.test(RecordKey.ERGOFLOW)),
                Route.staff(Permission.SYNC_MANAGE, Method.POST, BASE + "/preview")
                        .named(Topic.SYNC, "preview", "Show what a run would do")
                        .refuses(Status.CONFLICT_409, Status.BAD_GATEWAY_502)
                        .answers(
                                SyncDryRun.Preview.class,
                                "The plan. Nothing is written.",
                                call -> dryRun.preview(RecordKey.ERGOFLOW)),
                Route.staff(Permission.SYNC_MANAGE, Method.POST, BASE + "/sync")
                        .named(Topic.SYNC, "startSync", "Start a run")
                        .note("It works with the schedule off.")
                        .refuses(Status.CONFLICT_409)
                        .answers(
                                RunStarter.Start.class,
                                "At once; the run goes on.",
                                call -> runs.startNow(call.actor(), RecordKey.ERGOFLOW)),
                Route.staff(Permission.SYNC_MANAGE, Method.GET, BASE + "/sync-history")
                        .named(Topic.SYNC, "listRuns", "List runs, newest first")
                        .with(LIMIT)
                        .lists(RunRecord.class, call -> history.runs(RecordKey.ERGOFLOW, limited(call))),
                Route.staff(Permission.SYNC_MANAGE, Method.GET, BASE + "/sync-history/{id}/changes")
                        .named(Topic.SYNC, "listRunChanges", "List what a run did to each person, and why")
                        .lists(
                                RunChange.class,
                                call -> history.changes(RecordKey.ERGOFLOW, call.path("id"), call.paging())),
                Route.staff(Permission.SYNC_MANAGE, Method.POST, BASE + "/held/approve")
                        .named(Topic.SYNC, "approveHeld", "Deactivate held people")
                        .takes(Approval.class)
                        .answers(Approved.class, "Done.", this::approve),
                Route.staff(Permission.SYNC_MANAGE, Method.POST, BASE + "/held-groups/approve")
                        .named(Topic.SYNC, "approveHeldGroups", "Take the held members out of groups")
                        .note("An id that is out of date removes nobody.")
                        .takes(GroupApproval.class)
                        .answers(GroupsApproved.class, "Done.", this::approveGroups));
    }

    private ConfigView config() {
        return ConfigView.of(connector.config(), history.latest(RecordKey.ERGOFLOW), accounts.progress());
    }

    private ConfigView configure(Call call, SyncConfigChange change) {
        connector.change(call.actor(), change, EditStamp.ANY);
        return config();
    }

    /** The paging of a route that has {@link #LIMIT}. */
    public static Paging limited(Call call) {
        Paging paging = call.paging();
        int limit = (int) call.number("limit", 1, Paging.MAX_PER_PAGE, paging.perPage());
        return new Paging(paging.search(), paging.page(), limit);
    }

    private GroupsApproved approveGroups(Call call, GroupApproval approval) {
        return new GroupsApproved(true, holds.approveGroups(call.actor(), RecordKey.ERGOFLOW, approval.ids()));
    }

    private Approved approve(Call call, Approval approval) {
        return new Approved(true, holds.approveNumbers(call.actor(), approval.userNumbers()));
    }
}
