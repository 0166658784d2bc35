package dev.smartbox.hub.privacy;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.events.EventStore;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.sync.RunStore;
import dev.smartbox.protocol.card.CardNumber;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A reissued card keeps its user id, but the history behind that id is someone else's. */
public final class FormerHolder {
    private FormerHolder() {}

    /**
     * Moves what was recorded under each earlier name to a blocked person of that name, who has no card. There it is out
     * of the new holder's profile, and can still be exported and erased.
     */
    public static void takeHistory(Tx tx, Person holder) {
        CardNumber number = requireNonNull(holder.employeeNumber());
        String doubtedName = requireNonNull(holder.doubtedName());

        Set<String> names = new TreeSet<>(Set.of(doubtedName));
        names.addAll(EventStore.namesOf(tx, holder.id()));
        names.addAll(Audit.namesOf(tx, holder.id()));
        names.addAll(RunStore.namesOf(tx, number));
        names.removeIf(name -> name.isEmpty() || name.equals(holder.name()));

        for (String name : names) {
            Person former = Person.formerHolder(name);
            PersonStore.insert(tx, List.of(former));
            EventStore.handOver(tx, holder.id(), former.subject());
            RunStore.handOver(tx, number, former.subject());
            Audit.handOver(tx, holder.id(), former.subject());
            if (name.equals(doubtedName)) {
                Audit.handOverActions(tx, holder.id(), former.id());
            }
        }
    }
}
