package dev.smartbox.hub.sync;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.db.Batches;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.mirror.EmployeeStore;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.hub.mirror.MirroredEmployee;
import dev.smartbox.hub.people.Staffing;
import dev.smartbox.hub.site.Site;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.Note;
import dev.smartbox.provisioning.plan.Outcome;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.Update;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The third step of a run. What takes access away goes first; the rest goes in batches, so cards work early. */
public final class Applier {
    private final Database database;
    private final Site site;
    private final Staffing staffing;

    public Applier(Database database, Site site, Staffing staffing) {
        this.database = database;
        this.site = site;
        this.staffing = staffing;
    }

    void apply(Planned planned, Ledger ledger, Instant pulledAt) {
        Plan plan = planned.plan();
        ledger.open(plan);
        ledger.commit(0, tx -> {
            EmployeeStore.see(tx, plan.people(), pulledAt);
            return planned.holdsAndSkips();
        });

        for (List<Note> leavers : Batches.of(planned.leavers())) {
            ledger.commit(leavers.size(), tx -> {
                dismiss(
                        tx,
                        leavers.stream()
                                .map(note -> requireNonNull(note.number()))
                                .toList(),
                        pulledAt);
                return leavers;
            });
        }
        Regrouping groups = new Regrouping(plan.groups(), pulledAt);
        groups.saveGroups(ledger);
        update(planned.updates(true), groups, ledger, pulledAt);
        for (List<CardNumber> batch : Batches.of(groups.waiting())) {
            ledger.commit(tx -> {
                groups.move(tx, batch);
                staffing.regroup(tx, batch);
            });
        }
        ledger.commit(tx -> GroupStore.see(tx, plan.groups(), pulledAt));
        update(planned.updates(false), groups, ledger, pulledAt);
    }

    void dismiss(Tx tx, List<CardNumber> batch, Instant at) {
        EmployeeStore.markLeft(tx, batch, at);
        staffing.dismiss(tx, batch);
    }

    private void update(List<Update> updates, Regrouping groups, Ledger ledger, Instant pulledAt) {
        if (updates.isEmpty()) {
            return;
        }
        Map<CardNumber, Update> byNumber =
                updates.stream().collect(toMap(update -> update.employee().number(), update -> update));
        List<MirroredEmployee> employees = database.read(tx ->
                EmployeeStore.recall(tx, updates.stream().map(Update::employee).toList()));

        try (Hashing hashing = new Hashing(site.salt(), employees)) {
            while (hashing.hasMore()) {
                List<MirroredEmployee> batch = hashing.nextBatch();
                ledger.hashed(hashing.takeCount());
                ledger.commit(batch.size(), tx -> {
                    List<CardNumber> numbers =
                            batch.stream().map(row -> row.employee().number()).toList();
                    EmployeeStore.save(tx, batch, pulledAt);
                    groups.move(tx, numbers);
                    Set<CardNumber> taken = staffing.follow(tx, batch);
                    return numbers.stream()
                            .flatMap(number -> notes(requireNonNull(byNumber.get(number)), taken.contains(number)))
                            .toList();
                });
            }
        }
    }

    /** The plan could not know whether the card was free. */
    private static Stream<Note> notes(Update update, boolean cardTaken) {
        Note card = new Update(cardTaken ? Outcome.CARD_TAKEN : Outcome.CARD_GIVEN, update.employee(), "").note();
        if (update.outcome() == Outcome.CARD_TAKEN) {
            return Stream.of(card);
        }
        return cardTaken ? Stream.of(update.note(), card) : Stream.of(update.note());
    }
}
