package dev.smartbox.hub.server;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.people.LastDays;
import dev.smartbox.hub.people.PersonMerger;
import dev.smartbox.hub.sources.holders.CardClaims;
import dev.smartbox.hub.sources.holders.RecordFollower;
import dev.smartbox.hub.sources.imports.FileIntake;
import dev.smartbox.hub.sources.imports.FileJobs;
import dev.smartbox.hub.sources.imports.ImportBatches;
import dev.smartbox.hub.sources.imports.Importer;
import dev.smartbox.hub.sources.imports.LocalWriter;
import dev.smartbox.hub.sources.imports.QualificationImporter;
import dev.smartbox.hub.sources.lists.ListUploads;
import dev.smartbox.hub.sources.registry.Sources;
import dev.smartbox.hub.sources.rows.RowHashing;
import dev.smartbox.hub.sources.runs.Fetchers;
import dev.smartbox.hub.sources.runs.HoldApprovals;
import dev.smartbox.hub.sources.runs.PlanApplier;
import dev.smartbox.hub.sources.runs.RowRuns;
import dev.smartbox.hub.sources.runs.RunHistory;
import dev.smartbox.hub.sources.runs.RunStarter;
import dev.smartbox.hub.sources.runs.Runner;
import dev.smartbox.hub.sources.runs.SyncDryRun;
import dev.smartbox.hub.sources.status.SourceStatuses;
import java.time.Clock;

/** The services of the sources. */
final class SourceWiring {
    final Sources registry;
    final SourceStatuses statuses;
    final Runner runner;
    final RunStarter starter;
    final RowRuns rowRuns;
    final SyncDryRun dryRun;
    final HoldApprovals holds;
    final RunHistory history;
    final CardClaims claims;
    final FileIntake intake;
    final Importer importer;
    final QualificationImporter qualifications;
    final FileJobs files;
    final ListUploads lists;

    /** It reads only those of the hub's services that are made before it. */
    SourceWiring(HubWiring hub, PersonMerger merger) {
        Database database = hub.database;
        Clock clock = hub.clock;
        RecordFollower follower = new RecordFollower(hub.publisher, merger, new LastDays(hub.publisher, hub.audit));
        PlanApplier applier = new PlanApplier(database, hub.site, follower);
        RowHashing hashing = new RowHashing(database, hub.site, hub.key, hub.feed, clock);
        registry = new Sources(database, hub.feed, hub.connector, follower, hub.key, hub.audit, clock);
        runner = new Runner(database, hub.feed, clock);

        rowRuns = new RowRuns(database, runner, applier, hashing, clock);
        Fetchers fetchers = new Fetchers(
                database, hub.feed, hub.key, hub.connector, hub.localGroups, hashing, applier, rowRuns, clock);
        starter = new RunStarter(database, fetchers, runner, hub.audit, clock);
        dryRun = new SyncDryRun(fetchers);
        holds = new HoldApprovals(database, hub.feed, follower, rowRuns, hub.audit, clock);
        history = new RunHistory(database);
        statuses = new SourceStatuses(database, hub.mirror, history, clock);
        claims = new CardClaims(database, hub.feed, follower, clock);
        intake = new FileIntake(database, hub.site, hashing);
        LocalWriter writer = new LocalWriter(hub.people, hub.localGroups, hub.publisher, hub.audit, hub.site);
        ImportBatches batches = new ImportBatches(database, hub.feed, hub.audit);
        importer = new Importer(database, intake, batches, writer, clock);
        qualifications = new QualificationImporter(database, hub.site, intake, batches, hub.qualified, clock);
        files = new FileJobs(database, clock);
        lists = new ListUploads(database, hub.feed, hashing, rowRuns, hub.localGroups, hub.audit, hub.site, clock);
    }

    /** Closes the runs whose hub has died, and starts those that are due. */
    void tick() {
        runner.closeAbandoned();
        starter.tick();
        rowRuns.tick();
    }
}
