package dev.smartbox.hub.sync;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.mirror.EmployeeStore;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.ergoflow.ErgoFlow;
import dev.smartbox.provisioning.plan.ChangeKind;
import dev.smartbox.provisioning.plan.Guard;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.PersonUpdate;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.Planner;
import dev.smartbox.provisioning.plan.Pull;
import dev.smartbox.provisioning.plan.RunNote;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The first two steps of a run, which are all of a preview. */
record PlannedRun(Plan plan, List<RunNote> leavers, List<RunNote> holdsAndSkips, List<Message> warnings) {

    static PlannedRun pull(Database database, ErgoFlow ergoFlow, Guard guard) {
        MirrorState present = database.read(
                tx -> new MirrorState(EmployeeStore.present(tx), PersonStore.awaitingLink(tx), GroupStore.present(tx)));
        Pull pull = ergoFlow.pull(present.roster());
        Plan plan = Planner.plan(present, pull, guard);

        List<RunNote> holdsAndSkips = Stream.of(
                        plan.people().skips(),
                        plan.groups().skips(),
                        notes(ChangeKind.HELD, plan.people().held(), present))
                .flatMap(List::stream)
                .toList();
        return new PlannedRun(
                plan, notes(ChangeKind.LEFT, plan.people().leavers(), present), holdsAndSkips, pull.warnings());
    }

    private static List<RunNote> notes(ChangeKind outcome, Set<CardNumber> numbers, MirrorState present) {
        return numbers.stream()
                .map(number -> new RunNote(
                        outcome,
                        number,
                        requireNonNull(present.people().get(number)).name(),
                        ""))
                .toList();
    }

    List<PersonUpdate> updates(boolean revoking) {
        return plan.people().updates().stream()
                .filter(update -> update.revokes() == revoking)
                .toList();
    }
}
