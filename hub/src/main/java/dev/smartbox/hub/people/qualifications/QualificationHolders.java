package dev.smartbox.hub.people.qualifications;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.people.AliasNotes;
import dev.smartbox.hub.people.HolderStore;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonDates;
import dev.smartbox.hub.people.PersonPublisher;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.QualificationDates;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives people qualifications, takes them away, and lists who has one. */
public final class QualificationHolders {
    /** A period to enter for one person. A null period withdraws the qualification. */
    public record Entry(
            Person person,
            Qualification qualification,
            @Nullable Validity period) {}

    /** For how many active people a qualification is valid now, and for how many of those it ends within its days of warning. */
    public record HolderCount(int valid, int ending) {}

    private final Database database;
    private final Site site;
    private final Feed feed;
    private final PersonPublisher publisher;
    private final Audit audit;

    public QualificationHolders(Database database, Site site, Feed feed, PersonPublisher publisher, Audit audit) {
        this.database = database;
        this.site = site;
        this.feed = feed;
        this.publisher = publisher;
        this.audit = audit;
    }

    /** Refuses dates that are out of order or far off. */
    public static Validity period(@Nullable Instant from, @Nullable Instant until) {
        PersonDates dates = PersonDates.UNLIMITED.with(from, until);
        return new Validity(dates.from(), dates.until());
    }

    /** Soonest end first. With {@code endsWithin}, only those for whom it is valid now and ends in that time. */
    public List<QualifiedPerson> list(String qualificationId, @Nullable Duration endsWithin) {
        Instant now = publisher.now();
        return database.read(tx -> list(tx, QualificationStore.get(tx, qualificationId), now)).stream()
                .filter(holder -> endsWithin == null || holder.endsBy(now.plus(endsWithin)))
                .toList();
    }

