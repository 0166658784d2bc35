package dev.smartbox.hub.privacy;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.audit.Subject;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.events.Events;
import dev.smartbox.hub.machines.Machine;
import dev.smartbox.hub.machines.Machines;
import dev.smartbox.hub.mirror.Mirror;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.UserView;
import dev.smartbox.hub.sync.RunChange;
import dev.smartbox.hub.sync.RunStore;
import dev.smartbox.hub.web.Actor;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Finds the person behind a request, and gathers what is held on them. */
public final class Dossiers {
    private final Database database;
    private final Mirror mirror;
    private final People people;
    private final Machines machines;
    private final Events events;
    private final Audit audit;
    private final Clock clock;

    public Dossiers(
            Database database,
            Mirror mirror,
            People people,
            Machines machines,
            Events events,
            Audit audit,
            Clock clock) {
        this.database = database;
        this.mirror = mirror;
        this.people = people;
        this.machines = machines;
        this.events = events;
        this.audit = audit;
        this.clock = clock;
    }

    public Dossier export(Actor admin, Whom whom) {
        DataSubject subject = database.read(whom::find);
        Optional<Person> person = Optional.ofNullable(subject.person());
        Optional<People.Details> details = person.map(user -> people.details(user.id()));
        database.change(tx -> audit.record(
                tx, admin, "user.export", person.map(Person::subject).orElse(Subject.named("")), ""));

        return new Dossier(
                clock.instant(),
                details.map(UserView::inFull).orElse(null),
                subject.mirrored(),
                subject.number().map(mirror::memberships).orElse(List.of()),
                person.map(this::kiosksNaming).orElse(List.of()),
                database.read(tx -> runChanges(tx, subject)),
                person.map(user -> audit.concerning(user.id())).orElse(List.of()),
                details.map(events::concerning).orElse(List.of()));
    }

    private static List<RunChange> runChanges(Tx tx, DataSubject subject) {
        return subject.number()
                .map(number -> RunStore.changesOf(tx, number))
                .orElseGet(() -> RunStore.changesOfFormerHolder(
                        tx, requireNonNull(subject.person()).id()));
    }

    private List<String> kiosksNaming(Person person) {
        return machines.all().stream()
                .filter(kiosk -> kiosk.names(person))
                .map(Machine::name)
                .toList();
    }
}
