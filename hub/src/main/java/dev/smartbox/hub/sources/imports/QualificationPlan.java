package dev.smartbox.hub.sources.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.QualificationDates;
import dev.smartbox.hub.people.qualifications.Qualification;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet of qualifications changes. Making it needs no database.
 *
 * @param problems by the numbers of their rows. Such a row changes nothing
 */
record QualificationPlan(List<Change> changes, Map<Integer, Message> problems) {

    /**
     * One qualification of one person.
     *
     * @param entries the periods that lead from {@code before} to {@code after}, in their order
     */
    record Change(
            List<Integer> rows,
            Person person,
            Qualification kind,
            @Nullable QualificationDates before,
            List<Validity> entries,
            QualificationDates after,
            boolean losesTime) {}

    private record Held(String personId, String qualificationId) {}

    static QualificationPlan of(ImportFile file, NamedPeople people, List<Qualification> kinds, Instant now) {
        Map<String, Qualification> byId = kinds.stream().collect(toMap(Qualification::id, kind -> kind));
        Map<Integer, Message> problems = new HashMap<>();
        Map<Integer, NamedPeople.Candidate> owners = new HashMap<>();
        for (PulledRow row : file.rows()) {
            List<NamedPeople.Candidate> fitting = people.fitting(row);
            if (row.problem() != null) {
                problems.put(row.number(), row.problem());
            } else if (fitting.size() == 1) {
                owners.put(row.number(), fitting.getFirst());
            } else {
                problems.put(row.number(), Message.of(fitting.isEmpty() ? "licences.nobody" : "licences.several"));
            }
        }
        Map<Held, List<SheetPeriod>> written = new LinkedHashMap<>();
        for (SheetPeriod period : file.periods()) {
            NamedPeople.Candidate owner = owners.get(period.row());
            if (owner != null) {
                written.computeIfAbsent(
                                new Held(owner.person().id(), period.qualificationId()), held -> new ArrayList<>())
                        .add(period);
            }
        }
        List<Change> changes = new ArrayList<>();
        written.forEach((held, periods) -> {
            Qualification kind = byId.get(held.qualificationId());
            if (kind == null) {
                periods.forEach(period -> problems.putIfAbsent(period.row(), Message.of("missing.qualification")));
                return;
            }
            try {
                change(requireNonNull(owners.get(periods.getFirst().row())), kind, periods, now)
                        .ifPresent(changes::add);
            } catch (InvalidValue problem) {
                periods.forEach(period -> problems.putIfAbsent(
                        period.row(), Message.of("licences.about", kind.name(), Message.from(problem))));
            }
        });
        refuseTogether(changes, problems);
        return new QualificationPlan(changes, problems);
    }

    /** Rows that give one person the same qualification are all refused if one of them is. */
    private static void refuseTogether(List<Change> changes, Map<Integer, Message> problems) {
        for (int known = -1; known < problems.size(); ) {
            known = problems.size();
            for (Change change : changes) {
                change.rows().stream()
                        .filter(problems::containsKey)
                        .findFirst()
                        .ifPresent(refused -> change.rows()
                                .forEach(row -> problems.putIfAbsent(row, Message.of("import.person-twice", refused))));
            }
        }
        changes.removeIf(change -> problems.containsKey(change.rows().getFirst()));
    }

    private static Optional<Change> change(
            NamedPeople.Candidate owner, Qualification kind, List<SheetPeriod> periods, Instant now) {
        QualificationDates before = owner.dates().get(kind.id());
        QualificationDates after = before;
        List<Validity> entries = new ArrayList<>();
        for (SheetPeriod period : counting(periods, now)) {
            Validity entry = period.filledFrom(after, now).orElse(null);
            if (entry != null) {
                entries.add(entry);
                after = QualificationDates.entering(entry, after, now);
            }
        }
        return after == null || after.equals(before)
                ? Optional.empty()
                : Optional.of(new Change(
                        periods.stream().map(SheetPeriod::row).toList(),
                        owner.person(),
                        kind,
                        before,
                        entries,
                        after,
                        before != null && !after.include(before, now)));
    }

    /** Several rows may be a history of renewals. Then the last that has started counts, and one that starts later. */
    private static List<SheetPeriod> counting(List<SheetPeriod> periods, Instant now) {
        List<SheetPeriod> history = periods.stream()
                .collect(toMap(SheetPeriod::cells, period -> period, (first, same) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparing(SheetPeriod::from, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList();
        for (int at = 1; at < history.size(); at++) {
            SheetPeriod earlier = history.get(at - 1);
            if (earlier.startsAfter(now) || !history.get(at).renews(earlier)) {
                throw new InvalidValue(
                        "licences.disagree", earlier.row(), history.get(at).row());
            }
        }
        return history.subList(
                Math.max(0, history.size() - (history.getLast().startsAfter(now) ? 2 : 1)), history.size());
    }
}
