package dev.smartbox.hub.people.qualifications;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.EditStamp;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.HolderStore;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.ViewChange;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.text.Message;
import java.time.Clock;
import java.util.List;
import java.util.TreeSet;

/** What admins and the safety office do with the kinds of qualification. */
public final class Qualifications {
    public static final int MAX_QUALIFICATIONS = 100;

    /** Gives the names of the kiosks and kiosk groups whose rule requires the qualification with this id. */
    public interface Usage {
        List<String> placesRequiring(Tx tx, String id);
    }

    private final Database database;
    private final Feed feed;
    private final QualificationHolders holders;
    private final Usage usage;
    private final Audit audit;
    private final Clock clock;

    public Qualifications(
            Database database, Feed feed, QualificationHolders holders, Usage usage, Audit audit, Clock clock) {
        this.database = database;
        this.feed = feed;
        this.holders = holders;
        this.usage = usage;
        this.audit = audit;
        this.clock = clock;
    }

    /** By name. */
    public List<Qualification> all() {
        return database.read(QualificationStore::all);
    }

    public Qualification get(String id) {
        return database.read(tx -> QualificationStore.get(tx, id));
    }

    public List<String> requiredAt(Qualification kind) {
        return database.read(tx -> usage.placesRequiring(tx, kind.id()));
    }

    public Qualification add(Actor actor, QualificationChange fields) {
        Qualification kind = fields.newQualification();
        database.change(tx -> {
            feed.lock(tx);
            if (QualificationStore.all(tx).size() >= MAX_QUALIFICATIONS) {
                throw Refusal.conflict("too_many_qualifications", MAX_QUALIFICATIONS);
            }
            save(tx, kind);
            audit.record(tx, actor, "qualification.add", kind.subject(), "");
        });
        return kind;
    }

    public Qualification change(Actor actor, String id, QualificationChange change, EditStamp seen) {
        return database.write(tx -> {
            feed.lock(tx);
            Qualification before = QualificationStore.get(tx, id);
            seen.require(before);
            Qualification after = change.applyTo(before);
            if (after.equals(before)) {
                return after;
            }
            save(tx, after);
            // A kiosk that requires it has its name in many rows.
            if (!after.name().equals(before.name())
                    && !usage.placesRequiring(tx, id).isEmpty()) {
                Feed.renew(tx, ViewChange.UNKNOWN);
                NoteStore.write(tx, Stop.ViewsChanged.byThisEdit(), clock.instant());
                feed.settingsChanged(tx);
            }
            audit.record(
                    tx,
                    actor,
                    "qualification.edit",
                    after.subject(),
                    "name=" + after.name() + ", warnDays=" + after.warnDays(),
                    Message.of(
                            "audit.qualification-edited",
                            before.name(),
                            after.warnDays(),
                            after.emails().size()));
            return after;
        });
    }

    /** Its holders lose it, a few at a time. It is refused while a rule requires it, because that would then admit nobody. */
    public void delete(Actor actor, String id) {
        do {
            List<String> holderIds = database.read(tx -> HolderStore.holderIds(tx, id));
            // In the order of their ids, a commit rewrites only a few pages of each index.
            for (List<String> batch : Batches.ofPeople(new TreeSet<>(holderIds))) {
                database.change(tx -> {
                    Qualification kind = lockUnused(tx, id);
                    holders.write(
                            tx,
                            actor,
                            PersonStore.byIds(tx, batch).stream()
                                    .map(person -> new QualificationHolders.Entry(person, kind, null))
                                    .toList());
                });
            }
        } while (!database.write(tx -> deleteIfNobodyHolds(tx, actor, id)));
    }

    private boolean deleteIfNobodyHolds(Tx tx, Actor actor, String id) {
        Qualification kind = lockUnused(tx, id);
        if (!HolderStore.holderIds(tx, id).isEmpty()) {
            return false;
        }
        QualificationStore.markDeleted(tx, id, clock.instant());
        audit.record(tx, actor, "qualification.delete", kind.subject(), "");
        return true;
    }

    private Qualification lockUnused(Tx tx, String id) {
        feed.lock(tx);
        Qualification kind = QualificationStore.get(tx, id);
        List<String> places = usage.placesRequiring(tx, id);
        if (!places.isEmpty()) {
            throw Refusal.conflict(
                    "qualification_in_use",
                    places.size(),
                    places.stream().limit(5).toList());
        }
        return kind;
    }

    private static void save(Tx tx, Qualification kind) {
        for (Qualification other : QualificationStore.all(tx)) {
            if (!other.id().equals(kind.id())
                    && Select.searchable(other.name()).equals(Select.searchable(kind.name()))) {
                throw Refusal.conflict("qualification_name_taken", other.name());
            }
        }
        QualificationStore.save(tx, kind);
    }
}
