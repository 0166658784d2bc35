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

    static Counts ofNotes(List<Note> notes) {
        return new Counts(
                count(notes, Outcome.Tally.ADDED),
                count(notes, Outcome.Tally.UPDATED),
                count(notes, Outcome.Tally.DEACTIVATED),
                count(notes, Outcome.Tally.HELD),
                count(notes, Outcome.Tally.SKIPPED),
                0,
                0,
                0,
                count(notes, Outcome.Tally.GROUP_SKIPPED),
                0,
                0);
    }

    static Counts ofGroups(List<GroupChange> changes) {
        int added = (int) changes.stream()
                .filter(change -> change.kind() == GroupChange.Kind.ADDED)
                .count();
        return new Counts(0, 0, 0, 0, 0, 0, added, changes.size() - added, 0, 0, 0);
    }

    static Counts ofHashes(int hashes) {
        return new Counts(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, hashes);
    }

    Counts plus(Counts more) {
        return new Counts(
                usersAdded + more.usersAdded,
                usersUpdated + more.usersUpdated,
                usersDeactivated + more.usersDeactivated,
                usersHeld + more.usersHeld,
                usersSkipped + more.usersSkipped,
                usersTotal + more.usersTotal,
                groupsAdded + more.groupsAdded,
                groupsUpdated + more.groupsUpdated,
                groupsSkipped + more.groupsSkipped,
                groupsTotal + more.groupsTotal,
                cardsHashed + more.cardsHashed);
    }

    boolean hasSkips() {
        return usersHeld + usersSkipped + groupsSkipped > 0;
    }

    private static int count(List<Note> notes, Outcome.Tally tally) {
        return (int)
                notes.stream().filter(note -> note.outcome().tally() == tally).count();
    }
}
