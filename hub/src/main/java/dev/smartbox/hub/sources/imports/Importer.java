package dev.smartbox.hub.sources.imports;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.sources.rows.RowGroups;
import dev.smartbox.hub.sources.rows.RowHashing;
import java.nio.charset.Charset;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Previews an import of people, or writes it. */
public record Importer(Database database, FileIntake intake, ImportBatches batches, LocalWriter writer, Clock clock) {
    private record Planned(List<ImportStep.Write> writes, RowGroups groups, ImportResult result) {}

    /** Reads and hashes a file, and then previews or applies it. It returns when all is done. */
    ImportResult importNow(
            Actor admin, byte[] bytes, Charset charset, boolean onlyPreview, Predicate<ImportResult> accepted) {
        Planned planned = plan(intake.readImport(bytes, charset).hash(RowHashing.Progress.NONE));
        if (!onlyPreview && accepted.test(planned.result())) {
            write(admin, planned);
        }
        return planned.result();
    }

    public ImportResult preview(ImportFile file) {
        return plan(file).result();
    }

    /** Does what the preview with this tag showed, without its refused rows. */
    public FileJobs.Done confirm(Actor admin, ImportFile file, String tag) {
        Planned planned = plan(file);
        ImportBatches.requireAsPlanned(planned.result().tag().equals(tag));
        write(admin, planned);
        return FileJobs.Done.of(planned.result());
    }

    private void write(Actor admin, Planned planned) {
        batches.write(
                admin,
                "user.import",
                planned.result(),
                inBatches(planned.writes()),
                writer.begin(admin, planned.groups())::write);
    }

    private Planned plan(ImportFile file) {
        return database.read(tx -> {
            RowGroups groups = RowGroups.ofAdmin(tx);
            LocalPeople state = LocalPeople.read(tx, file.rows());
            List<ImportStep> steps = LocalChanges.of(groups.withKeys(file.rows()), state, clock.instant());
            return new Planned(
                    writesAmong(steps),
                    groups,
                    ImportResult.of(steps, state, groups, file.ignoredColumns(), writer.site()));
        });
    }

    /** New people come last, because a question about one of them would keep a card from the person whom it names. */
    private static List<ImportStep.Write> writesAmong(List<ImportStep> steps) {
        return steps.stream()
                .filter(ImportStep.Write.class::isInstance)
                .map(ImportStep.Write.class::cast)
                .filter(step -> !step.changesNothing())
                .sorted(Comparator.comparing((ImportStep.Write step) -> step.before() == null)
                        .thenComparing(step -> step.after().id()))
                .toList();
    }

    /**
     * A new person commits together with the earlier holder of their number. If that one got another number first, a file
     * that is sent again after a crash could not tell whom to ask about.
     */
    private static List<List<ImportStep.Write>> inBatches(List<ImportStep.Write> writes) {
        Map<String, List<ImportStep.Write>> together = new LinkedHashMap<>();
        for (ImportStep.Write step : writes) {
            Person named = step.before() == null && step.replaces() != null ? step.replaces() : step.after();
            together.computeIfAbsent(named.id(), first -> new ArrayList<>()).add(step);
        }
        List<List<ImportStep.Write>> batches = new ArrayList<>();
        together.values().stream()
                .sorted(Comparator.comparing(steps -> steps.getLast().before() == null))
                .forEach(steps -> {
                    if (batches.isEmpty() || batches.getLast().size() + steps.size() > Batches.PEOPLE_UNDER_LOCK) {
                        batches.add(new ArrayList<>());
                    }
                    batches.getLast().addAll(steps);
                });
        return batches;
    }
}
