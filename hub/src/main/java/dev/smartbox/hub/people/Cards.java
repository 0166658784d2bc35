package dev.smartbox.hub.people;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Caller;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.StaffRole;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.protocol.text.Message;
import io.helidon.http.Status;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What admins and reception do with cards. */
public final class Cards {
    /** For those who may only lend. */
    public static final Duration LONGEST_LOAN = Duration.ofDays(14);

    private final Database database;
    private final Site site;
    private final Feed feed;
    private final PersonPublisher publisher;
    private final Audit audit;
    private final Clock clock;

    public Cards(Database database, Site site, Feed feed, PersonPublisher publisher, Audit audit, Clock clock) {
        this.database = database;
        this.site = site;
        this.feed = feed;
        this.publisher = publisher;
        this.audit = audit;
        this.clock = clock;
    }

    /** Gives an extra card by its number, which is hashed and not kept. */
    public Card give(Caller caller, String userId, String cardNumber, String label, @Nullable Instant validUntil) {
        return give(caller, userId, new ExtraCard(ExtraCard.hash(site.salt(), cardNumber), label, validUntil));
    }

    /** A card of someone with a staff role may open more than reception should hand out. */
    public static boolean mayLendTo(Caller caller, Person person) {
        return caller.may(Permission.CARDS_GIVE) || StaffRole.of(person.role()).isEmpty();
    }

    /** Removing a blocked card would free its number, and so undo the block. */
    public static boolean mayRemove(Caller caller, Card card) {
        return caller.may(Permission.CARDS_GIVE) || (card.validUntil() != null && !card.blocked());
    }

    public Card give(Caller caller, String userId, ExtraCard card) {
        Instant end = card.validUntil();
        if (end == null && !caller.may(Permission.CARDS_GIVE)) {
            throw Refusal.forbidden("lend_needs_end");
        }
        if (end != null && !end.isAfter(clock.instant())) {
            throw Refusal.invalid("past_window");
        }
        Instant latest = clock.instant().plus(LONGEST_LOAN);
        if (end != null && end.isAfter(latest) && !caller.may(Permission.CARDS_GIVE)) {
            throw new Refusal(Status.FORBIDDEN_403, "loan_too_long", LONGEST_LOAN.toDays(), site.localTime(latest));
        }
        return change(caller.actor(), userId, end == null ? "card.add" : "card.lend", (tx, person) -> {
            if (!mayLendTo(caller, person)) {
                throw Refusal.forbidden("lend_to_staff");
            }
            return card.giveTo(tx, person, publisher);
        });
    }

    public Card setBlocked(Actor admin, String userId, String cardId, boolean blocked) {
        return change(
                admin,
                userId,
                blocked ? "card.block" : "card.unblock",
                (tx, person) -> setBlocked(tx, person, cardId, blocked));
    }

    private Card setBlocked(Tx tx, Person person, String cardId, boolean blocked) {
        CardStore.setBlocked(tx, find(tx, person, cardId), blocked);
        Card card = find(tx, person, cardId);
        PersonNotes.cardBlocked(tx, person, card, clock.instant());
        return card;
    }

    /** Removes an extra card, or takes back one that its source no longer allows. Its number is then free. */
    public void remove(Caller caller, String userId, String cardId) {
        change(caller.actor(), userId, "card.remove", (tx, person) -> {
            Card card = find(tx, person, cardId);
            if (!mayRemove(caller, card)) {
                throw Refusal.forbidden("take_back_only_lent");
            }
            if (!card.extra() && !card.canBeTakenBack(person)) {
                throw Refusal.conflict(
                        !card.allowed()
                                ? "take_back_blocked"
                                : card.label().isEmpty() ? "source_card" : "ergoflow_card");
            }
            // The number is free again, so its block ends too.
            if (card.blocked()) {
                setBlocked(tx, person, cardId, false);
            }
            publisher.delete(tx, List.of(find(tx, person, cardId)));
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
            String label = card.extra() || card.label().isEmpty() ? card.label().value() : "ErgoFlow";
            Instant end = card.validUntil();
            audit.record(
                    tx,
                    admin,
                    action,
                    person.subject(),
                    label,
                    end == null ? Message.verbatim(label) : Message.of("audit.lent", label, site.localTime(end)));
            return card;
        });
    }

    private static Card find(Tx tx, Person person, String cardId) {
        return CardStore.of(tx, List.of(person.id())).stream()
                .filter(card -> card.isMain() && card.id().equals(cardId))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("card"));
    }
}
