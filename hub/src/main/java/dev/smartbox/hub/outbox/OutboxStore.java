package dev.smartbox.hub.outbox;

import dev.smartbox.hub.db.Row;
import dev.smartbox.hub.db.Select;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code outbox} table. */
public final class OutboxStore {
    private static final String UNCLAIMED = "(claimed_until IS NULL OR claimed_until < CURRENT_TIMESTAMP)";

    /** A time much further off than the longest pause was set by a clock that has since been corrected. */
    private static final String DUE = "(due_at <= ? OR due_at > ?) AND " + UNCLAIMED;

    private static final Duration TOO_FAR = Duration.ofHours(1);

    record Attempt(OutboxMessage message, int number) {}

    private OutboxStore() {}

    static void insert(Tx tx, OutboxMessage message, Instant now) {
        tx.update(
                "INSERT INTO outbox (id, channel, payload, due_at, expires_at) VALUES (?, ?, ?, ?, ?)",
                message.id(),
                message.channel(),
                message.payload(),
                now,
                message.expiresAt());
    }

    /** The next message that is due. Other replicas leave it alone for two minutes. */
    static Optional<Attempt> claim(Tx tx, OutboxChannel channel, Instant now) {
        Select waiting = new Select("id", "outbox").where("channel = ? AND due_at >= ?", channel, Instant.EPOCH);
        List<String> next = channel.keepsOrder()
                ? waiting.list(tx, "seq", 1, row -> row.text("id"))
                : waiting.where(DUE, now, now.plus(TOO_FAR)).list(tx, "due_at", 1, row -> row.text("id"));
        return next.stream()
                .findFirst()
                .filter(id -> tx.update(
                                "UPDATE outbox SET claimed_until = CURRENT_TIMESTAMP + INTERVAL '2' MINUTE,"
                                        + " attempts = attempts + 1 WHERE id = ? AND " + DUE,
                                id,
                                now,
                                now.plus(TOO_FAR))
                        == 1)
                .map(id -> tx.one("SELECT * FROM outbox WHERE id = ?", OutboxStore::read, id));
    }

    /** {@code next} is absent if no attempt follows. */
    static void finish(Tx tx, OutboxMessage message, DeliveryResult result, Instant now, @Nullable Instant next) {
        if (message.channel().keepsOrder()) {
            // Only the latest attempt shows whether the channel works.
            tx.update(
                    "DELETE FROM outbox WHERE channel = ? AND due_at IS NULL AND id <> ?",
                    message.channel(),
                    message.id());
        }
        tx.update(
                "UPDATE outbox SET due_at = ?, delivered_at = ?, error = ?, claimed_until = NULL WHERE id = ?",
                next,
                result.delivered() ? now : null,
                result.error(),
                message.id());
    }

    /** Why the channel does not work, if it does not. */
    public static Optional<Message> failure(Tx tx, OutboxChannel channel) {
        return new Select("error", "outbox")
                        .where("channel = ? AND error IS NOT NULL", channel)
                        .whereGiven("due_at >= ?", channel.keepsOrder() ? null : Instant.EPOCH)
                        .list(tx, "seq", 1, row -> row.message("error"))
                        .stream()
                        .findFirst();
    }

    /** Ends the pause of the messages that wait, and forgets the errors of those that do not. */
    public static void retryNow(Tx tx, OutboxChannel channel, Instant now) {
        tx.update("DELETE FROM outbox WHERE channel = ? AND due_at IS NULL", channel);
        tx.update("UPDATE outbox SET due_at = ? WHERE channel = ? AND due_at > ?", now, channel, now);
    }

    public static void clear(Tx tx, OutboxChannel channel) {
        tx.update("DELETE FROM outbox WHERE channel = ?", channel);
    }

    public static void remove(Tx tx, List<String> ids) {
        tx.update("DELETE FROM outbox WHERE id = ANY(?)", ids);
    }

    private static Attempt read(Row row) {
        return new Attempt(
                new OutboxMessage(
                        row.text("id"),
                        OutboxChannel.valueOf(row.text("channel")),
                        row.text("payload"),
                        row.time("expires_at")),
                row.integer("attempts"));
    }
}
