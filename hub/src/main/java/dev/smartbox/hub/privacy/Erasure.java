package dev.smartbox.hub.privacy;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.audit.AuditSubject;
import dev.smartbox.hub.auth.Sessions;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.events.EventStore;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.kiosks.KioskRules;
import dev.smartbox.hub.mirror.EmployeeStore;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.hub.mirror.MirrorUser;
import dev.smartbox.hub.mirror.PlanRevision;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.RecordFollower;
import dev.smartbox.hub.sync.RunStore;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.protocol.card.CardNumber;
import java.util.List;
import java.util.stream.Stream;

/**
 * Erases a person in one transaction. Their events and audit rows stay, with nothing left that says whose they were.
 * The reconciler then deletes a Keycloak account whose user is gone.
 */
public final class Erasure {
    private final Database database;
    private final Feed feed;
    private final RecordFollower follower;
    private final KioskRules rules;
    private final Audit audit;

    public Erasure(Database database, Feed feed, RecordFollower follower, KioskRules rules, Audit audit) {
        this.database = database;
        this.feed = feed;
        this.follower = follower;
        this.rules = rules;
        this.audit = audit;
    }

    public void erase(Actor admin, SubjectLookup lookup) {
        database.change(tx -> {
            feed.lock(tx);
            DataSubject subject = lookup.find(tx);
            subject.requireErasable();
            Person person = subject.person();
            audit.record(tx, admin, "user.erase", new AuditSubject(person == null ? "" : person.id(), ""), "");

            for (MirrorUser record : subject.records()) {
                CardNumber number = new CardNumber(record.userNumber());
                EventStore.forgetCards(tx, EmployeeStore.erase(tx, number));
                GroupStore.erase(tx, number);
                RunStore.eraseRecord(tx, number, record.name());
            }
            if (person != null) {
                List<String> ids = Stream.concat(Stream.of(person.id()), PersonStore.aliases(tx, person.id()).stream())
                        .toList();
                rules.removePerson(tx, person.id());
                Sessions.closeAll(tx, person);
                EventStore.forgetCards(tx, follower.erase(tx, person));
                RunStore.erasePerson(tx, person.id());
                for (String id : ids) {
                    EventStore.erase(tx, id);
                    Audit.erase(tx, id);
                }
            }
            PlanRevision.raise(tx);
        });
    }
}
