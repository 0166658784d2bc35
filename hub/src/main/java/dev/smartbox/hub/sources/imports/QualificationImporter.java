package dev.smartbox.hub.sources.imports;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.people.HolderStore;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.QualificationDates;
import dev.smartbox.hub.people.qualifications.Qualification;
import dev.smartbox.hub.people.qualifications.QualificationHolders;
import dev.smartbox.hub.people.qualifications.QualificationStore;
import dev.smartbox.hub.people.stops.NoteStore;
import java.nio.charset.Charset;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;

/** Previews a sheet of qualifications, or writes it. */
public record QualificationImporter(
        Database database,
        Site site,
        FileIntake intake,
        ImportBatches batches,
        QualificationHolders holders,
        Clock clock) {

    private record Planned(List<QualificationPlan.Change> changes, QualificationImport outcome) {}

    public FileIntake.Upload read(byte[] file, Charset charset) {
        return intake.readQualifications(file, charset);
    }

    public QualificationImport preview(ImportFile file) {
        return plan(file).outcome();
    }

    /** Does what the preview with this tag showed, without its refused rows. */
    public FileJobs.Done confirm(Actor actor, ImportFile file, String tag) {
        QualificationImport outcome =
                apply(actor, file, planned -> planned.tag().equals(tag));
        ImportBatches.requireAsPlanned(outcome.tag().equals(tag));
        return FileJobs.Done.of(outcome.result());
    }

    /** Writes only if the plan passes {@code accepted}. */
    QualificationImport apply(Actor actor, ImportFile file, Predicate<QualificationImport> accepted) {
        Planned planned = plan(file);
        if (accepted.test(planned.outcome())) {
            batches.write(
                    actor,
                    "qualification.import",
                    planned.outcome().result(),
                    Batches.ofPeople(planned.changes().stream()
                            .sorted(Comparator.comparing(
                                    change -> change.person().id()))
                            .toList()),
                    (tx, batch) -> write(tx, actor, batch));
        }
        return planned.outcome();
    }

    /** It stops at anyone who was changed after the plan was made, so that it never undoes what it has not shown. */
    private void write(Tx tx, Actor actor, List<QualificationPlan.Change> batch) {
        Set<String> ids = batch.stream().map(change -> change.person().id()).collect(toSet());
        Map<String, SortedMap<String, QualificationDates>> stored = HolderStore.ofPeople(tx, ids);
        ImportBatches.requireAsPlanned(PersonStore.byIds(tx, ids).size() == ids.size());
        Set<String> kinds =
                QualificationStore.all(tx).stream().map(Qualification::id).collect(toSet());
        List<QualificationHolders.Entry> entries = new ArrayList<>();
        for (QualificationPlan.Change change : batch) {
            QualificationDates present = stored.getOrDefault(change.person().id(), Collections.emptySortedMap())
                    .get(change.kind().id());
            if (change.after().equals(present)) {
                continue;
            }
            ImportBatches.requireAsPlanned(Objects.equals(change.before(), present)
                    && kinds.contains(change.kind().id()));
            change.entries()
                    .forEach(period ->
                            entries.add(new QualificationHolders.Entry(change.person(), change.kind(), period)));
        }
        holders.write(tx, actor, entries);
    }

    private Planned plan(ImportFile file) {
        Instant now = clock.instant();
        return database.read(tx -> {
            QualificationPlan plan =
                    QualificationPlan.of(file, NamedPeople.read(tx, file.rows()), QualificationStore.all(tx), now);
            // If someone lacks a qualification and there is a note about it, then it was withdrawn.
            Set<String> noted = NoteStore.newestTimes(
                            tx,
                            plan.changes().stream()
                                    .map(QualificationImporter::subject)
                                    .toList())
                    .keySet();
            return new Planned(
                    plan.changes(),
                    QualificationImport.of(file, plan, change -> noted.contains(subject(change)), site, now));
        });
    }

    private static String subject(QualificationPlan.Change change) {
        return QualificationHolders.noteSubject(change.person(), change.kind());
    }
}
