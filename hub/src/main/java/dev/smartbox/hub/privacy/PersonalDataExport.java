package dev.smartbox.hub.privacy;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.audit.AuditSubject;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.events.Events;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.mirror.Mirror;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonView;
import dev.smartbox.hub.sync.RunChange;
import dev.smartbox.hub.sync.RunStore;
import dev.smartbox.hub.web.Actor;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Finds the person behind a request, and gathers what is held on them. */
public final class PersonalDataExport {
    private final Database database;
    private final Mirror mirror;
    private final People people;
    private final Kiosks kiosks;
    private final Events events;
    private final Audit audit;
    private final Clock clock;

    public PersonalDataExport(
            Database database, Mirror mirror, People people, Kiosks kiosks, Events events, Audit audit, Clock clock) {
        this.database = database;
        this.mirror = mirror;
        this.people = people;
        this.kiosks = kiosks;
        this.events = events;
        this.audit = audit;
        this.clock = clock;
    }

    public PersonalData export(Actor admin, SubjectLookup lookup) {
        DataSubject subject = database.read(lookup::find);
        Optional<Person> person = Optional.ofNullable(subject.person());
        Optional<People.Details> details = person.map(user -> people.details(user.id()));
        database.change(tx -> audit.record(
                tx, admin, "user.export", person.map(Person::subject).orElse(AuditSubject.named("")), ""));

        return new PersonalData(
                clock.instant(),
                details.map(PersonView::inFull).orElse(null),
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
        return kiosks.all().stream()
                .filter(kiosk -> kiosk.names(person))
                .map(Kiosk::name)
                .toList();
    }
}
