package dev.smartbox.hub.people;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Applies a note about a card that came back after a restore. A card is blocked if it has a block of its own, or if its holder
 * was blocked and the backup gives it to someone else. The notes may come in any order.
 */
final class CardReplay {
    private final PersonPublisher publisher;
    private final Audit audit;

    CardReplay(PersonPublisher publisher, Audit audit) {
        this.publisher = publisher;
        this.audit = audit;
    }

    boolean ownBlock(Tx tx, Stop.CardBlock note, Instant at) {
        Stop.CardBlock holder = NoteStore.newestLike(tx, new Stop.HolderBlock(note), at)
                .map(Stop.HolderBlock::card)
                .orElse(note);
        return follow(tx, holder.withBlocked(note.blocked())) && note.blocked();
    }

    boolean holderBlock(Tx tx, Stop.CardBlock note, Instant at) {
        boolean blocked = note.blocked()
                && NoteStore.newestLike(tx, note, at.plusMillis(1)).isEmpty();
        return follow(tx, note.withBlocked(blocked)) && blocked;
    }

    /** For the cards of someone who has just been erased. That has emptied their own notes, so any that is left is another holder's. */
    void keepBlocks(Tx tx, List<Card> deleted) {
        deleted.stream()
                .filter(card -> card.isMain() && card.blocked())
                .flatMap(card -> notesThatBlock(tx, PersonNotes.of(card, false)).stream())
                .forEach(note -> follow(tx, note));
    }

    private boolean follow(Tx tx, Stop.CardBlock note) {
        Card card = CardStore.matching(tx, List.of(note.hash())).stream()
                .findFirst()
                .orElse(null);
        if (card == null) {
            return (note.blocked() || note.holderBlocked()) && keepBlockedHash(tx, note);
        }
        if (blocks(tx, note, card)) {
            return setBlocked(tx, card, true);
        }
        // An extra card with another id was an earlier gift of this number, which has been taken back.
        boolean earlierGift = card.extra() && card.allowed() && !card.id().equals(note.cardId());
        return card.blocked()
                && !earlierGift
                && notesThatBlock(tx, note).stream().noneMatch(other -> blocks(tx, other, card))
                && setBlocked(tx, card, false);
    }

    private static boolean blocks(Tx tx, Stop.CardBlock note, Card card) {
        boolean stoppedWithHolder = !card.hasRunOut()
                && PersonStore.find(tx, note.personId())
                        .filter(holder -> holder.id().equals(card.userId()))
                        .isPresent();
        return note.blocked() || (note.holderBlocked() && !stoppedWithHolder);
    }

    /** The newest note of this card's own block, and that of each of its holders, where the block has not ended. */
    private static List<Stop.CardBlock> notesThatBlock(Tx tx, Stop.CardBlock like) {
        return Stream.concat(
                        NoteStore.newestLike(tx, like).filter(Stop.CardBlock::blocked).stream(),
                        NoteStore.newest(tx, Stop.HolderBlock.subjectsOf(like.hash())).stream()
                                .map(stop -> ((Stop.HolderBlock) stop).card().withBlocked(false))
                                .filter(Stop.CardBlock::holderBlocked))
                .toList();
    }

    /** The hash is kept as a lent card that has run out. A sync that brings this number takes the block over. */
    private boolean keepBlockedHash(Tx tx, Stop.CardBlock note) {
        Person holder = PersonReplay.findOrMake(tx, note);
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

    boolean removed(Tx tx, Stop.CardRemoved note) {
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

    private void done(Tx tx, Person person, String action) {
        publisher.refresh(tx, List.of(person.id()));
        audit.recordReplayed(tx, action, person.subject());
    }
}
