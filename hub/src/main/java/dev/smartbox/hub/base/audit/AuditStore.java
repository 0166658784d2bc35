package dev.smartbox.hub.base.audit;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.ShownWords;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedMessage;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.web.DayRange;
import dev.smartbox.protocol.text.Message;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code audit} and {@code audit_naming_people} tables. */
public final class AuditStore {
    private static final ShownWords ACTIONS = ShownWords.ofCodes("action", "action.");

    private static final String COLUMNS =
            "audit.*, (SELECT u.name FROM users u WHERE u.id = audit.actor_id) AS actor_name";

    record Numbered(long seq, AuditEntry entry) {}

    /** A row without its number and its text to search in. It has no description if it is erased, or from release 1.0.0. */
    private record Fields(
            String id,
            Instant at,
            String actorId,
            TypedText actor,
            String action,
            String subjectId,
            TypedText subject,
            TypedText detail,
            @Nullable Message description) {}

    private record Searchable(Fields row, String search) {}

    private record Stored(long seq, Fields row, @Nullable TypedText actorName) {
        AuditEntry entry() {
            return new AuditEntry(
                    row.id(),
                    row.at(),
                    row.actorId(),
                    row.actor(),
                    row.action(),
                    row.subjectId(),
                    row.subject(),
                    row.detail(),
                    new TypedMessage(requireNonNullElse(
                            row.description(), Message.verbatim(row.detail().value()))),
                    requireNonNullElse(actorName, row.actor()));
        }
    }

    private AuditStore() {}

    static void insert(Tx tx, List<AuditEntry> entries) {
        tx.insertAll("audit", entries.stream().map(AuditStore::searchable).toList());
        entries.stream()
                .filter(entry -> NamedPerson.isIn(entry.description().message()))
                .forEach(entry -> tx.insert("audit_naming_people", Named.of("id", entry.id())));
    }

    private static Searchable searchable(AuditEntry entry) {
        Message description = entry.description().message();
        Fields row = new Fields(
                entry.id(),
                entry.at(),
                entry.actorId(),
                entry.actor(),
                entry.action(),
                entry.subjectId(),
                entry.subject(),
                entry.detail(),
                description);
        return new Searchable(row, search(entry, description));
    }

    static boolean has(Tx tx, String id) {
        return tx.count("audit WHERE id = ?", id) > 0;
    }

    static Page<AuditEntry> page(Tx tx, DayRange days, Paging paging) {
        return select(tx, days, paging.search())
                .page(tx, "seq DESC", paging, Stored.class)
                .map(Stored::entry);
    }

    static List<Numbered> before(Tx tx, long seq, DayRange days, String search, int most) {
        return select(tx, days, search).where("seq < ?", seq).list(tx, "seq DESC", most, Stored.class).stream()
                .map(row -> new Numbered(row.seq(), row.entry()))
                .toList();
    }

    /** What was done to someone or by them, oldest first. */
    public static List<AuditEntry> concerning(Tx tx, String id) {
        return entries(
                tx,
                "seq IN (SELECT seq FROM audit WHERE subject_id = :id UNION SELECT seq FROM audit WHERE actor_id = :id) ORDER BY seq",
                Named.of("id", id));
    }

    static Set<String> deletedAmong(Tx tx, List<String> subjectIds) {
        return Set.copyOf(tx.list(
                "SELECT subject_id FROM audit WHERE subject_id = ANY(?) AND action LIKE '%.delete'",
                String.class, subjectIds));
    }

    /** For a merge. */
    public static void move(Tx tx, Map<String, String> survivors) {
        tx.updateValues("audit", "subject_id", survivors);
        tx.updateValues("audit", "actor_id", survivors);
    }

    /** Keeps what happened, and drops who it happened to or by. */
    public static void erase(Tx tx, String id) {
        for (AuditEntry entry : entries(
                tx,
                "id IN (SELECT id FROM audit_naming_people) AND description LIKE :naming",
                Named.of("naming", "%\"" + id + "\"%"))) {
            Message description = NamedPerson.erased(entry.description().message(), id);
            tx.update(
                    "UPDATE audit SET description = ?, search = ? WHERE id = ?",
                    description,
                    search(entry, description),
                    entry.id());
        }
        tx.update(
                "UPDATE audit SET subject_id = '', subject = '', detail = '', description = NULL, search = LOWER(actor || ' ' || action) WHERE subject_id = ?",
                id);
        tx.update(
                "UPDATE audit SET actor_id = '', actor = '', search = LOWER(action || ' ' || subject) WHERE actor_id = ?",
                id);
    }

    public static long prune(Tx tx, Instant before) {
        long deleted =
                tx.update("DELETE FROM audit WHERE seq IN (SELECT seq FROM audit WHERE at < ? LIMIT 500)", before);
        if (deleted == 0) {
            // This statement reads the whole table, so it runs only after the last batch.
            tx.update("DELETE FROM audit_naming_people n WHERE NOT EXISTS (SELECT 1 FROM audit a WHERE a.id = n.id)");
        }
        return deleted;
    }

    private static List<AuditEntry> entries(Tx tx, String condition, Named values) {
        return tx.list("SELECT " + COLUMNS + " FROM audit WHERE " + condition, Stored.class, values).stream()
                .map(Stored::entry)
                .toList();
    }

    private static Select select(Tx tx, DayRange days, String search) {
        record Staff(String id, String name) {}
        Map<String, String> staff = new HashMap<>();
        if (!search.isBlank()) {
            tx.each(
                    "SELECT id, name FROM users WHERE id IN (SELECT DISTINCT actor_id FROM audit)",
                    Staff.class,
                    row -> staff.put(row.id(), Select.searchable(row.name())));
        }
        return new Select(COLUMNS, "audit")
                .whereGiven("at >= ?", days.from())
                .whereGiven("at < ?", days.until())
                .matching("search", search, ACTIONS, new ShownWords("actor_id = ANY(?)", staff));
    }

    private static String search(AuditEntry entry, Message description) {
        return Select.searchable(
                entry.actor().value(),
                entry.action(),
                entry.subject().value(),
                entry.detail().value(),
                Select.searchable(description));
    }
}
