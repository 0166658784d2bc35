package dev.smartbox.hub.server;

import dev.smartbox.hub.base.backup.BackupSocket;
import dev.smartbox.hub.base.jobs.Job;
import dev.smartbox.hub.base.outbox.OutboxChannel;
import dev.smartbox.hub.base.site.SweepTime;
import dev.smartbox.hub.base.tls.CertificateRenewals;
import dev.smartbox.hub.kiosks.KioskViews;
import dev.smartbox.hub.people.DateKeeper;
import dev.smartbox.hub.people.FeedKeeper;
import dev.smartbox.hub.people.accounts.AccountDriftCheck;
import dev.smartbox.hub.people.accounts.AccountReconciler;
import dev.smartbox.hub.people.feed.LockWatch;
import dev.smartbox.hub.sources.rows.CardFingerprintStore;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that the hub repeats in the background. Every replica starts every job, and the groups below say what that means.
 * A sync run and an import have a thread while they last. These two, and a message that is being sent, also have a
 * short job, which shows that they are alive.
 */
final class HubJobs implements AutoCloseable {
    private static final Duration SECOND = Duration.ofSeconds(1);

    private final HubWiring hub;
    private final List<Job> jobs = new ArrayList<>();
    private final @Nullable BackupSocket backups;

    HubJobs(HubWiring hub, Optional<CertificateRenewals> renewals) {
        this.hub = hub;
        AlertWiring alerts = hub.alerts;

        // Each replica does these for itself: for its own callers, its own memory or its own files.
        Job feedWatch = every("feed watch", Duration.ofMillis(200), hub.watch::look);
        every("watch of the feed's lock", LockWatch.INTERVAL, hub.lockWatch::look);
        every("heartbeats of kiosks", Duration.ofMillis(500), hub.heartbeats::flush);
        every("list of unknown kiosks", SECOND, hub.unknownKiosks::flush);
        every("outgoing heartbeat", SECOND, alerts.heartbeat::beatIfDue);
        renewals.ifPresent(certificate -> every("certificate", Duration.ofSeconds(5), certificate::check));

        // Each replica tries these, and a lease, a claim or a lock in the database gives each piece of work to one.
        every("schedule", SECOND, hub.sources::tick);
        paced("card claims", hub.sources.claims::step);
        every("dates", SECOND, new DateKeeper(hub.database, hub.feed, hub.publisher, hub.clock)::tick);
        paced("alerts", alerts.watch::step);
        every("expiry warnings", Duration.ofMinutes(1), () -> alerts.warnings.queueDue(alerts.outbox));
        for (OutboxChannel channel : OutboxChannel.values()) {
            Job delivery = every(channel + " outbox", SECOND, () -> alerts.outbox.deliverNext(channel));
            alerts.outbox.whenDue(channel, delivery::wake);
        }
        if (hub.realm != null) {
            paced("accounts", new AccountReconciler(hub.database, hub.realm, hub.clock)::step);
        }

        // Each replica does all of these. Doing them twice does no harm.
        SweepTime sweepTime = SweepTime.startingNow(hub.database, hub.clock);
        every("sweep", Duration.ofHours(1), () -> sweep(sweepTime.now()));
        every("sweep of imports", Duration.ofMinutes(5), hub.sources.files::sweep);
        every("deleted groups", Duration.ofMinutes(5), hub.localGroups::emptyDeleted);
        Job feedKeeper =
                Job.paced("renewals", new FeedKeeper(hub.database, hub.feed, hub.publisher, KioskViews::renewed)::step);
        jobs.add(feedKeeper);
        hub.watch.whenChanged(() -> List.of(feedWatch, feedKeeper).forEach(Job::wake));
        if (hub.realm != null) {
            paced("account check", new AccountDriftCheck(hub.database, hub.realm)::step);
        }

        // Only on an embedded database, which has no replicas.
        if (hub.database.isEmbedded()) {
            paced("database file", () -> hub.database.shrinkFile() ? Duration.ZERO : SECOND);
        }
        Path data = hub.settings.data();
        backups = hub.database.isEmbedded() ? new BackupSocket(data, hub.database.dump(data)) : null;
        if (backups != null && backups.open()) {
            paced("backup", backups::serveOne);
        }
    }

    private Job every(String name, Duration interval, Runnable work) {
        Job job = Job.every(name, interval, work);
        jobs.add(job);
        return job;
    }

    private void paced(String name, Supplier<Duration> step) {
        jobs.add(Job.paced(name, step));
    }

    private void sweep(Instant now) {
        hub.visitors.sweep(now);
        hub.database.read(tx -> CardFingerprintStore.stepsToSweep(tx, now)).forEach(hub.database::change);
        hub.settings.retention().prune(hub.database, hub.personalRows, now);
    }

    void start() {
        hub.connector.warnOfWrongKey();
        jobs.forEach(Job::start);
    }

    @Override
    public void close() {
        // These two first, so that no job waits for a caller, or for a server that does not answer.
        if (backups != null) {
            backups.close();
        }
        hub.alerts.services.channels().close();
        Job.closeAll(jobs);
        hub.sources.runner.close();
        hub.watch.close();
    }
}
