package dev.smartbox.hub.privacy;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.audit.AuditSubject;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.events.EventStore;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.sync.RunStore;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A reissued card keeps its user id, but the history behind that id is someone else's. */
public final class FormerHolder {
    private FormerHolder() {}

    /**
     * Moves what was recorded of each earlier holder to a blocked person of their name, who has no card. There it is out
     * of the new holder's profile, and can still be exported and erased.
     */
    public static void takeHistory(Tx tx, Person holder) {
        CardNumber number = requireNonNull(holder.employeeNumber());
        String doubtedName = requireNonNull(holder.doubtedName());

        Set<String> names = new LinkedHashSet<>(Set.of(doubtedName));
        names.addAll(EventStore.namesOf(tx, holder.id()));
        names.addAll(Audit.namesOf(tx, holder.id()));
        names.addAll(RunStore.namesOf(tx, number));
        names.removeIf(name -> !Names.suggestAnotherPerson(name, holder.name()));

        List<Person> added = new ArrayList<>();
        List<AuditSubject> formerHolders = names.stream()
                .map(name -> new AuditSubject(findOrAdd(tx, added, name).id(), name))
                .toList();

        RunStore.handOver(tx, number, formerHolders);
        for (AuditSubject former : formerHolders) {
            EventStore.handOver(tx, holder.id(), former);
            Audit.handOver(tx, holder.id(), former);
            if (former.name().equals(doubtedName)) {
                Audit.handOverActions(tx, holder.id(), former.id());
            }
        }
    }

    /** Spellings that a sync takes for one person are one person here too. */
    private static Person findOrAdd(Tx tx, List<Person> known, String name) {
        return known.stream()
                .filter(person -> !Names.suggestAnotherPerson(person.name(), name))
                .findFirst()
                .orElseGet(() -> {
                    Person added = Person.formerHolder(name);
                    PersonStore.insert(tx, List.of(added));
                    known.add(added);
                    return added;
                });
    }
}
