package dev.smartbox.provisioning.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A listed record whose mirror row, person or card must be brought in line with the pull.
 *
 * @param changesHands whether the number was someone else's until now
 * @param loss the note for the person who loses a card that worked
 */
public record PersonUpdate(
        ChangeKind kind,
        Employee employee,
        HolderMatch match,
        String formerName,
        boolean changesHands,
        @Nullable RunNote loss) {

    /** Whether it takes something away, from this person or from the card's former holder. */
    public boolean revokes() {
        return !employee.allowed() || changesHands;
    }

    /** Each names one person, so that each person's history can be exported and erased alone. */
    public List<RunNote> notes() {
        RunNote own = new RunNote(kind, employee.number(), employee.name(), formerName);
        return loss == null ? List.of(own) : List.of(loss, own);
    }
}
