package dev.smartbox.hub.people;

import dev.smartbox.hub.mirror.HeldRecord;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.Employee;
import java.util.List;
import java.util.UUID;

/**
 * A card credential.
 *
 * @param extra given by an admin, and not the card that ErgoFlow lists
 * @param allowed false while this card's own ErgoFlow record is switched off or gone
 */
public record Card(
        String id, String userId, String label, CredentialHash hash, boolean extra, boolean blocked, boolean allowed) {

    static Card from(Employee employee, String userId, CredentialHash hash, boolean blocked) {
        return new Card(
                UUID.randomUUID().toString(),
                userId,
                "ErgoFlow #" + employee.writtenNumber(),
                hash,
                false,
                blocked,
                employee.allowed());
    }

    /** Whether kiosks should accept it, given its holder. */
    public boolean worksFor(Person holder) {
        return holder.active() && isUsable();
    }

    /** Whether the card itself is in order. */
    public boolean isUsable() {
        return allowed && !blocked;
    }

    /** This card, given its holder's records. */
    Card decidedBy(List<HeldRecord> records) {
        boolean listed = extra
                || records.stream()
                        .anyMatch(record -> hash.equals(record.cardHash())
                                && record.status().isActive());
        return new Card(id, userId, label, hash, extra, blocked, listed);
    }

    @Override
    public String toString() {
        return "Card[" + id + "]";
    }
}