    /** Soonest end first. */
    public static List<QualifiedPerson> list(Tx tx, Qualification kind, Instant now) {
        record Sortable(QualifiedPerson holder, String name) {}
        return HolderStore.listed(tx, kind.id()).stream()
                .map(row -> new Sortable(
                        QualifiedPerson.of(row, now),
                        Select.searchable(row.name().value())))
                .sorted(Comparator.comparing(
                                (Sortable row) -> row.holder().validUntil(),
                                Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(Sortable::name)
                        .thenComparing(row -> row.holder().userId()))
                .map(Sortable::holder)
                .toList();
    }

    public HolderCount count(Qualification kind) {
        return database.read(tx -> count(tx, kind, publisher.now()));
    }

    /** It costs much less than {@link #list}, so a page can ask it of many qualifications. */
    public static HolderCount count(Tx tx, Qualification kind, Instant now) {
        Instant soon = now.plus(Duration.ofDays(kind.warnDays()));
        int valid = 0;
        int ending = 0;
        for (HolderStore.Alike alike : HolderStore.ofActivePeople(tx, kind.id())) {
            Validity running = alike.dates().running(now).orElse(null);
            if (running != null) {
                valid += alike.people();
                ending += running.hasEndedBy(soon) ? alike.people() : 0;
            }
        }
        return new HolderCount(valid, ending);
    }

    /** By the qualifications' ids. */
    public Map<String, QualifiedPerson> ofPerson(String personId) {
        return database.read(tx -> {
            Person person = PersonStore.get(tx, personId);
            return HolderStore.of(tx, person.id()).entrySet().stream()
                    .collect(toMap(
                            Map.Entry::getKey,
                            held -> QualifiedPerson.of(
                                    new HolderStore.Listed(
                                            person.id(), person.name(), person.active(), held.getValue()),
                                    publisher.now())));
        });
    }

    /** A null period withdraws the qualification. Repeating it changes nothing. */
    public void set(Actor actor, String personId, String qualificationId, @Nullable Validity period) {
        database.change(tx -> {
            feed.lock(tx);
            write(
                    tx,
                    actor,
                    List.of(new Entry(
                            PersonStore.get(tx, personId), QualificationStore.get(tx, qualificationId), period)));
        });
    }

    /** The caller holds the feed's lock, and gives few enough people for one transaction. */
    public void write(Tx tx, Actor actor, List<Entry> entries) {
        Instant now = publisher.now();
        Map<String, Set<String>> changedByKind = new HashMap<>();
        List<Audit.Line> lines = new ArrayList<>();
        Map<String, Stop> stops = new LinkedHashMap<>();
        Map<String, SortedMap<String, QualificationDates>> stored = HolderStore.ofPeople(
                tx,
                entries.stream().map(entry -> entry.person().id()).distinct().toList());
        Set<String> noted = NoteStore.newestTimes(
                        tx,
                        entries.stream()
                                .map(entry -> noteSubject(entry.person(), entry.qualification()))
                                .toList())
                .keySet();
        for (Entry entry : entries) {
            String personId = entry.person().id();
            String id = entry.qualification().id();
            Map<String, QualificationDates> own = stored.computeIfAbsent(personId, none -> new TreeMap<>());
            QualificationDates before = own.get(id);
            QualificationDates after =
                    entry.period() == null ? null : QualificationDates.entering(entry.period(), before, now);
            if (Objects.equals(before, after)) {
                continue;
            }
            own.compute(id, (same, old) -> after);
            changedByKind.computeIfAbsent(id, first -> new HashSet<>()).add(personId);
            lines.add(auditLine(entry));
            Stop note = new Stop.Qualified(
                    personId, id, after == null ? null : after.first(), after == null ? null : after.next());
            // A period that follows the running one undoes no stop. Its note would repeat the running one, which a
            // restored
            // hub may have only because its withdrawal has yet to come back.
            boolean mayUndoStop = noted.contains(note.subject()) && (after == null || after.next() == null);
            if (takesAway(before, after, now) || mayUndoStop || stops.containsKey(note.subject())) {
                stops.put(note.subject(), note);
            }
        }
        save(tx, changedByKind, stored);
        audit.recordAll(tx, actor, lines);
        NoteStore.write(tx, AliasNotes.withCopies(tx, List.copyOf(stops.values())), now);
        publisher.refresh(
                tx, changedByKind.values().stream().flatMap(Set::stream).collect(toSet()));
    }

    private static void save(
            Tx tx,
            Map<String, Set<String>> changedByKind,
            Map<String, SortedMap<String, QualificationDates>> datesByPerson) {
        List<HolderStore.Holding> held = new ArrayList<>();
        changedByKind.forEach((id, personIds) -> {
            HolderStore.remove(tx, id, personIds);
            for (String personId : personIds) {
                QualificationDates dates =
                        requireNonNull(datesByPerson.get(personId)).get(id);
                if (dates != null) {
                    held.add(new HolderStore.Holding(personId, id, dates));
                }
            }
        });
        HolderStore.add(tx, held);
    }

    /** What the notes of stops about this person's qualification are filed under. */
    public static String noteSubject(Person person, Qualification kind) {
        return new Stop.Qualified(person.id(), kind.id(), null, null).subject();
    }

    private static boolean takesAway(
            @Nullable QualificationDates before, @Nullable QualificationDates after, Instant now) {
        return before != null && (after == null || !after.include(before, now));
    }

    private Audit.Line auditLine(Entry entry) {
        String name = entry.qualification().name();
        Validity period = entry.period();
        if (period == null) {
            return new Audit.Line("user.unqualify", entry.person().subject(), name);
        }
        return new Audit.Line(
                "user.qualify",
                entry.person().subject(),
                name + ": validFrom=" + period.from() + ", validUntil=" + period.until(),
                Message.of(
                        "audit.qualified",
                        name,
                        period.from() == null ? "—" : site.localTime(period.from()),
                        period.until() == null ? "—" : site.localEnd(period.until())));
    }
}
