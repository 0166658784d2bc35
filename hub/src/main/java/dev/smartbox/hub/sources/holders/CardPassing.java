package dev.smartbox.hub.sources.holders;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.CardStore;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.IdentityQuestion;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.QuestionStore;
import dev.smartbox.provisioning.plan.Employee;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Says whether a record takes a card that somebody else has. */
final class CardPassing {
    private final Tx tx;
    private final Function<String, List<HeldRecord>> recordsOf;
    private final Map<RecordKey, String> losers;
    private final Instant now;

    /** {@code losers} says whom each record has just been taken from. */
    CardPassing(Tx tx, Function<String, List<HeldRecord>> recordsOf, Map<RecordKey, String> losers, Instant now) {
        this.tx = tx;
        this.recordsOf = recordsOf;
        this.losers = losers;
        this.now = now;
    }

    /**
     * A holder for whom the card still works keeps it. So does one who is blocked: they may still carry the card, so it
     * must not start to work again.
     */
    boolean passes(Card card, Employee claimant, String claimantId) {
        if (card.userId().equals(claimantId)) {
            return claimant.allowed();
        }
        List<HeldRecord> records = recordsOf.apply(card.userId());
        Person holder = PersonStore.get(tx, card.userId()).holding(records, now);
        if (card.extra()) {
            return claimant.isAllowedAt(now) && (card.hasRunOut() || (holder.hasLeft() && !holder.isBarred()));
        }
        // Between two of ErgoFlow's records, the planner has said whose the number is.
        if (claimant.key().ofErgoFlow()
                && holder.source() == Person.Source.ERGOFLOW
                && records.stream().allMatch(record -> record.key().ofErgoFlow())) {
            return true;
        }
        if (CardStore.byIds(tx, List.of(card.mainId())).getFirst().isAllowedBy(records, now)
                || isDisputed(holder, claimantId)) {
            return false;
        }
        return holder.id().equals(losers.get(claimant.key())) || (claimant.isAllowedAt(now) && !holder.isBarred());
    }

    private boolean isDisputed(Person holder, String claimantId) {
        return QuestionStore.about(tx, List.of(claimantId)).stream()
                .anyMatch(question -> question.kind() == IdentityQuestion.Kind.SAME_CARD
                        && question.otherThan(claimantId).equals(holder.id()));
    }
}
