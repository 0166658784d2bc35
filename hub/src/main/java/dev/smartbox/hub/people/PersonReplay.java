package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.web.StaffRole;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.wire.Role;
import dev.smartbox.provisioning.plan.MirrorState;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Applies a note about a person that came back after a restore. The caller holds the feed's lock. */
public final class PersonReplay {
    private final PersonPublisher publisher;
    private final RecordReplay records;
    private final Audit audit;

    public PersonReplay(PersonPublisher publisher, RecordReplay records, Audit audit) {
        this.records = records;
        this.publisher = publisher;
        this.audit = audit;
    }

    /** Says whether it stopped something. */
    public boolean apply(Tx tx, Stop.OfPerson stop, Instant at) {
        return switch (stop) {
            case Stop.PersonBlock block -> block(tx, block);
            case Stop.PersonRole role -> role(tx, role);
            case Stop.LastDay lastDay -> lastDay(tx, lastDay);
            case Stop.Qualified qualified -> qualified(tx, qualified);
            case Stop.CardBlock card -> cardBlock(tx, withLaterHolder(tx, card, at)) && card.blocked();
            case Stop.HolderBlock holder ->
                holderBlock(tx, holder.card(), at) && holder.card().blocked();
            case Stop.CardRemoved card -> cardRemoved(tx, card);
            case Stop.RecordStatus note ->
                recordsOf(tx, note).stream()
                        .filter(record ->
                                record.key().ofErgoFlow() && note.card().equals(record.cardHash()))
                        .anyMatch(record -> stop(tx, record, note.status(), at));
            case Stop.RecordEnd note -> recordEnd(tx, note, at);
        };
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

    private boolean lastDay(Tx tx, Stop.LastDay note) {
        Person person = exactly(tx, note).orElse(null);
        Instant until = note.until();
        if (person == null || Objects.equals(person.dates().until(), until)) {
            return false;
        }
        Instant from = person.dates().from();
        PersonDates dates = person.dates()
                .with(from != null && until != null && !from.isBefore(until) ? until.minusMillis(1) : from, until);
        change(tx, person, PersonChange.dates(new NewTime(dates.from()), new NewTime(until)), "user.dates");
        return dates.endsBefore(person.dates());
    }

    /** It only changes what the backup has. A qualification that was first given after the backup is lost, like any other edit. */
    private boolean qualified(Tx tx, Stop.Qualified note) {
        Person person = exactly(tx, note).orElse(null);
        QualificationDates before =
                person == null ? null : HolderStore.of(tx, person.id()).get(note.qualificationId());
        QualificationDates after = note.first() == null ? null : new QualificationDates(note.first(), note.next());
        if (person == null || before == null || before.equals(after)) {
            return false;
        }
        HolderStore.set(tx, person.id(), note.qualificationId(), after);
        done(tx, person, after == null ? "user.unqualify" : "user.qualify");
        return after == null || !after.include(before, publisher.now());
    }

    /** The card's own block is as this note says, and its holder's as the later of the two notes says. */
    private static Stop.CardBlock withLaterHolder(Tx tx, Stop.CardBlock own, Instant at) {
        return NoteStore.newestLike(tx, new Stop.HolderBlock(own), at)
                .map(Stop.HolderBlock::card)
                .map(later -> new Stop.CardBlock(
                        later.personId(), own.cardId(), own.hash(), own.blocked(), later.holderBlocked()))
                .orElse(own);
    }

    /** A holder's note does not end the card's own block. It is skipped if a note of that block is newer. */
    private boolean holderBlock(Tx tx, Stop.CardBlock note, Instant at) {
        if (NoteStore.newestLike(tx, note, at.plusMillis(1)).isPresent()) {
            return false;
        }
        boolean ownBlock = note.blocked()
                || (cardOf(tx, note).filter(Card::blocked).isPresent()
                        && NoteStore.newestLike(tx, note)
                                .filter(Stop.CardBlock::blocked)
                                .isPresent());
        return cardBlock(
                tx, new Stop.CardBlock(note.personId(), note.cardId(), note.hash(), ownBlock, note.holderBlocked()));
    }

    private static Optional<Card> cardOf(Tx tx, Stop.CardBlock note) {
        return CardStore.matching(tx, List.of(note.hash())).stream().findFirst();
    }

    private boolean cardBlock(Tx tx, Stop.CardBlock note) {
        Card card = cardOf(tx, note).orElse(null);
        if (card == null) {
            return (note.blocked() || note.holderBlocked()) && keepBlockedHash(tx, note);
        }
        boolean stoppedWithHolder = !card.hasRunOut()
                && PersonStore.find(tx, note.personId())
                        .filter(holder -> holder.id().equals(card.userId()))
                        .isPresent();
        boolean blocked = note.blocked() || (note.holderBlocked() && !stoppedWithHolder);
        // An extra card with another id was an earlier gift of this number, which has been taken back.
        boolean earlierGift = card.extra() && card.allowed() && !card.id().equals(note.cardId());
        return (blocked || !earlierGift) && setBlocked(tx, card, blocked);
    }

    /** The hash is kept as a lent card that has run out. A sync that brings this number takes the block over. */
    private boolean keepBlockedHash(Tx tx, Stop.CardBlock note) {
        Person holder = findOrMake(tx, note);
        CardStore.insert(
                tx,
                List.of(new Card(
                        UUID.randomUUID().toString(),
                        holder.id(),
                        TypedText.EMPTY,
                        note.hash(),
                        true,
                        true,
                        false,
                        PersonDates.EARLIEST,
                        null)));
        done(tx, holder, "card.block");
        return true;
    }

    private boolean cardRemoved(Tx tx, Stop.CardRemoved note) {
        Card card =
                CardStore.byIds(tx, List.of(note.cardId())).stream().findFirst().orElse(null);
        if (card == null) {
            return false;
        }
        if (note.blocked()) {
            return setBlocked(tx, card, true);
        }
        publisher.delete(tx, List.of(card));
        done(tx, PersonStore.get(tx, card.userId()), "card.remove");
        return card.isUsable();
    }

    private boolean setBlocked(Tx tx, Card card, boolean blocked) {
        if (card.blocked() == blocked) {
            return false;
        }
        CardStore.setBlocked(tx, card, blocked);
        done(tx, PersonStore.get(tx, card.userId()), blocked ? "card.block" : "card.unblock");
        return blocked;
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

    private static Person findOrMake(Tx tx, Stop.OfPerson note) {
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
