package dev.smartbox.hub.audit;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.db.Paging;
import dev.smartbox.hub.db.Row;
import dev.smartbox.hub.db.Select;
import dev.smartbox.hub.db.ShownWords;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.Permission;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import dev.smartbox.protocol.text.Message;
import io.helidon.http.Method;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The audit list. */
public final class Audit {
    private static final ShownWords ACTIONS = ShownWords.ofCodes("action", "action.");

    private final Database database;
    private final Clock clock;

    public Audit(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** For a detail that is the same in every language, such as a name. */
    public void record(Tx tx, Actor actor, String action, AuditSubject subject, String detail) {
        record(tx, actor, action, subject, detail, Message.verbatim(detail));
    }

    public void record(Tx tx, Actor actor, String action, AuditSubject subject, String detail, Message description) {
        insert(
                tx,
                new AuditEntry(
                        UUID.randomUUID().toString(),
                        clock.instant(),
                        actor.id(),
                        actor.label(),
                        action,
                        subject.id(),
                        subject.name(),
                        detail,
                        description));
    }

    /** For an entry that a kiosk may send more than once. */
    public void recordOnce(Tx tx, AuditEntry entry) {
        if (tx.count("audit WHERE id = ?", entry.id()) == 0) {
            insert(tx, entry);
        }
    }

    /** Newest first. */
    public Page<AuditEntry> list(Paging paging) {
        return database.read(tx -> new Select("*", "audit")
                .matching("search", paging.search(), ACTIONS)
                .page(tx, "seq DESC", paging, Audit::read));
    }

    public List<Route> routes() {
        return List.of(
                Route.staff(Permission.AUDIT_READ, Method.GET, "/audit", call -> Reply.json(list(call.paging()))));
    }

    /** What was done to someone or by them, oldest first. */
    public List<AuditEntry> concerning(String id) {
        return database.read(tx ->
                tx.list("SELECT * FROM audit WHERE subject_id = ? OR actor_id = ? ORDER BY seq", Audit::read, id, id));
    }

    /** For a merge. */
    public static void move(Tx tx, String fromId, String toId) {
        tx.update("UPDATE audit SET subject_id = ? WHERE subject_id = ?", toId, fromId);
        tx.update("UPDATE audit SET actor_id = ? WHERE actor_id = ?", toId, fromId);
    }

    /** Keeps what happened, and drops who it happened to or by. */
    public static void erase(Tx tx, String id) {
        for (AuditEntry entry :
                tx.list("SELECT * FROM audit WHERE description LIKE ?", Audit::read, "%\"" + id + "\"%")) {
            Message description = NamedPerson.erased(entry.description(), id);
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
        return tx.update("DELETE FROM audit WHERE seq IN (SELECT seq FROM audit WHERE at < ? LIMIT 2000)", before);
    }

    private static void insert(Tx tx, AuditEntry entry) {
        tx.update(
                """
                INSERT INTO audit (id, at, actor_id, actor, action, subject_id, subject, detail, description, search)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                entry.id(),
                entry.at(),
                entry.actorId(),
                entry.actor(),
                entry.action(),
                entry.subjectId(),
                entry.subject(),
                entry.detail(),
                entry.description(),
                search(entry, entry.description()));
    }

    private static String search(AuditEntry entry, Message description) {
        return Select.searchable(
                entry.actor(), entry.action(), entry.subject(), entry.detail(), Select.searchable(description));
    }

    private static AuditEntry read(Row row) {
        return new AuditEntry(
                row.text("id"),
                row.time("at"),
                row.text("actor_id"),
                row.text("actor"),
                row.text("action"),
                row.text("subject_id"),
                row.text("subject"),
                row.text("detail"),
                requireNonNullElse(row.messageOrNull("description"), Message.verbatim(row.text("detail"))));
    }
}
