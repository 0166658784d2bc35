package dev.smartbox.hub.people;

import static java.util.stream.Collectors.groupingBy;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.StaffRole;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the notes that follow from a change to people, their cards or their records. The caller holds the feed's lock. */
final class PersonNotes {
    private PersonNotes() {}

    /** A role that is first given stops nothing. It is noted only if it undoes a stop. */
    static void changed(Tx tx, List<PersonStore.Update> updates, Instant now) {
        List<Person> switched = new ArrayList<>();
        Map<Stop, Boolean> stopping = new LinkedHashMap<>();
        for (PersonStore.Update update : updates) {
            Person before = update.before();
            Person after = update.after();
            if (before.blocked() != after.blocked()) {
                switched.add(after);
            }
            if (before.role() != after.role()) {
                stopping.put(
                        new Stop.PersonRole(after.id(), after.role()),
                        StaffRole.of(before.role()).isPresent());
            }
        }
        Set<String> noted = NoteStore.newestTimes(
                        tx, stopping.keySet().stream().map(Stop::subject).toList())
                .keySet();
        List<Stop> stops = blocks(tx, switched);
        stopping.forEach((stop, stopsThem) -> {
            if (stopsThem || noted.contains(stop.subject())) {
                stops.add(stop);
            }
        });
        NoteStore.write(tx, stops, now);
    }

    /** A restore parts the two again, so a block is noted anew, with the cards of both. */
    static void merged(Tx tx, List<Person> survivors, Instant now) {
        NoteStore.write(
                tx, blocks(tx, survivors.stream().filter(Person::blocked).toList()), now);
    }

    static void cardBlocked(Tx tx, Person holder, Card card, Instant now) {
        NoteStore.write(tx, of(card, holder.blocked()), now);
    }

    /** The notes of an earlier holder are lost if that person is erased. */
    static void blocksPassed(Tx tx, Collection<Card> cards, Instant now) {
        NoteStore.write(
                tx,
                cards.stream()
                        .filter(Card::blocked)
                        .map(card -> of(card, false))
                        .toList(),
                now);
    }

    /** A card that leaves a blocked person is no longer stopped by their block. A card that its record still allows only passes on. */
    static void cardsDeleted(Tx tx, List<Card> cards, Instant now) {
        List<Card> mains = cards.stream().filter(Card::isMain).toList();
        Set<String> noted = NoteStore.newestTimes(
                        tx,
                        mains.stream()
                                .map(card -> of(card, false))
                                .flatMap(PersonNotes::subjects)
                                .toList())
                .keySet();
        NoteStore.write(
                tx,
                Stream.<Stop>concat(
                                mains.stream()
                                        .map(card -> of(card, false))
                                        .filter(stop -> subjects(stop).anyMatch(noted::contains))
                                        .map(Stop.HolderBlock::new),
                                mains.stream()
                                        .filter(card -> card.extra() || !card.allowed())
                                        .map(card -> new Stop.CardRemoved(card.userId(), card.id(), card.blocked())))
                        .toList(),
                now);
    }

    private static List<Stop> blocks(Tx tx, List<Person> people) {
        List<Stop> stops = new ArrayList<>();
        for (List<Person> batch : Batches.ofPeople(people)) {
            Map<String, List<Card>> cards = CardStore.of(
                            tx, batch.stream().map(Person::id).toList())
                    .stream()
                    .filter(Card::isMain)
                    .collect(groupingBy(Card::userId));
            for (Person person : batch) {
                stops.add(new Stop.PersonBlock(person.id(), person.blocked()));
                cards.getOrDefault(person.id(), List.of())
                        .forEach(card -> stops.add(new Stop.HolderBlock(of(card, person.blocked() && card.allowed()))));
            }
        }
        return stops;
    }

    private static Stream<String> subjects(Stop.CardBlock card) {
        return Stream.of(card.subject(), new Stop.HolderBlock(card).subject());
    }

    static Stop.CardBlock of(Card card, boolean holderBlocked) {
        return new Stop.CardBlock(card.userId(), card.id(), card.hash(), card.blocked(), holderBlocked);
    }
}
