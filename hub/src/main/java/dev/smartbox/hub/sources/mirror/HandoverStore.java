package dev.smartbox.hub.sources.mirror;

import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.WrittenNumber;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code handovers} table. A record's dates move here when it passes to another person, and start again for them. */
public final class HandoverStore {
    /** It comes after the mirror's records and the periods, because a merge reads what those have moved. */
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("handovers");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.updateValues("handovers", "user_id", survivors);
            giveBack(tx, survivors.values());
        }

        @Override
        public void erase(Tx tx, String id) {
            tx.update("DELETE FROM handovers WHERE user_id = ?", id);
        }

        @Override
        public Map<String, List<?>> export(Tx tx, String id) {
            return Map.of(
                    "formerRecords",
                    tx
                            .list(
                                    "SELECT h.*, e.written_number FROM handovers h LEFT JOIN source_records e ON e.user_number = h.user_number WHERE h.user_id = ? ORDER BY h.passed_on_at, h.user_number",
                                    Handover.class,
                                    id)
                            .stream()
                            .map(Handover::shown)
                            .toList());
        }

        @Override
        public long prune(Tx tx, Cutoffs before) {
            return tx.update("DELETE FROM handovers WHERE passed_on_at < ?", before.events());
        }
    };

    private record Handover(
            RecordKey userNumber,
            @Nullable String writtenNumber,
            Instant firstSeenAt,
            Instant deactivatedAt,
            Instant passedOnAt) {
        FormerRecord shown() {
            return new FormerRecord(
                    userNumber.sourceId(),
                    new WrittenNumber(userNumber.shownNumber(writtenNumber).orElse("")),
                    firstSeenAt,
                    deactivatedAt,
                    passedOnAt);
        }
    }

    private HandoverStore() {}

    /** Comes after these records have moved to their new groups, and before they get their new holders. */
    public static void passOn(Tx tx, List<RecordKey> numbers, Instant at) {
        if (numbers.isEmpty()) {
            return;
        }
        Named values = Named.of("numbers", numbers).and("at", at);
        tx.update("""
                INSERT INTO handovers (user_id, user_number, first_seen_at, deactivated_at, passed_on_at)
                SELECT user_id, user_number, first_seen_at, COALESCE(deactivated_at, :at), :at FROM source_records
                WHERE user_number = ANY(:numbers) AND user_id IS NOT NULL""", values);
        tx.update(
                "UPDATE source_records SET first_seen_at = :at, deactivated_at = NULL WHERE user_number = ANY(:numbers)",
                values);
        GroupStore.startAgain(tx, numbers, at);
    }

    /** The records that were active just before that time, and have passed on since. */
    public static long countActiveAt(Tx tx, String sourceId, Instant at) {
        return tx
                .list(
                        "SELECT user_number FROM handovers WHERE first_seen_at < ? AND deactivated_at >= ?",
                        RecordKey.class,
                        at,
                        at)
                .stream()
                .filter(key -> key.sourceId().equals(sourceId))
                .count();
    }

    /** A merge may show that a record never left its person. It then gets its dates back. */
    private static void giveBack(Tx tx, Collection<String> personIds) {
        record Own(RecordKey userNumber, Instant firstSeenAt, Instant deactivatedAt) {}

        String own = """
                handovers h WHERE user_id = ANY(?)
                AND user_id = (SELECT e.user_id FROM source_records e WHERE e.user_number = h.user_number)""";
        List<Own> rows = tx.list("SELECT * FROM " + own + " ORDER BY passed_on_at DESC", Own.class, personIds);
        if (!rows.isEmpty()) {
            rows.forEach(row -> tx.update("""
                    UPDATE source_records SET first_seen_at = :first_seen_at,
                        deactivated_at = CASE WHEN deactivated_at = first_seen_at THEN :deactivated_at ELSE deactivated_at END
                    WHERE user_number = :user_number""", Named.of(row)));
            GroupStore.dateFromPeriods(tx, rows.stream().map(Own::userNumber).toList());
            tx.update("DELETE FROM " + own, personIds);
        }
    }
}
