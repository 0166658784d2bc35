package dev.smartbox.hub.people.stops;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.JsonColumn;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.SiteStore;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.FeedHead;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.program.Ids;
import dev.smartbox.protocol.wire.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The {@code stop_notes} table. Its writers hold the feed's lock, so notes are numbered in the order of their commits. */
public final class NoteStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("stop_notes");
        }

        // A note keeps the id that it was written with, which now leads to the survivor.
        @Override
        public void move(Tx tx, Map<String, String> survivors) {}

        // Empties the notes. The rows stay, because kiosks name them.
        @Override
        public void erase(Tx tx, String id) {
            tx.update("UPDATE stop_notes SET stop = NULL, subject = '', person_id = '' WHERE person_id = ?", id);
        }

        // The last row stays, because every kiosk that is up to date names it.
        @Override
        public long prune(Tx tx, Cutoffs before) {
            Instant since = before.now().minus(KEPT_FOR);
            List<Long> old =
                    tx.list("SELECT seq FROM stop_notes WHERE at < ? ORDER BY seq LIMIT 500", Long.class, since);
            if (old.isEmpty()) {
                return 0;
            }
            long end = Math.min(old.getLast() + 1, Feed.lockHead(tx).lastNote());
            long deleted = tx.update("DELETE FROM stop_notes WHERE at < ? AND seq < ?", since, end);
            if (deleted > 0) {
                SiteStore.set(tx, Named.of("notes_since", since));
            }
            return deleted;
        }
    };

    private static final Duration KEPT_FOR = Duration.ofDays(90);

    /** A row of the list. Its note is null if it has been emptied. */
    record Listed(long seq, String mark, @Nullable StopNote note) {}

    private record Stored(
            long seq,
            String mark,
            String id,
            Instant at,
            String subject,
            String personId,
            @JsonColumn @Nullable Stop stop) {
        Listed listed() {
            return new Listed(seq, mark, stop == null ? null : new StopNote(UUID.fromString(id), at, stop));
        }
    }

    private NoteStore() {}

    public static void write(Tx tx, Stop stop, Instant now) {
        write(tx, List.of(stop), now);
    }

    public static void write(Tx tx, List<? extends Stop> stops, Instant now) {
        if (stops.isEmpty()) {
            return;
        }
        FeedHead head = Feed.lockHead(tx);
        Map<String, Instant> newest =
                newestTimes(tx, stops.stream().map(Stop::subject).toList());
        List<StopNote> notes = new ArrayList<>();
        for (Stop stop : stops) {
            Instant at = newest.merge(
                    stop.subject(),
                    now.truncatedTo(ChronoUnit.MILLIS),
                    (last, present) -> present.isAfter(last) ? present : last.plusMillis(1));
            notes.add(new StopNote(Ids.next(), at, stop));
        }
        append(tx, head, notes);
    }

    public static void append(Tx tx, List<StopNote> notes) {
        append(tx, Feed.lockHead(tx), notes);
    }

    private static void append(Tx tx, FeedHead head, List<StopNote> notes) {
        long seq = head.lastNote();
        List<Stored> rows = new ArrayList<>();
        String mark = HexFormat.of().toHexDigits(UUID.randomUUID().getLeastSignificantBits());
        for (StopNote note : notes) {
            rows.add(new Stored(
                    ++seq,
                    mark,
                    note.id().toString(),
                    note.at(),
                    note.stop().subject(),
                    note.stop() instanceof Stop.OfPerson about ? about.personId() : "",
                    note.stop()));
        }
        if (!rows.isEmpty()) {
            tx.insertAll("stop_notes", rows);
            Feed.setLastNote(tx, seq, mark);
        }
    }

    /**
     * Does the work, and drops the notes that it wrote. It is for applying notes that came back: a copy with today's time
     * would win over a newer note that another kiosk has yet to bring.
     */
    public static void withoutNewNotes(Tx tx, Runnable work) {
        FeedHead before = Feed.lockHead(tx);
        work.run();
        if (tx.update("DELETE FROM stop_notes WHERE seq > ?", before.lastNote()) > 0) {
            Feed.setLastNote(tx, before.lastNote(), before.lastNoteMark());
        }
    }

    /** The time of the newest note of each of these subjects that has one. */
    public static Map<String, Instant> newestTimes(Tx tx, List<String> subjects) {
        record Newest(String subject, Instant at) {}
        Map<String, Instant> times = new HashMap<>();
        for (List<String> batch : Batches.of(subjects)) {
            tx.each(
                    "SELECT subject, MAX(at) AS at FROM stop_notes WHERE subject = ANY(?) GROUP BY subject",
                    Newest.class,
                    row -> times.put(row.subject(), row.at()),
                    batch);
        }
        return times;
    }

    /** What the newest note with this stop's subject says. */
    public static <T extends Stop> Optional<T> newestLike(Tx tx, T stop) {
        return newestLike(tx, stop, Instant.EPOCH);
    }

    /** The same, if that note is not older than {@code since}. */
    @SuppressWarnings("unchecked") // getClass() forgets that the class is T.
    public static <T extends Stop> Optional<T> newestLike(Tx tx, T stop, Instant since) {
        return tx.first(
                        "SELECT stop FROM stop_notes WHERE subject = ? AND at >= ? ORDER BY at DESC LIMIT 1",
                        String.class,
                        stop.subject(),
                        since)
                .map(json -> (T) Json.read(json, stop.getClass()));
    }

    /** What the newest note says, for each subject that begins with this text. */
    public static List<Stop> newest(Tx tx, String subjectStart) {
        record Said(String subject, @JsonColumn Stop stop) {}
        Map<String, Stop> stops = new LinkedHashMap<>();
        tx.each(
                "SELECT subject, stop FROM stop_notes WHERE subject LIKE ? ORDER BY at",
                Said.class,
                row -> stops.put(row.subject(), row.stop()),
                subjectStart + "%");
        return List.copyOf(stops.values());
    }

    public static Set<UUID> known(Tx tx, List<UUID> ids) {
        List<String> texts = ids.stream().map(UUID::toString).toList();
        return tx.list("SELECT id FROM stop_notes WHERE id = ANY(?)", String.class, texts).stream()
                .map(UUID::fromString)
                .collect(toSet());
    }

    static boolean has(Tx tx, long seq, String mark) {
        return tx.count("stop_notes WHERE seq = ? AND mark = ?", seq, mark) > 0;
    }

    static List<Listed> after(Tx tx, long seq, int most) {
        return tx.list("SELECT * FROM stop_notes WHERE seq > ? ORDER BY seq LIMIT " + most, Stored.class, seq).stream()
                .map(Stored::listed)
                .toList();
    }

    /** This note has stopped something that a restore had started again. */
    public static void setCameBack(Tx tx, StopNote note, Instant now) {
        tx.update(
                "UPDATE stop_notes SET came_back_at = ? WHERE id = ?",
                now,
                note.id().toString());
    }

    public static long countCameBack(Tx tx, Instant since) {
        return tx.count("stop_notes WHERE came_back_at >= ?", since);
    }

    /** Older notes have been deleted. */
    public static Optional<Instant> keptSince(Tx tx) {
        return SiteStore.notesSince(tx);
    }
}
