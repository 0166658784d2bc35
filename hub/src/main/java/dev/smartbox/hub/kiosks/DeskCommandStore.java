package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.CommandResult;
import dev.smartbox.protocol.wire.CommandType;
import dev.smartbox.protocol.wire.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The {@code machine_commands} table. */
public final class DeskCommandStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("machine_commands");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.updateValues("machine_commands", "sender_id", survivors);
        }

        // A command holds no name of a person: it is read from their row, which goes.
        @Override
        public void erase(Tx tx, String id) {}

        @Override
        public long prune(Tx tx, Cutoffs before) {
            return DeskCommandStore.prune(tx, before.now());
        }
    };

    private static final Duration KEPT = Duration.ofDays(7);

    /** {@code result} is a JSON list of messages. */
    private record CommandRow(
            String id,
            String machineId,
            CommandType type,
            String senderId,
            TypedText senderName,
            DeskCommand.State status,
            Instant sentAt,
            Instant expiresAt,
            @Nullable Instant startedAt,
            @Nullable String result) {
        DeskCommand at(Instant now) {
            List<Message> lines = result == null ? List.of() : List.of(Json.read(result, Message[].class));
            return new DeskCommand(
                            id, machineId, type, senderId, senderName, status, sentAt, expiresAt, startedAt, lines)
                    .at(now);
        }
    }

    private DeskCommandStore() {}

    static DeskCommand get(Tx tx, String machineId, String id, Instant now) {
        return find(tx, machineId, id, now).orElseThrow(() -> Refusal.notFound("command"));
    }

    static Optional<DeskCommand> find(Tx tx, String machineId, String id, Instant now) {
        return select().where("c.machine_id = ? AND c.id = ?", machineId, id)
                .first(tx, CommandRow.class)
                .map(row -> row.at(now));
    }

    /** Newest first. */
    static List<DeskCommand> latest(Tx tx, String machineId, int limit, Instant now) {
        return select().where("c.machine_id = ?", machineId).list(tx, "c.seq DESC", limit, CommandRow.class).stream()
                .map(row -> row.at(now))
                .toList();
    }

    /** Oldest first. */
    static List<DeskCommand> notStarted(Tx tx, List<String> kioskIds, Instant now) {
        return select()
                .where("c.machine_id = ANY(?)", kioskIds)
                .where("c.expires_at > ? AND c.started_at IS NULL AND c.status = 'WAITING'", now)
                .list(tx, "c.seq", Integer.MAX_VALUE, CommandRow.class)
                .stream()
                .map(row -> row.at(now))
                .toList();
    }

    /** A person's label may be an address that holds their card number, so only their id is kept. */
    static String insert(Tx tx, String machineId, CommandType type, Actor sender, Instant now) {
        String id = UUID.randomUUID().toString();
        tx.insert(
                "machine_commands",
                Named.of("id", id)
                        .and("machine_id", machineId)
                        .and("type", type)
                        .and("sender_id", sender.id())
                        .and("sender", tx.count("users WHERE id = ?", sender.id()) > 0 ? null : sender.label())
                        .and("status", DeskCommand.State.WAITING)
                        .and("sent_at", now)
                        .and("expires_at", now.plus(DeskCommand.timeToStart(type))));
        return id;
    }

    /** True for the first caller only. */
    static boolean start(Tx tx, String id, Instant now) {
        return tx.update(
                        "UPDATE machine_commands SET started_at = ? WHERE id = ? AND started_at IS NULL AND status = 'WAITING'",
                        now,
                        id)
                > 0;
    }

    /** The first result stays. */
    static void finish(Tx tx, String id, CommandResult result) {
        tx.update(
                "UPDATE machine_commands SET status = ?, result = ? WHERE id = ? AND status = 'WAITING'",
                result.succeeded() ? DeskCommand.State.DONE : DeskCommand.State.FAILED,
                Json.write(result.lines()),
                id);
    }

    /** For a restore: a command that waits in the backup may have run since. */
    public static void expireAll(Tx tx, Instant now) {
        tx.update("UPDATE machine_commands SET expires_at = :now WHERE expires_at > :now", Named.of("now", now));
    }

    /** The audit list keeps who sent which command for longer. */
    private static long prune(Tx tx, Instant now) {
        return tx.update(
                "DELETE FROM machine_commands WHERE seq IN (SELECT seq FROM machine_commands WHERE sent_at < ? LIMIT 2000)",
                now.minus(KEPT));
    }

    private static Select select() {
        return new Select("c.*, COALESCE(u.name, c.sender, '') AS sender_name", "machine_commands c")
                .with("LEFT JOIN users u ON u.id = c.sender_id");
    }
}
