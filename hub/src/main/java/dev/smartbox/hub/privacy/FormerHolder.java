package dev.smartbox.hub.privacy;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.events.EventStore;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.sync.RunStore;

/** A reissued card keeps its user id, but the history behind that id is someone else's. */
public final class FormerHolder {
    private FormerHolder() {}

    /** Takes what was recorded under other names out of the person's profile and export. */
    public static void detachHistory(Tx tx, Person person) {
        EventStore.keepOnlyOwn(tx, person);
        Audit.keepOnlyOwn(tx, person.subject());
        RunStore.keepOnlyOwn(tx, requireNonNull(person.employeeNumber()), person.name());
    }
}
