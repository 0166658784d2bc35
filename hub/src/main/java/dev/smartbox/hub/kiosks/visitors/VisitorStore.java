package dev.smartbox.hub.kiosks.visitors;

import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.outbox.OutboxStore;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.text.Message;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code visitors} table. */
public final class VisitorStore {
    /** A visitor is never merged, and {@link Visitors#delete} erases one. */
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("visitors");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {}

        @Override
        public void erase(Tx tx, String id) {}

        @Override
        public long prune(Tx tx, Cutoffs before) {
            return VisitorStore.prune(tx, before.events());
        }
    };

    /** A visit, the state of its kiosk, and its report in the outbox. {@code attempts} is null if it has no report. */
    private record VisitorRow(
            String id,
            String name,
            String machineId,
            String machineName,
            Instant validFrom,
            Instant validUntil,
            Instant issuedAt,
            @Nullable Instant usedAt,
            @Nullable Instant withdrawnAt,
            @Nullable Instant enrolledAt,
            @Nullable Instant revokedAt,
            @Nullable Integer attempts,
            @Nullable Instant dueAt,
            @Nullable Instant deliveredAt,
            @Nullable Message error) {
        Visitor at(Instant now) {
            Visitor.Report report = attempts == null
                    ? null
                    : new Visitor.Report(deliveredAt != null, deliveredAt, attempts, dueAt, error);
            return new Visitor(
                    id, name, machineId, machineName, validFrom, validUntil, state(now), issuedAt, usedAt, report);
        }

        private Visitor.State state(Instant now) {
            if (usedAt != null) {
                return Visitor.State.USED;
            }
            if (withdrawnAt != null) {
                return Visitor.State.WITHDRAWN;
            }
            if (!now.isBefore(validUntil)) {
                return Visitor.State.EXPIRED;
            }
            if (revokedAt != null) {
                return Visitor.State.KIOSK_REVOKED;
            }
            if (enrolledAt == null) {
                return Visitor.State.KIOSK_NOT_ENROLLED;
            }
            return now.isBefore(validFrom) ? Visitor.State.WAITING : Visitor.State.VALID;
        }
    }

    private VisitorStore() {}

    static Page<Visitor> page(Tx tx, Paging paging, Instant now) {
        return select().matching("v.search", paging.search())
                .page(tx, "v.issued_at DESC, v.id", paging, VisitorRow.class)
                .map(row -> row.at(now));
    }

    public static Visitor get(Tx tx, String id, Instant now) {
        return select().where("v.id = ?", id)
                .first(tx, VisitorRow.class)
                .map(row -> row.at(now))
                .orElseThrow(() -> Refusal.notFound("visitor"));
    }

    /** The names, by id, of those whose PIN for this kiosk was valid for some of that time. */
    public static Map<String, String> withPinAt(Tx tx, String machineId, Instant from, Instant until) {
        record PinHolder(String id, String name) {}
        return tx.list("""
                SELECT id, name FROM (
                    SELECT id, name, GREATEST(valid_from, issued_at) AS starts_at,
                        LEAST(valid_until, COALESCE(withdrawn_at, valid_until), COALESCE(used_at, valid_until)) AS ends_at
                    FROM visitors WHERE machine_id = ?) pins
                WHERE starts_at < ? AND ends_at > ? AND starts_at < ends_at""", PinHolder.class, machineId, until, from).stream()
                .collect(toMap(PinHolder::id, PinHolder::name));
    }

    public static boolean exists(Tx tx, String id) {
        return tx.count("visitors WHERE id = ?", id) > 0;
    }

    static boolean isTaken(Tx tx, CredentialHash pin) {
        return tx.count("visitors WHERE pin_hash = ?", pin) > 0;
    }

    static void insert(Tx tx, String id, Visit visit, CredentialHash pin, Instant now) {
        tx.insert(
                "visitors",
                Named.of(visit)
                        .and("id", id)
                        .and("pin_hash", pin)
                        .and("issued_at", now)
                        .and("search", Select.searchable(visit.name())));
    }

    static Optional<CredentialHash> pinOf(Tx tx, String id) {
        return tx.first("SELECT pin_hash FROM visitors WHERE id = ?", CredentialHash.class, id);
    }

    static boolean markUsed(Tx tx, String id, String machineId, Instant at) {
        return tx.update(
                        "UPDATE visitors SET used_at = ? WHERE id = ? AND machine_id = ? AND used_at IS NULL",
                        at,
                        id,
                        machineId)
                == 1;
    }

    static void withdraw(Tx tx, String id, Instant now) {
        tx.update("UPDATE visitors SET withdrawn_at = COALESCE(withdrawn_at, ?) WHERE id = ?", now, id);
    }

    static List<String> publishedButEnded(Tx tx, Instant before) {
        return tx.list("SELECT id FROM visitors WHERE pin_hash IS NOT NULL AND valid_until < ?", String.class, before);
    }

    static void forgetPins(Tx tx, List<String> ids) {
        tx.update("UPDATE visitors SET pin_hash = NULL WHERE id = ANY(?)", ids);
    }

    private static long prune(Tx tx, Instant before) {
        return delete(
                tx,
                tx.list(
                        "SELECT id FROM visitors WHERE pin_hash IS NULL AND valid_until < ? LIMIT 500",
                        String.class,
                        before));
    }

    static long delete(Tx tx, List<String> ids) {
        OutboxStore.remove(tx, ids);
        return tx.update("DELETE FROM visitors WHERE id = ANY(?)", ids);
    }

    private static Select select() {
        return new Select(
                        "v.*, m.name AS machine_name, m.enrolled_at, m.revoked_at, r.due_at, r.attempts, r.delivered_at, r.error",
                        "visitors v")
                .with("LEFT JOIN machines m ON m.id = v.machine_id LEFT JOIN outbox r ON r.id = v.id");
    }
}
