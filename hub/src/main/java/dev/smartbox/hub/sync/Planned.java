package dev.smartbox.hub.sync;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.mirror.EmployeeStore;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.ergoflow.ErgoFlow;
import dev.smartbox.provisioning.plan.Guard;
import dev.smartbox.provisioning.plan.Note;
import dev.smartbox.provisioning.plan.Outcome;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.Planner;
import dev.smartbox.provisioning.plan.Present;
import dev.smartbox.provisioning.plan.Pull;
import dev.smartbox.provisioning.plan.Update;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The first two steps of a run, which are all of a preview. */
record Planned(Plan plan, List<Note> leavers, List<Note> holdsAndSkips, List<String> warnings) {

    static Planned pull(Database database, ErgoFlow ergoFlow, Guard guard) {
        Present present = database.read(
                tx -> new Present(EmployeeStore.present(tx), PersonStore.awaitingLink(tx), GroupStore.present(tx)));
        Pull pull = ergoFlow.pull(present.roster());
        Plan plan = Planner.plan(present, pull, guard);

        List<Note> holdsAndSkips = Stream.of(
                        plan.people().skips(),
                        plan.groups().skips(),
                        notes(Outcome.HELD, plan.people().held(), present))
                .flatMap(List::stream)
                .toList();
        return new Planned(plan, notes(Outcome.LEFT, plan.people().leavers(), present), holdsAndSkips, pull.warnings());
    }

    private static List<Note> notes(Outcome outcome, Set<CardNumber> numbers, Present present) {
        return numbers.stream()
                .map(number -> new Note(
                        outcome,
                        number,
                        requireNonNull(present.people().get(number)).name(),
                        ""))
                .toList();
    }

    List<Update> updates(boolean revoking) {
        return plan.people().updates().stream()
                .filter(update -> update.revokes() == revoking)
                .toList();
    }
}
