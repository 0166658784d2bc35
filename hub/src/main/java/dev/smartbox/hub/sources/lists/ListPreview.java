package dev.smartbox.hub.sources.lists;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.text.WrittenNumber;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.runs.RowRuns;
import dev.smartbox.hub.sources.runs.RunChange;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.provisioning.plan.ChangeKind;
import dev.smartbox.provisioning.plan.PersonUpdate;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RecordTerms;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an upload would do, for an admin.
 *
 * @param stopping soonest first
 * @param changes holds, problems and deactivations before the rest
 */
public record ListPreview(ListResult result, List<Stopping> stopping, List<RunChange> changes) {
    /** Someone whose card would stop working. {@code why} is {@code CARD_REPLACED} if they get another. */
    public record Stopping(String personId, TypedText name, WrittenNumber employeeNumber, ChangeKind why, Instant at) {}

    /** Differs when the hub has changed in a way that makes the upload do something else. */
    public String tag() {
        return Digest.of(Json.write(List.of(result, changes))).hex();
    }

    /** Each has the number that its record will have. */
    static List<RunChange> changes(Tx tx, RowRuns.Outcome outcome) {
        Map<RecordKey, String> written = new HashMap<>();
        Batches.of(outcome.notes().stream()
                        .flatMap(note -> Stream.ofNullable(note.key()))
                        .toList())
                .forEach(batch -> EmployeeStore.holders(tx, batch)
                        .forEach((key, record) -> written.put(key, record.writtenNumber())));
        outcome.plan().people().updates().stream()
                .map(PersonUpdate::employee)
                .forEach(employee -> written.put(employee.key(), employee.writtenNumber()));
        return outcome.notes().stream()
                .map(note -> RunChange.of(note, written.get(note.key())))
                .toList();
    }

    /** Whom a plan stops, if it takes effect at that time. Those who have stopped by now, or whom ErgoFlow allows, are left out. */
    static List<Stopping> stopping(Tx tx, Plan.People plan, Instant now, Instant time) {
        Map<RecordKey, PersonUpdate> updates = plan.updates().stream()
                .collect(toMap(update -> update.employee().key(), update -> update));
        List<Stopping> found = new ArrayList<>();
        for (List<RecordKey> batch : Batches.of(Stream.concat(plan.leavers().stream(), updates.keySet().stream())
                .toList())) {
            List<HeldRecord> records = EmployeeStore.withHolders(tx, batch);
            Set<String> employed =
                    EmployeeStore.ofPeople(
                                    tx,
                                    records.stream().map(HeldRecord::personId).toList())
                            .stream()
                            .filter(record -> record.key().ofErgoFlow() && record.allowsAt(time))
                            .map(HeldRecord::personId)
                            .collect(toSet());
            for (HeldRecord record : records) {
                PersonUpdate update = updates.get(record.key());
                boolean dropped = update == null || update.changesHands();
                if (record.status().isActive()
                        && !record.dates().areOver(now)
                        && !(dropped && employed.contains(record.personId()))) {
                    stopOf(record, update, time).ifPresent(found::add);
                }
            }
        }
        found.sort(Comparator.comparing(Stopping::at)
                .thenComparing(stop -> Select.searchable(stop.name().value())));
        return found;
    }

    private static Optional<Stopping> stopOf(HeldRecord record, @Nullable PersonUpdate update, Instant time) {
        Instant ownEnd = record.dates().lastEnd();
        BiFunction<ChangeKind, Instant, Optional<Stopping>> stop = (why, at) -> Optional.of(new Stopping(
                record.personId(),
                new TypedText(record.name()),
                new WrittenNumber(record.writtenNumber()),
                why,
                requireNonNull(Validity.earlier(ownEnd, at))));
        if (update == null) {
            return stop.apply(ChangeKind.LEFT, time);
        }
        if (update.revokes()) {
            return stop.apply(update.changesHands() ? ChangeKind.NUMBER_LOST : ChangeKind.SWITCHED_OFF, time);
        }
        RecordTerms terms = update.employee().terms();
        Instant end = terms.dates().lastEnd();
        if (end != null && (ownEnd == null || end.isBefore(ownEnd))) {
            return stop.apply(ChangeKind.DATES_CHANGED, end.isAfter(time) ? end : time);
        }
        return record.terms().losesCardTo(terms.cards())
                ? stop.apply(ChangeKind.CARD_REPLACED, time)
                : Optional.empty();
    }
}
