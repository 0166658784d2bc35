package dev.smartbox.hub.people;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.provisioning.plan.Namesakes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads people together with their cards, questions and other tables. */
final class PersonQueries {
    /** Each part follows an index, and stops after one batch. */
    private static final String ARRIVED = """
            (SELECT id, valid_from AS due FROM users WHERE date_phase = 'NOT_YET' AND valid_from BETWEEN :first AND :now
                ORDER BY date_phase, valid_from LIMIT %1$d)
            UNION ALL (SELECT id, valid_until FROM users WHERE date_phase = 'CURRENT' AND valid_until BETWEEN :first AND :now
                ORDER BY date_phase, valid_until LIMIT %1$d)
            UNION ALL (SELECT user_id, valid_until FROM credentials WHERE allowed = TRUE AND valid_until BETWEEN :first AND :now
                ORDER BY allowed, valid_until LIMIT %1$d)
            UNION ALL (SELECT user_id, next_at FROM due_times WHERE next_at BETWEEN :first AND :now
                ORDER BY next_at LIMIT %1$d)""".formatted(Batches.PEOPLE_UNDER_LOCK);

    private static final String TOO_EARLY = """
            (SELECT id FROM users WHERE date_phase = 'CURRENT' AND valid_from > :soon LIMIT %1$d)
            UNION ALL (SELECT id FROM users WHERE date_phase = 'OVER' AND valid_until > :soon LIMIT %1$d)
            UNION ALL (SELECT user_id FROM credentials WHERE allowed = FALSE AND valid_until > :soon LIMIT %1$d)
            UNION ALL (SELECT user_id FROM due_times WHERE last_at > :soon LIMIT %1$d)""".formatted(Batches.PEOPLE_UNDER_LOCK);

    /** Someone in an open question. {@code stops} says that they are blocked, or that their time is over. */
    record Asked(String id, String name, boolean stops) {}

    private PersonQueries() {}

    /**
     * People for whom a start or an end has come, by its time: their own, or that of a period or a lent card. It reads
     * only the earliest few.
     */
    static SortedMap<Instant, List<String>> datesArrived(Tx tx, Instant now) {
        record Arrived(String id, Instant due) {}
        SortedMap<Instant, List<String>> due = new TreeMap<>();
        tx.each(
                ARRIVED,
                Arrived.class,
                row -> due.computeIfAbsent(row.due(), time -> new ArrayList<>()).add(row.id()),
                Named.of("first", PersonDates.EARLIEST).and("now", now));
        return due;
    }

    /** Some of the people for whom a date later than {@code soon} has been applied already. */
    static List<String> datesTakenTooEarly(Tx tx, Instant soon) {
        return tx.list(TOO_EARLY, String.class, Named.of("soon", soon));
    }

    /** These people and all who share a name with one of them, by the key of the name. */
    static Map<String, List<Namesakes.Namesake>> namesakesOf(Tx tx, List<String> ids) {
        record Keyed(String nameKey, Namesakes.Namesake namesake) {}
        Set<String> keys = new HashSet<>(tx.list("SELECT name_key FROM users WHERE id = ANY(?)", String.class, ids));
        keys.remove("");

        Map<String, List<Namesakes.Namesake>> byName = new HashMap<>();
        tx.each(
                """
                SELECT id, name_key, blocked AND NOT former_holder AS blocked, made_at, left_at,
                       EXISTS (SELECT 1 FROM upstream_ids i WHERE i.user_id = u.id) AS has_upstream_id
                FROM users u WHERE name_key = ANY(?)""",
                Keyed.class,
                row -> byName.computeIfAbsent(row.nameKey(), key -> new ArrayList<>())
                        .add(row.namesake()),
                keys);
        return byName;
    }

    static List<Namesakes.Pair> unaskedNamesakesOfRestored(Tx tx) {
        return tx.list("""
                SELECT n.id AS earlier_id, r.id AS later_id FROM users r JOIN users n ON n.name_key = r.name_key
                WHERE r.source = 'RESTORED' AND r.name_key <> '' AND n.source <> 'RESTORED'
                  AND NOT EXISTS (SELECT 1 FROM identity_questions q WHERE q.later_id = r.id AND q.earlier_id = n.id)
                  AND NOT EXISTS (SELECT 1 FROM identity_questions q WHERE q.earlier_id = r.id AND q.later_id = n.id)
                  AND (SELECT COUNT(*) FROM users s WHERE s.name_key = r.name_key) <= ?""", Namesakes.Pair.class, Namesakes.MAX_SHARING);
    }

    static List<Asked> asked(Tx tx, List<String> ids, Instant now) {
        return tx.list("""
                SELECT id, name, (blocked AND NOT former_holder) OR COALESCE(valid_until <= ?, FALSE) AS stops
                FROM users u WHERE id = ANY(?)""", Asked.class, now, ids);
    }

    /** Those of the ids that belong to a person, a visitor or someone erased. A restored person with no name does not count. */
    static Set<String> knownIds(Tx tx, Set<String> ids) {
        // Each part reads an index alone, and the last one also the few people who have no name.
        return Set.copyOf(tx.list("""
                SELECT id FROM users WHERE id = ANY(:ids)
                UNION ALL SELECT alias FROM user_aliases WHERE alias = ANY(:ids)
                UNION ALL SELECT id FROM visitors WHERE id = ANY(:ids)
                UNION ALL SELECT id FROM erased_users WHERE id = ANY(:ids)
                EXCEPT SELECT id FROM users WHERE name_key = '' AND name = '' AND CONCAT(source, '') = 'RESTORED'""", String.class, Named.of("ids", ids)));
    }
}
