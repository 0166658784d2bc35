package dev.smartbox.hub.people;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.program.Ids;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.protocol.text.Message;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A card that an admin is about to give.
 *
 * @param hashes of its cleaned spelling, and then of the written one if that differs
 * @param validUntil null for a card that is not only lent
 */
public record ExtraCard(
        List<CredentialHash> hashes, String label, @Nullable Instant validUntil) {
    public static final int MAX_PER_PERSON = 20;
    public static final int MAX_LABEL = 100;

    public ExtraCard {
        label = Input.textOrEmpty("label", label, MAX_LABEL);
        validUntil = PersonDates.checked("validUntil", validUntil);
    }

    /** One bcrypt for each spelling. */
    public static List<CredentialHash> hash(SiteSalt salt, String written) {
        return spellings(written).stream().map(salt::hash).toList();
    }

    /** The cleaned spelling, and then the written one if that differs. */
    public static List<CardNumber> spellings(String written) {
        return Refusal.unlessValid("bad_number", () -> Stream.of(CardNumber.cleaned(written), new CardNumber(written)))
                .distinct()
                .toList();
    }

    /** The caller holds the feed's lock, and then refreshes the person. */
    Card giveTo(Tx tx, Person person, PersonPublisher publisher) {
        person.requireNoDoubt();
        List<Card> free = new ArrayList<>();
        for (Card held : CardStore.matching(tx, hashes)) {
            Person holder = PersonStore.get(tx, held.userId());
            if (!held.isFreeToGive(holder)) {
                TypedText name = holder.name().masked();
                throw Refusal.conflict(
                        "card_taken", held.canBeTakenBack(holder) ? Message.of("card.take-back-first", name) : name);
            }
            free.add(held);
        }
        List<Card> own = CardStore.of(tx, List.of(person.id())).stream()
                .filter(Card::isMain)
                .toList();
        own.stream().filter(card -> card.hasRunOut() && !card.blocked()).forEach(free::add);
        if (own.stream().filter(card -> !free.contains(card)).count() >= MAX_PER_PERSON) {
            throw Refusal.conflict("too_many_cards", MAX_PER_PERSON);
        }
        publisher.delete(tx, free);
        publisher.refresh(tx, free.stream().map(Card::userId).toList());

        List<Card> cards = cardsFor(person);
        CardStore.insert(tx, cards);
        return cards.getFirst();
    }

    /** The card, and then its other spellings. */
    public List<Card> cardsFor(Person person) {
        Card card = new Card(
                Ids.next().toString(),
                person.id(),
                new TypedText(label),
                hashes.getFirst(),
                true,
                false,
                true,
                validUntil,
                null);
        return Stream.concat(Stream.of(card), hashes.stream().skip(1).map(card::spelled))
                .toList();
    }
}
