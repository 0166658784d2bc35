package dev.smartbox.hub.people;

import static java.util.stream.Collectors.groupingBy;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes the notes about admins' last days. The caller holds the feed's lock. */
final class LastDayNotes {
    private LastDayNotes() {}

    /** An end that is put off stops nothing. It is noted only if it undoes a stop. */
    static void changed(Tx tx, List<PersonStore.Update> updates, Instant now) {
        List<PersonStore.Update> moved = updates.stream()
                .filter(update -> !Objects.equals(
                        update.before().dates().until(), update.after().dates().until()))
                .toList();
        Batches.ofPeople(moved).forEach(batch -> NoteStore.write(tx, needed(tx, batch), now));
    }

    private static List<Stop> needed(Tx tx, List<PersonStore.Update> moved) {
        List<String> ids = moved.stream().map(update -> update.after().id()).toList();
        Map<String, List<String>> aliases = PersonStore.aliases(tx, ids);
        Map<String, List<Card>> cards = CardStore.of(tx, ids).stream()
                .filter(card -> card.isMain() && !card.extra())
                .collect(groupingBy(Card::userId));
        Map<PersonStore.Update, List<Stop>> notes = new LinkedHashMap<>();
        for (PersonStore.Update update : moved) {
            Person person = update.after();
            notes.put(
                    update,
                    of(
                            person,
                            aliases.getOrDefault(person.id(), List.of()),
                            cards.getOrDefault(person.id(), List.of())));
        }
        Set<String> noted = NoteStore.newestTimes(
                        tx,
                        notes.values().stream()
                                .flatMap(List::stream)
                                .map(Stop::subject)
                                .toList())
                .keySet();
        List<Stop> needed = new ArrayList<>();
        notes.forEach((update, own) -> {
            if (update.after().dates().endsBefore(update.before().dates())
                    || own.stream().map(Stop::subject).anyMatch(noted::contains)) {
                needed.addAll(own);
            }
        });
        return needed;
    }

    private static List<Stop> of(Person person, List<String> aliases, List<Card> cards) {
        Stop.LastDay note = of(person);
        List<Stop> notes = new ArrayList<>(List.of(note));
        aliases.forEach(alias -> notes.add(note.about(alias)));
        cards.forEach(card -> notes.add(
                Stop.LastDayByCard.of(person.id(), card.hash(), person.name().value(), note.until())));
        return notes;
    }

    static Stop.LastDay of(Person person) {
        return new Stop.LastDay(person.id(), person.dates().until(), person.isFromSource());
    }

    /** The survivor's last day stops the other person's cards too. It comes before the merge, while they have their own aliases. */
    static void merging(Tx tx, List<PersonMerger.Merge> merges, Instant now) {
        List<Stop.LastDay> notes = new ArrayList<>();
        for (PersonMerger.Merge merge : merges) {
            Person joined = merge.survivor().joinedBy(merge.merged());
            if (joined.dates().endsBefore(merge.merged().dates())) {
                notes.add(of(joined).about(merge.merged().id()));
            }
        }
        NoteStore.write(tx, AliasNotes.withCopies(tx, notes), now);
    }

    /**
     * For someone whose first record has ended their last day. A restored hub may do that a second time, so the note is
     * dated just after the one that it ends. It then loses to each later one that a kiosk brings back.
     */
    static void handedOver(Tx tx, Person person) {
        Stop.LastDay none = new Stop.LastDay(person.id(), null, false);
        List<Stop> notes = AliasNotes.withCopies(tx, List.of(none));
        NoteStore.newestTimes(tx, notes.stream().map(Stop::subject).toList()).values().stream()
                .max(Instant::compareTo)
                .ifPresent(last -> NoteStore.write(tx, notes, last));
    }
}
