package dev.smartbox.hub.sync;

import dev.smartbox.provisioning.plan.GroupChange;
import dev.smartbox.provisioning.plan.Note;
import dev.smartbox.provisioning.plan.Outcome;
import dev.smartbox.provisioning.plan.Plan;
import java.util.List;

/** What a run did, or what a preview would do. The totals count all that upstream lists. */
public record Counts(
        int usersAdded,
        int usersUpdated,
        int usersDeactivated,
        int usersHeld,
        int usersSkipped,
        int usersTotal,
        int groupsAdded,
        int groupsUpdated,
        int groupsSkipped,
        int groupsTotal,
        int cardsHashed) {

    static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    static Counts totalsOf(Plan plan) {
        return new Counts(
                0, 0, 0, 0, 0, plan.people().total(), 0, 0, 0, plan.groups().total(), 0);
    }

    Counts plus(List<Note> notes) {
        return new Counts(
                usersAdded + count(notes, Outcome.Tally.ADDED),
                usersUpdated + count(notes, Outcome.Tally.UPDATED),
                usersDeactivated + count(notes, Outcome.Tally.DEACTIVATED),
                usersHeld + count(notes, Outcome.Tally.HELD),
                usersSkipped + count(notes, Outcome.Tally.SKIPPED),
                usersTotal,
                groupsAdded,
                groupsUpdated,
                groupsSkipped + count(notes, Outcome.Tally.GROUP_SKIPPED),
                groupsTotal,
                cardsHashed);
    }

    Counts plusGroups(List<GroupChange> changes) {
        int added = (int) changes.stream()
                .filter(change -> change.kind() == GroupChange.Kind.ADDED)
                .count();
        return new Counts(
                usersAdded,
                usersUpdated,
                usersDeactivated,
                usersHeld,
                usersSkipped,
                usersTotal,
                groupsAdded + added,
                groupsUpdated + changes.size() - added,
                groupsSkipped,
                groupsTotal,
                cardsHashed);
    }

    Counts plusHashes(int hashes) {
        return new Counts(
                usersAdded,
                usersUpdated,
                usersDeactivated,
                usersHeld,
                usersSkipped,
                usersTotal,
                groupsAdded,
                groupsUpdated,
                groupsSkipped,
                groupsTotal,
                cardsHashed + hashes);
    }

    boolean hasSkips() {
        return usersHeld + usersSkipped + groupsSkipped > 0;
    }

    private static int count(List<Note> notes, Outcome.Tally tally) {
        return (int)
                notes.stream().filter(note -> note.outcome().tally() == tally).count();
    }
}
