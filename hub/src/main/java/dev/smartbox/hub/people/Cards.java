package dev.smartbox.hub.people;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.site.Site;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.Input;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;

/** What admins do with cards. */
public final class Cards {
    public static final int MAX_PER_PERSON = 20;
    public static final int MAX_LABEL = 100;

    private final Database database;
    private final Site site;
    private final Feed feed;
    private final PersonPublisher publisher;
    private final Audit audit;

    public Cards(Database database, Site site, Feed feed, PersonPublisher publisher, Audit audit) {
        this.database = database;
        this.site = site;
        this.feed = feed;
        this.publisher = publisher;
        this.audit = audit;
    }

    /** Gives an extra card by its number, which is hashed and not kept. */
    public Card give(Actor admin, String userId, String cardNumber, String label) {
        CardNumber number = Refusal.unlessValid("bad_number", () -> new CardNumber(cardNumber));
        return give(admin, userId, site.salt().hash(number), label);
    }

    /** Gives an extra card that is known only by its hash, from a kiosk's event. */
    public Card give(Actor admin, String userId, CredentialHash hash, String label) {
        String checkedLabel = Input.textOrEmpty("label", label, MAX_LABEL);
        return change(admin, userId, "card.add", (tx, person) -> {
            Card card = new Card(UUID.randomUUID().toString(), person.id(), checkedLabel, hash, true, false, true);
            person.requireNoDoubt();
            for (Card held : CardStore.byHashes(tx, List.of(hash))) {
                throw Refusal.conflict(
                        "card_taken", PersonStore.get(tx, held.userId()).name());
            }
            if (CardStore.of(tx, List.of(person.id())).size() >= MAX_PER_PERSON) {
                throw Refusal.conflict("too_many_cards", MAX_PER_PERSON);
            }
            CardStore.insert(tx, List.of(card));
            return card;
        });
    }

    public Card setBlocked(Actor admin, String userId, String cardId, boolean blocked) {
        return change(admin, userId, blocked ? "card.block" : "card.unblock", (tx, person) -> {
            CardStore.setBlocked(tx, find(tx, person, cardId), blocked);
            return find(tx, person, cardId);
        });
    }

    public void remove(Actor admin, String userId, String cardId) {
        change(admin, userId, "card.remove", (tx, person) -> {
            Card card = find(tx, person, cardId);
            if (!card.extra()) {
                throw Refusal.conflict("ergoflow_card");
            }
            publisher.delete(tx, List.of(card));
            return card;
        });
    }

    private Card change(Actor admin, String userId, String action, BiFunction<Tx, Person, Card> work) {
        return database.write(tx -> {
            feed.lock(tx);
            Person person = PersonStore.get(tx, userId);
            Card card = work.apply(tx, person);

            publisher.refresh(tx, List.of(person.id()));
            // The label of ErgoFlow's card holds its number.
            audit.record(tx, admin, action, person.subject(), card.extra() ? card.label() : "ErgoFlow");
            return card;
        });
    }

    private static Card find(Tx tx, Person person, String cardId) {
        return CardStore.of(tx, List.of(person.id())).stream()
                .filter(card -> card.id().equals(cardId))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("card"));
    }
}
