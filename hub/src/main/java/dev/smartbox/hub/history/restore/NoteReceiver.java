package dev.smartbox.hub.history.restore;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.site.SiteKey;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.history.events.EventStore;
import dev.smartbox.hub.kiosks.KioskSigns;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.stops.NoteReader;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.hub.people.stops.StopNote;
import dev.smartbox.hub.sources.mirror.PlanRevisionStore;
import dev.smartbox.hub.sources.schedule.ScheduleStore;
import dev.smartbox.protocol.wire.HandedNotes;
import dev.smartbox.protocol.wire.SealedNote;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Takes the notes that a kiosk hands back, and applies those that are newer than what the hub has. */
public final class NoteReceiver {
    /** Each costs as much as the edit that it repeats, and a block waits for them. */
    private static final int SUBJECTS_UNDER_LOCK = 10;

    private final Database database;
    private final Site site;
    private final SiteKey key;
    private final Feed feed;
    private final NoteReader reader;
    private final StopReplay replay;
    private final Clock clock;

    public NoteReceiver(
            Database database, Site site, SiteKey key, Feed feed, NoteReader reader, StopReplay replay, Clock clock) {
        this.database = database;
        this.site = site;
        this.key = key;
        this.feed = feed;
        this.reader = reader;
        this.replay = replay;
        this.clock = clock;
    }

    public HandedNotes.Taken take(HandedNotes handed) {
        Input.number("notes", handed.notes().size(), 0, HandedNotes.MAX_NOTES);
        // All kiosks bring the same notes, so most hand-backs need no lock.
        record Found(List<SealedNote> lacking, String place) {}
        Found found = database.read(tx -> {
            requireKept(tx, handed.after());
            return new Found(lacking(tx, handed.notes()), place(tx));
        });
        List<StopNote> notes = found.lacking().stream()
                .flatMap(note -> StopNote.open(note, site, key).stream())
                .toList();
        String place = found.place();
        if (!found.lacking().isEmpty()) {
            place = write(
                    place, tx -> noteSigns(tx, notes.size() == found.lacking().size()));
        }
        for (List<StopNote> batch : batches(notes)) {
            place = write(place, tx -> applyUnknown(tx, batch));
        }
        return new HandedNotes.Taken(site.id(), place);
    }

    /** Gives the place in the list that proves this step and those before it. */
    private String write(String after, Consumer<Tx> step) {
        return database.write(tx -> {
            feed.lock(tx);
            requireKept(tx, after);
            step.accept(tx);
            return place(tx);
        });
    }

    private String place(Tx tx) {
        return reader.startOfList(feed.head(tx)).text();
    }

    private void requireKept(Tx tx, String place) {
        if (!reader.has(tx, place)) {
            // The hub was restored again, and has lost the notes that it took a moment ago.
            throw Refusal.conflict("notes_lost");
        }
    }

    private void noteSigns(Tx tx, boolean allReadable) {
        KioskSigns.noteRestore(tx, clock.instant());
        if (allReadable) {
            KioskSigns.forgetUnreadableNotes(tx);
        } else {
            KioskSigns.noteUnreadableNotes(tx, clock.instant());
        }
    }

    /**
     * In the order of each subject's newest note. A subject's notes stay together, so an old one is never applied, even for
     * a moment. An erasure is slow, so it ends its batch.
     */
    private static List<List<StopNote>> batches(List<StopNote> notes) {
        LinkedHashMap<String, List<StopNote>> subjects = new LinkedHashMap<>();
        for (StopNote note : oldestFirst(notes)) {
            String subject = note.stop().subject();
            subjects.putLast(subject, subjects.getOrDefault(subject, new ArrayList<>()));
            subjects.lastEntry().getValue().add(note);
        }
        List<List<StopNote>> batches = new ArrayList<>();
        int room = 0;
        for (List<StopNote> same : subjects.values()) {
            if (room == 0) {
                batches.add(new ArrayList<>());
                room = SUBJECTS_UNDER_LOCK;
            }
            batches.getLast().addAll(same);
            Stop stop = same.getLast().stop();
            room = stop instanceof Stop.PersonErased || stop instanceof Stop.VisitorErased ? 0 : room - 1;
        }
        return batches;
    }

    private static List<StopNote> oldestFirst(List<StopNote> notes) {
        return notes.stream().sorted(Comparator.comparing(StopNote::at)).toList();
    }

    /** Another kiosk may have brought some of them meanwhile. */
    private void applyUnknown(Tx tx, List<StopNote> batch) {
        Set<UUID> known = NoteStore.known(tx, batch.stream().map(StopNote::id).toList());
        List<StopNote> notes = oldestFirst(
                batch.stream().filter(note -> !known.contains(note.id())).toList());
        if (!notes.isEmpty()) {
            apply(tx, notes);
        }
    }

    private static List<SealedNote> lacking(Tx tx, List<SealedNote> notes) {
        Set<UUID> seen = new HashSet<>(
                NoteStore.known(tx, notes.stream().map(SealedNote::id).toList()));
        Instant keptSince = NoteStore.keptSince(tx).orElse(Instant.MIN);
        return notes.stream()
                .filter(note -> !note.at().isBefore(keptSince) && seen.add(note.id()))
                .toList();
    }

    private void apply(Tx tx, List<StopNote> notes) {
        NoteStore.append(tx, notes);
        List<String> erased = EventStore.erasedAmong(
                tx,
                notes.stream()
                        .map(StopNote::stop)
                        .flatMap(stop ->
                                stop instanceof Stop.OfPerson about ? Stream.of(about.personId()) : Stream.empty())
                        .toList());
        erased.forEach(id -> NoteStore.PERSONAL_ROWS.erase(tx, id));
        NoteStore.withoutNewNotes(
                tx,
                () -> newestOf(tx, notes).forEach(note -> {
                    if (!isAboutSomeoneErased(tx, note) && replay.apply(tx, note)) {
                        NoteStore.setCameBack(tx, note, clock.instant());
                    }
                }));
        PlanRevisionStore.raise(tx);
        ScheduleStore.wantRunsAfterRestore(tx);
    }

    private static List<StopNote> newestOf(Tx tx, List<StopNote> notes) {
        Map<String, Instant> newest = NoteStore.newestTimes(
                tx, notes.stream().map(note -> note.stop().subject()).toList());
        return notes.stream()
                .filter(note -> note.at().equals(newest.get(note.stop().subject())))
                .toList();
    }

    /** An earlier note of the same hand-back may have erased them. */
    private static boolean isAboutSomeoneErased(Tx tx, StopNote note) {
        return note.stop() instanceof Stop.OfPerson about
                && !EventStore.erasedAmong(tx, List.of(about.personId())).isEmpty();
    }
}
