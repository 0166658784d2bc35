package dev.smartbox.hub.people;

import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.Employee;
import java.util.UUID;

/**
 * A card credential.
 *
 * @param extra given by an admin, as against the card that ErgoFlow lists
 */
public record Card(String id, String userId, String label, CredentialHash hash, boolean extra, boolean blocked) {
    static Card from(Employee employee, String userId, CredentialHash hash, boolean blocked) {
        return new Card(
                UUID.randomUUID().toString(), userId, "ErgoFlow #" + employee.writtenNumber(), hash, false, blocked);
    }

    /** Whether kiosks should accept it, given its holder. */
    public boolean worksFor(Person holder) {
        return holder.active() && isUsableBy(holder);
    }

    /** Whether the card itself is in order. A doubt suspends extra cards. */
    public boolean isUsableBy(Person holder) {
        return !blocked && !(extra && holder.identityInDoubt());
    }

    @Override
    public String toString() {
        return "Card[" + id + "]";
    }
}
