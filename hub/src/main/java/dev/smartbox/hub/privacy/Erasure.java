package dev.smartbox.hub.privacy;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.audit.AuditSubject;
import dev.smartbox.hub.auth.Sessions;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.events.EventStore;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.kiosks.KioskStore;
import dev.smartbox.hub.kiosks.Kiosks;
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
    private final Kiosks kiosks;
    private final Audit audit;

    public Erasure(Database database, Feed feed, Staffing staffing, Kiosks kiosks, Audit audit) {
        this.database = database;
        this.feed = feed;
        this.staffing = staffing;
        this.kiosks = kiosks;
        this.audit = audit;
    }

    public void erase(Actor admin, SubjectLookup lookup) {
        database.change(tx -> {
            feed.lock(tx);
            DataSubject subject = lookup.find(tx);
            subject.requireErasable();
            Person person = subject.person();
            audit.record(tx, admin, "user.erase", new AuditSubject(person == null ? "" : person.id(), ""), "");

            subject.number().ifPresent(number -> {
                EventStore.forgetCards(tx, EmployeeStore.erase(tx, number));
                GroupStore.erase(tx, number);
                RunStore.erase(tx, number, requireNonNull(subject.mirrored()).name());
            });
            if (person != null) {
                // An upload that is under way ends first, and any later one finds the person erased.
                KioskStore.lockAll(tx);
                kiosks.unname(tx, person);
                Sessions.closeAll(tx, person);
                EventStore.forgetCards(tx, staffing.erase(tx, person));
                EventStore.erase(tx, person.id());
                RunStore.eraseFormerHolder(tx, person.id());
                Audit.erase(tx, person.id());
            }
        });
    }
}
