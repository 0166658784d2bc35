package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.StaffRole;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.wire.Role;
import dev.smartbox.provisioning.plan.MirrorState;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Applies a note about a person that came back after a restore. The caller holds the feed's lock. */
public final class PersonReplay {
    private final PersonPublisher publisher;
    private final RecordReplay records;
    private final Audit audit;
    private final LastDays lastDays;
    private final CardReplay cards;

    public PersonReplay(PersonPublisher publisher, RecordReplay records, Audit audit) {
        this.records = records;
        this.publisher = publisher;
        this.audit = audit;
        lastDays = new LastDays(publisher, audit);
        cards = new CardReplay(publisher, audit);
    }

    /** Says whether it stopped something. */
    public boolean apply(Tx tx, Stop.OfPerson stop, Instant at) {
        return switch (stop) {
            case Stop.PersonBlock block -> block(tx, block);
            case Stop.PersonRole role -> role(tx, role);
            case Stop.LastDay lastDay -> lastDays.replay(tx, lastDay);
            case Stop.LastDayByCard lastDay -> lastDays.replay(tx, lastDay);
            case Stop.Qualified qualified -> qualified(tx, qualified);
            case Stop.CardBlock card -> cards.ownBlock(tx, card, at);
            case Stop.HolderBlock holder -> cards.holderBlock(tx, holder.card(), at);
            case Stop.CardRemoved card -> cards.removed(tx, card);
            case Stop.RecordStatus note ->
                recordsOf(tx, note).stream()
                        .filter(record ->
                                record.key().ofErgoFlow() && note.card().equals(record.cardHash()))
                        .anyMatch(record -> stop(tx, record, note.status(), at));
            case Stop.RecordEnd note -> recordEnd(tx, note, at);
        };
    }

    /** Erases a person, and keeps the block of any card that had passed from them to someone else. */
    public boolean erase(Tx tx, String personId, BooleanSupplier erasure) {
        List<Card> held = CardStore.of(tx, List.of(personId));
        boolean erased = erasure.getAsBoolean();
        cards.keepBlocks(tx, held);
        return erased;
    }

    /** A block reaches the survivor of a merge. Its end does not, because the survivor may have a block of their own. */
    private boolean block(Tx tx, Stop.PersonBlock note) {
        Person person =
                note.blocked() ? findOrMake(tx, note) : exactly(tx, note).orElse(null);
        if (person == null || person.blocked() == note.blocked()) {
            return false;
        }
        change(tx, person, PersonChange.block(note.blocked()), note.blocked() ? "user.block" : "user.unblock");
        return note.blocked();
    }

    private boolean role(Tx tx, Stop.PersonRole note) {
        Person person = exactly(tx, note).orElse(null);
        if (person == null || person.role() == note.role()) {
            return false;
        }
        // Someone in doubt cannot be given a staff role, but must still lose the one that they have.
        Role role = person.identityInDoubt() ? Role.EMPLOYEE : note.role();
        change(tx, person, new PersonChange(null, null, role, null, null, null, null), "user.role");
        return role != Role.ADMIN && StaffRole.of(person.role()).isPresent();
    }

    /** It only changes what the backup has. A qualification that was first given after the backup is lost, like any other edit. */
    private boolean qualified(Tx tx, Stop.Qualified note) {
        Person person = PersonStore.find(tx, note.personId()).orElse(null);
        QualificationDates before =
                person == null ? null : HolderStore.of(tx, person.id()).get(note.qualificationId());
        QualificationDates after = note.first() == null ? null : new QualificationDates(note.first(), note.next());
        if (person == null || before == null || before.equals(after)) {
            return false;
        }
        boolean stops = after == null || !after.include(before, publisher.now());
        // Only a stop reaches the survivor of a merge, who may have had a stop of their own.
        if (!stops && !person.id().equals(note.personId())) {
            return false;
        }
        HolderStore.set(tx, person.id(), note.qualificationId(), after);
        done(tx, person, after == null ? "user.unqualify" : "user.qualify");
        return stops;
    }

    private List<HeldRecord> recordsOf(Tx tx, Stop.OfPerson note) {
        return publisher
                .sources()
                .of(
                        tx,
                        PersonStore.find(tx, note.personId()).map(Person::id).stream()
                                .toList());
    }

    private boolean recordEnd(Tx tx, Stop.RecordEnd note, Instant at) {
        boolean inBackup = PersonStore.find(tx, note.personId())
                .filter(person -> person.source() != Person.Source.RESTORED)
                .isPresent();
        return (inBackup ? recordsOf(tx, note) : records.limitNewcomer(tx, note, at))
                .stream()
                        .filter(record -> note.isAbout(record.key()))
                        .anyMatch(record -> note.status().isActive()
                                ? limit(tx, record, note, at)
                                : stop(tx, record, note.status(), at));
    }

    /** Only the source itself allows a record again, in its next run. */
    private boolean stop(Tx tx, HeldRecord record, MirrorState.MirrorStatus status, Instant at) {
        if (status.isActive() || !records.stopAsOf(tx, record, status, at)) {
            return false;
        }
        PersonStore.setLeftAt(tx, List.of(record.personId()), at);
        done(tx, PersonStore.get(tx, record.personId()), "user.leave-source");
        return true;
    }

    private boolean limit(Tx tx, HeldRecord record, Stop.RecordEnd note, Instant at) {
        Instant end = note.until();
        boolean shortened = end != null && records.shortenAsOf(tx, record, end, at);
        HeldRecord present = shortened
                ? record.with(record.terms().withDates(record.dates().endingBy(requireNonNull(end))))
                : record;
        boolean lostCard = records.keepCardsAsOf(tx, present, note.cards(), at);
        if (shortened || lostCard) {
            done(tx, PersonStore.get(tx, record.personId()), shortened ? "user.leave-source" : "card.remove");
        }
        return shortened || lostCard;
    }

    private static Optional<Person> exactly(Tx tx, Stop.OfPerson note) {
        return PersonStore.byIds(tx, List.of(note.personId())).stream().findFirst();
    }

    static Person findOrMake(Tx tx, Stop.OfPerson note) {
        return PersonStore.find(tx, note.personId()).orElseGet(() -> {
            Person lost = Person.restored(note.personId(), "");
            PersonStore.insert(tx, List.of(lost), null);
            return lost;
        });
    }

    private void change(Tx tx, Person person, PersonChange change, String action) {
        PersonStore.update(tx, person, change.applyTo(person));
        done(tx, person, action);
    }

    private void done(Tx tx, Person person, String action) {
        publisher.refresh(tx, List.of(person.id()));
        audit.recordReplayed(tx, action, person.subject());
    }
}
