package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.db.JsonColumn;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Json;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@code rule_history} table. Its writers hold the feed's lock. */
final class RuleHistoryStore {
    /** What is kept of a kiosk, a group or the site. The rule is JSON. */
    record Facts(
            @Nullable String name,
            @Nullable String rule,
            @Nullable String groupId,
            boolean lockedDown,
            boolean inService) {}

    record Entry(String subject, Facts facts, Instant startedAt) {}

    /** {@code place} is the name of the kiosk or group. */
    private record Naming(long seq, @JsonColumn Rule rule, String place) {}

    private RuleHistoryStore() {}

    /** Every group that the kiosk has been in. */
    static List<String> groupsOf(Tx tx, String kioskId) {
        return tx.list("SELECT DISTINCT group_id FROM rule_history WHERE subject = ?", String.class, kioskId);
    }

    /** Oldest first. */
    static List<Entry> of(Tx tx, List<String> subjects) {
        return tx.list("SELECT * FROM rule_history WHERE subject = ANY(?) ORDER BY seq", Entry.class, subjects);
    }

    static Optional<Entry> open(Tx tx, String subject) {
        return tx.first("SELECT * FROM rule_history WHERE subject = ? AND ended_at IS NULL", Entry.class, subject);
    }

    /** As the kiosk is now. */
    static Facts factsOfKiosk(Tx tx, String id) {
        return tx.one("""
                SELECT NULL AS name, rule, group_id, locked_down, (enrolled_at IS NOT NULL AND revoked_at IS NULL) AS in_service
                FROM machines WHERE id = ?""", Facts.class, id);
    }

    /** Ends the entry before it. */
    static void begin(Tx tx, Entry entry) {
        end(tx, entry.subject(), entry.startedAt());
        tx.insert("rule_history", entry);
    }

    static void end(Tx tx, String subject, Instant now) {
        tx.update("UPDATE rule_history SET ended_at = ? WHERE subject = ? AND ended_at IS NULL", now, subject);
    }

    static void delete(Tx tx, String subject) {
        tx.update("DELETE FROM rule_history WHERE subject = ?", subject);
    }

    /**
     * Changes every past and present rule that names any of these people, and says whether there was one. It is no change of
     * rule, so no period ends.
     */
    static boolean rewrite(Tx tx, Set<String> personIds, UnaryOperator<Rule.Admit> change) {
        List<Naming> rows = naming(tx, personIds);
        for (Naming row : rows) {
            tx.update(
                    "UPDATE rule_history SET rule = ? WHERE seq = ?",
                    Json.write(row.rule().withAdmit(change)),
                    row.seq());
        }
        return !rows.isEmpty();
    }

    /** For the export of a person's data: the kiosks and the groups whose rules name or once named them. */
    static List<String> placesNaming(Tx tx, String personId) {
        return naming(tx, Set.of(personId)).stream()
                .map(Naming::place)
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Naming> naming(Tx tx, Set<String> personIds) {
        return tx.list("""
                SELECT h.seq, h.rule, COALESCE(h.name, (SELECT m.name FROM machines m WHERE m.id = h.subject)) AS place
                FROM rule_history h WHERE h.rule LIKE '%"users":["%'""", Naming.class).stream()
                .filter(row ->
                        requireNonNull(row.rule().admit()).users().stream().anyMatch(personIds::contains))
                .toList();
    }

    /** Deletes rows that ended before the oldest events that are kept. */
    static long prune(Tx tx, Instant before) {
        return tx.update(
                "DELETE FROM rule_history WHERE seq IN (SELECT seq FROM rule_history WHERE ended_at < ? ORDER BY seq LIMIT 2000)",
                before);
    }
}
