package dev.smartbox.hub.people;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives people their last days back after a restore, whether the note or the sync comes first. The caller holds the feed's
 * lock, and refreshes those whom a sync has brought.
 */
public final class LastDays {
    private final PersonPublisher publisher;
    private final Audit audit;

    public LastDays(PersonPublisher publisher, Audit audit) {
        this.publisher = publisher;
        this.audit = audit;
    }

    /** Of people who have been merged, the earliest last day counts, in whichever order their notes come. */
    boolean replay(Tx tx, Stop.LastDay note) {
        Person person = PersonStore.find(tx, note.personId()).orElse(null);
        if (person == null) {
            return false;
        }
        Instant until = NoteStore.newestLike(tx, note.about(person.id()))
                .orElse(LastDayNotes.of(person))
                .until();
        for (String alias : PersonStore.aliases(tx, person.id())) {
            until = Validity.earlier(
                    until,
                    NoteStore.newestLike(tx, note.about(alias))
                            .map(Stop.LastDay::until)
                            .orElse(null));
        }
        return setAndPublish(tx, person, until);
    }

    /** For someone whom a sync has added again before the note came. */
    boolean replay(Tx tx, Stop.LastDayByCard note) {
        return CardStore.matching(tx, List.of(note.card())).stream()
                .findFirst()
                .map(card -> PersonStore.get(tx, card.userId()))
                .filter(holder ->
                        holder.isFromSource() && note.isFor(holder.name().value()) && wasLost(tx, note))
                .map(holder -> setAndPublish(tx, holder, earlierEnd(holder, note)))
                .orElse(false);
    }

    /** For people whom a sync has just added, each given as the note that one of their cards would have. */
    public void findAgain(Tx tx, List<Stop.LastDayByCard> newcomers) {
        Set<String> noted = NoteStore.newestTimes(
                        tx, newcomers.stream().map(Stop::subject).toList())
                .keySet();
        for (Stop.LastDayByCard newcomer : newcomers) {
            if (noted.contains(newcomer.subject())) {
                Person person = PersonStore.get(tx, newcomer.personId());
                NoteStore.newestLike(tx, newcomer)
                        .filter(note -> wasLost(tx, note))
                        .ifPresent(note -> set(tx, person, earlierEnd(person, note)));
            }
        }
    }

    /**
     * Clears the dates of someone who gets their first record. A last day from a time when they had a record stays: a
     * restore has lost that record, and they are getting it a second time.
     */
    public void handOver(Tx tx, Person person) {
        Instant until = person.dates().until();
        boolean stays = NoteStore.newestLike(tx, LastDayNotes.of(person))
                .filter(note -> Boolean.TRUE.equals(note.fromSource()))
                .isPresent();
        PersonStore.update(tx, person, withDates(person, null, stays ? until : null));
        if (until != null && !stays) {
            LastDayNotes.handedOver(tx, person);
        }
    }

    /** The note is about someone who had a record. The backup lacks them, or has them from before that. */
    private static boolean wasLost(Tx tx, Stop.LastDayByCard note) {
        return PersonStore.find(tx, note.personId()).stream().noneMatch(Person::isFromSource);
    }

    private static @Nullable Instant earlierEnd(Person person, Stop.LastDayByCard note) {
        return Validity.earlier(person.dates().until(), note.until());
    }

    private boolean setAndPublish(Tx tx, Person person, @Nullable Instant until) {
        boolean stopped = set(tx, person, until);
        publisher.refresh(tx, List.of(person.id()));
        return stopped;
    }

    /** Says whether it is earlier than the one that they had. */
    private boolean set(Tx tx, Person person, @Nullable Instant until) {
        if (Objects.equals(person.dates().until(), until)) {
            return false;
        }
        Instant from = person.dates().from();
        Person after = withDates(
                person, from != null && until != null && !from.isBefore(until) ? until.minusMillis(1) : from, until);
        PersonStore.update(tx, person, after);
        audit.recordReplayed(tx, "user.dates", person.subject());
        return after.dates().endsBefore(person.dates());
    }

    private static Person withDates(Person person, @Nullable Instant from, @Nullable Instant until) {
        return PersonChange.dates(new NewTime(from), new NewTime(until)).applyTo(person);
    }
}
