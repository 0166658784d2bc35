package dev.smartbox.hub.visitors;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.syncconfig.ErgoFlowConnector;
import dev.smartbox.hub.syncconfig.SyncConfig;
import dev.smartbox.hub.syncconfig.SyncConfigStore;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.program.Backoff;
import dev.smartbox.program.Loop;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.ergoflow.ErgoFlow;
import dev.smartbox.provisioning.ergoflow.ErgoFlowFailure;
import dev.smartbox.provisioning.ergoflow.VisitorNotice;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells ErgoFlow of each PIN, if the profile has a path for that. A report is queued in the transaction that issues
 * the PIN and retried until it is delivered. The visitor's id is its idempotency key, so a repeat does no harm.
 */
public final class Outbox implements AutoCloseable {
    private static final Duration IDLE = Duration.ofSeconds(2);
    private static final Backoff RETRY = new Backoff(Duration.ofSeconds(2), Duration.ofMinutes(15));
    private static final Duration GIVE_UP_AFTER = Duration.ofDays(7);

    /** While one replica is sending a report, the others leave it alone for this long. */
    private static final Duration CLAIM = Duration.ofMinutes(2);

    private final Database database;
    private final ErgoFlowConnector connector;
    private final Clock clock;
    private final Loop loop = new Loop("visitor reports", this::deliverNext);

    public Outbox(Database database, ErgoFlowConnector connector, Clock clock) {
        this.database = database;
        this.connector = connector;
        this.clock = clock;
    }

    public void start() {
        loop.start();
    }

    void add(Tx tx, String visitorId) {
        if (SyncConfigStore.get(tx).profile().visitorPath() != null) {
            tx.update(
                    "INSERT INTO visitor_reports (visitor_id, due_at, attempts) VALUES (?, ?, 0)",
                    visitorId,
                    clock.instant());
            tx.afterCommit(loop::wake);
        }
    }

    private Duration deliverNext() {
        SyncConfig config = connector.config();
        Optional<Visitor> due = config.profile().visitorPath() == null ? Optional.empty() : database.write(this::claim);
        due.ifPresent(visitor -> deliver(config, visitor));
        return due.isPresent() ? Duration.ZERO : IDLE;
    }

    private Optional<Visitor> claim(Tx tx) {
        Instant now = clock.instant();
        return tx.first(
                        "SELECT visitor_id FROM visitor_reports WHERE due_at <= ? ORDER BY due_at LIMIT 1",
                        row -> row.text("visitor_id"),
                        now)
                .filter(id -> tx.update(
                                "UPDATE visitor_reports SET due_at = ?, attempts = attempts + 1 WHERE visitor_id = ? AND due_at <= ?",
                                now.plus(CLAIM),
                                id,
                                now)
                        == 1)
                .map(id -> VisitorStore.get(tx, id, now));
    }

    private void deliver(SyncConfig config, Visitor visitor) {
        try (ErgoFlow ergoFlow = connector.connect(config)) {
            ergoFlow.reportVisitor(new VisitorNotice(
                    visitor.id(), visitor.name(), visitor.machineName(), visitor.validFrom(), visitor.validUntil()));
            database.change(tx -> tx.update(
                    "UPDATE visitor_reports SET due_at = NULL, delivered_at = ?, error = NULL WHERE visitor_id = ?",
                    clock.instant(),
                    visitor.id()));
        } catch (ErgoFlowFailure | Refusal failure) {
            database.change(tx -> tx.update(
                    "UPDATE visitor_reports SET due_at = ?, error = ? WHERE visitor_id = ?",
                    nextAttempt(visitor),
                    Message.from(failure),
                    visitor.id()));
        }
    }

    private @Nullable Instant nextAttempt(Visitor visitor) {
        Instant next = clock.instant()
                .plus(RETRY.after(requireNonNull(visitor.report()).attempts()));
        return next.isAfter(visitor.validUntil().plus(GIVE_UP_AFTER)) ? null : next;
    }

    @Override
    public void close() {
        loop.close();
    }
}
