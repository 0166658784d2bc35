package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.program.Ids;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.Employee;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A card credential.
 *
 * @param extra given by an admin, and not a card that a source lists
 * @param allowed false while no record allows this card, and once a lent card has run out
 * @param validUntil the first instant at which a lent card no longer works
 * @param spellingOf set if this is only another spelling of that card's number; it then shares all with that card
 */
public record Card(
        String id,
        String userId,
        TypedText label,
        CredentialHash hash,
        boolean extra,
        boolean blocked,
        boolean allowed,
        @Nullable Instant validUntil,
        @Nullable String spellingOf) {

    /** The label of a card that ErgoFlow lists is this and its number. */
    public static final String LISTED_LABEL = "ErgoFlow #";

    public static Card from(Employee employee, String userId, CredentialHash hash, boolean blocked) {
        return new Card(
                Ids.next().toString(),
                userId,
                employee.key().ofErgoFlow() ? new TypedText(LISTED_LABEL + employee.writtenNumber()) : TypedText.EMPTY,
                hash,
                false,
                blocked,
                employee.allowed(),
                null,
                null);
    }

    /** The same card under another spelling's hash. */
    public Card spelled(CredentialHash other) {
        return new Card(Ids.next().toString(), userId, label, other, extra, blocked, allowed, validUntil, id);
    }

    public boolean isMain() {
        return spellingOf == null;
    }

    /** The id by which people and programs know this card. */
    public String mainId() {
        return requireNonNullElse(spellingOf, id);
    }

    public boolean hasRunOut() {
        return extra && !allowed;
    }

    /** A card that was blocked as lost is never free. */
    public boolean isFreeToGive(Person holder) {
        return extra && !blocked && (!allowed || holder.dates().phase() == PersonDates.Phase.OVER);
    }

    /** Whether its source has let go of its card. Someone who is blocked may still carry it, so it is not freed then. */
    public boolean canBeTakenBack(Person holder) {
        return !extra && !allowed && !blocked && !holder.isBarred();
    }

    /** Whether kiosks should accept it, given its holder. */
    public boolean worksFor(Person holder) {
        return holder.active() && isUsable();
    }

    /** Whether the card itself may be used, whoever holds it. */
    public boolean isUsable() {
        return allowed && !blocked;
    }

    /** Whether it should be allowed at that time, given its holder's records. */
    public boolean isAllowedBy(List<HeldRecord> records, Instant now) {
        return extra
                ? validUntil == null || now.isBefore(validUntil)
                : HeldRecord.deciding(hash, records, now)
                        .filter(record -> record.allowsAt(now))
                        .isPresent();
    }

    Card withAllowed(boolean nowAllowed) {
        return new Card(id, userId, label, hash, extra, blocked, nowAllowed, validUntil, spellingOf);
    }

    @Override
    public String toString() {
        return "Card[" + id + "]";
    }
}
