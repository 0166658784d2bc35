package dev.smartbox.hub.mirror;

import dev.smartbox.hub.db.Row;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.MirrorState;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A row of the mirror that belongs to a person. */
public record HeldRecord(
        CardNumber number,
        String writtenNumber,
        String name,
        MirrorState.MirrorStatus status,
        @Nullable CredentialHash cardHash,
        String personId,
        Instant heldSince) {

    /** The record that gives a person their name and address comes last. */
    public static final Comparator<HeldRecord> LEADING_LAST = Comparator.comparing(
                    (HeldRecord record) -> record.status().isActive())
            .thenComparing(record -> record.status() == MirrorState.MirrorStatus.ALLOWED)
            .thenComparing(HeldRecord::heldSince)
            .thenComparing(HeldRecord::number);

    static HeldRecord read(Row row) {
        String hash = row.textOrNull("card_hash");
        return new HeldRecord(
                new CardNumber(row.text("user_number")),
                row.text("written_number"),
                row.text("name"),
                MirrorState.MirrorStatus.valueOf(row.text("standing")),
                hash == null ? null : new CredentialHash(hash),
                row.text("user_id"),
                row.time("held_since"));
    }

    /** Listed with {@code allowLogin=1}. A held record still works, but counts as having left. */
    public boolean isPresent() {
        return status == MirrorState.MirrorStatus.ALLOWED;
    }

    @Override
    public String toString() {
        return "HeldRecord[" + personId + "]";
    }
}
