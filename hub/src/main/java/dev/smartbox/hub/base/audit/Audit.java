package dev.smartbox.hub.base.audit;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.DayRange;
import dev.smartbox.program.Ids;
import dev.smartbox.protocol.text.Message;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** The audit list. */
public final class Audit {

    private static final int ROWS_PER_READ = 2000;

    private final Database database;
    private final Clock clock;

    public Audit(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** One entry, without its time and its actor. */
    public record Line(String action, AuditSubject subject, String detail, Message description) {
        /** For a detail that is the same in every language, such as a name. */
        public Line(String action, AuditSubject subject, String detail) {
            this(action, subject, detail, Message.verbatim(detail));
        }
    }

    public void record(Tx tx, Actor actor, String action, AuditSubject subject, String detail) {
        recordAll(tx, actor, List.of(new Line(action, subject, detail)));
    }

    public void record(Tx tx, Actor actor, String action, AuditSubject subject, String detail, Message description) {
        recordAll(tx, actor, List.of(new Line(action, subject, detail, description)));
    }

    /** In their order, many to a statement. */
    public void recordAll(Tx tx, Actor actor, List<Line> lines) {
        Instant now = clock.instant();
        AuditStore.insert(
                tx,
                lines.stream()
                        .map(line -> new AuditEntry(
                                Ids.next().toString(),
                                now,
                                actor.id(),
                                actor.label(),
                                line.action(),
                                line.subject().id(),
                                line.subject().name(),
                                line.detail(),
                                line.description()))
                        .toList());
    }

    /** For what the hub does again after a restore, from a note that a kiosk has handed back. */
    public void recordReplayed(Tx tx, String action, AuditSubject subject) {
        record(tx, Actor.RESTORE, action, subject, "restored", Message.of("audit.replayed"));
    }

    /** For an entry that a kiosk may send more than once. */
    public void recordOnce(Tx tx, AuditEntry entry) {
        if (!AuditStore.has(tx, entry.id())) {
            AuditStore.insert(tx, List.of(entry));
        }
    }

    /** Newest first. */
    public Page<AuditEntry> list(DayRange days, Paging paging) {
        return database.read(tx -> AuditStore.page(tx, days, paging));
    }

    /** Newest first, read as the stream is consumed. */
    public Stream<AuditEntry> all(DayRange days, String search) {
        LongFunction<List<AuditStore.Numbered>> before =
                seq -> database.read(tx -> AuditStore.before(tx, seq, days, search, ROWS_PER_READ));
        return Stream.iterate(
                        before.apply(Long.MAX_VALUE),
                        rows -> !rows.isEmpty(),
                        rows -> before.apply(rows.getLast().seq()))
                .flatMap(List::stream)
                .map(AuditStore.Numbered::entry);
    }

    /** The ids of these entries' subjects that have been deleted. */
    public Set<String> deletedSubjects(List<AuditEntry> entries) {
        List<String> ids = entries.stream()
                .map(AuditEntry::subjectId)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        return database.read(tx -> AuditStore.deletedAmong(tx, ids));
    }
}
