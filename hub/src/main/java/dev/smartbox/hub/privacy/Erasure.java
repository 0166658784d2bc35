package dev.smartbox.hub.privacy;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.audit.Subject;
import dev.smartbox.hub.auth.Sessions;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.events.EventStore;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.machines.MachineStore;
import dev.smartbox.hub.machines.Machines;
import dev.smartbox.hub.mirror.EmployeeStore;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.Staffing;
import dev.smartbox.hub.sync.RunStore;
import dev.smartbox.hub.web.Actor;

/**
 * Erases a person in one transaction. Their events and audit rows stay, with nothing left that says whose they were.
 * The reconciler then deletes a Keycloak account whose user is gone.
 */
public final class Erasure {
    private final Database database;
    private final Feed feed;
    private final Staffing staffing;
    private final Machines machines;
    private final Audit audit;

    public Erasure(Database database, Feed feed, Staffing staffing, Machines machines, Audit audit) {
        this.database = database;
        this.feed = feed;
        this.staffing = staffing;
        this.machines = machines;
        this.audit = audit;
    }

    public void erase(Actor admin, Whom whom) {
        database.change(tx -> {
            feed.lock(tx);
            DataSubject subject = whom.find(tx);
            subject.requireErasable();
            Person person = subject.person();
            audit.record(tx, admin, "user.erase", new Subject(person == null ? "" : person.id(), ""), "");

            subject.number().ifPresent(number -> {
                EventStore.forgetCards(tx, EmployeeStore.erase(tx, number));
                GroupStore.erase(tx, number);
                RunStore.erase(tx, number, requireNonNull(subject.mirrored()).name());
            });
            if (person != null) {
                // An upload that is under way ends first, and any later one finds the person erased.
                MachineStore.lockAll(tx);
                machines.unname(tx, person);
                Sessions.closeAll(tx, person);
                EventStore.forgetCards(tx, staffing.erase(tx, person));
                EventStore.erase(tx, person.id());
                RunStore.eraseFormerHolder(tx, person.id());
                Audit.erase(tx, person.id());
            }
        });
    }
}
