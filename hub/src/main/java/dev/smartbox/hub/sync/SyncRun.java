package dev.smartbox.hub.sync;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Lease;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.sync.RunRecord.State;
import dev.smartbox.hub.upstream.Upstream;
import dev.smartbox.hub.upstream.UpstreamConfig;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.program.Failure;
import dev.smartbox.program.Loop;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.provisioning.ergoflow.ErgoFlow;
import dev.smartbox.provisioning.ergoflow.UpstreamFailure;
import java.time.Clock;
import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One run on this replica, from its pull to its record. */
final class SyncRun {
    static final String INTERRUPTED =
            "The hub stopped during this run. What it had done stands, and the next run completes it.";

    private static final Logger LOG = Logger.getLogger(SyncRun.class.getName());
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

    /** What every run works with. */
    record Tools(Database database, Upstream upstream, Feed feed, Applier applier, Clock clock) {}

    private final Tools tools;
    private final String id;
    private final Lease lease;
    private final Thread thread = Thread.ofPlatform().name("sync").daemon().unstarted(this::run);
    private volatile boolean stopped;
    private volatile @Nullable ErgoFlow pulling;

    SyncRun(Tools tools, String id, Lease lease) {
        this.tools = tools;
        this.id = id;
        this.lease = lease;
    }

    String id() {
        return id;
    }

    void start() {
        thread.start();
    }

    boolean isAlive() {
        return thread.isAlive();
    }

    /** Ends the run at its next transaction, and waits a moment for its record. */
    void stop() {
        stopped = true;
        ErgoFlow client = pulling;
        if (client != null) {
            client.close();
        }
        try {
            thread.join(TIME_TO_STOP.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try (Loop renewal = new Loop("sync lease", this::renew)) {
            renewal.start();
            Planned planned = pull();

            Ledger ledger = new Ledger(tools.database(), tools.feed(), lease, id, () -> stopped);
            tools.applier().apply(planned, ledger, tools.clock().instant());

            String warning = planned.warnings().isEmpty() ? null : String.join(" ", planned.warnings());
            finish(ledger.counts().hasSkips() ? State.OK_WITH_SKIPS : State.OK, null, warning);
            LOG.info("The sync ended: " + Json.write(ledger.counts()));
        } catch (RuntimeException failure) {
            fail(failure);
        }
    }

    private Planned pull() {
        UpstreamConfig config = tools.upstream().config();
        try (ErgoFlow ergoFlow = tools.upstream().connect(config)) {
            pulling = ergoFlow;
            return Planned.pull(tools.database(), ergoFlow, config.guard());
        }
    }

    private Duration renew() {
        try {
            tools.database().change(lease::renew);
        } catch (Lease.Lost lost) {
            stopped = true;
        }
        return Lease.RENEWAL;
    }

    private void fail(RuntimeException failure) {
        boolean explained = failure instanceof UpstreamFailure || failure instanceof Refusal;
        String error = stopped
                ? INTERRUPTED
                : explained ? failure.getMessage() : "The run failed: " + Failure.causeOf(failure) + ".";
        LOG.log(Level.WARNING, "The sync failed", failure);
        try {
            finish(State.ERROR, error, null);
        } catch (RuntimeException unrecorded) {
            LOG.log(Level.WARNING, "The run will be closed when its lease lapses", unrecorded);
        }
    }

    private void finish(State state, @Nullable String error, @Nullable String warning) {
        tools.database().change(tx -> {
            lease.release(tx);
            RunStore.finish(tx, id, state, error, warning, tools.clock().instant());
        });
    }
}
