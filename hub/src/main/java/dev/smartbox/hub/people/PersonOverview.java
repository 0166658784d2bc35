package dev.smartbox.hub.people;

import dev.smartbox.hub.base.text.WrittenNumber;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.RecordDates;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A person as a page or a file shows them. It is never stored.
 *
 * @param person with the dates that the admin's and their records' give together
 * @param stored with only the admin's dates, as the API gives them
 * @param number their employee number, as their list or directory writes it. Empty if they have none
 * @param sourceNames of those that have a record of them, by id
 */
public record PersonOverview(Person person, Person stored, WrittenNumber number, Map<String, String> sourceNames) {
    static PersonOverview of(Person stored, List<HeldRecord> records, Map<String, String> allNames, Instant now) {
        Map<String, String> names = new LinkedHashMap<>();
        stored.sources().forEach(id -> names.put(id, allNames.getOrDefault(id, id)));
        PersonDates dates = allowedPeriod(records, now)
                .map(period -> within(stored.dates(), period, now))
                .orElse(stored.dates());
        return new PersonOverview(
                new Person(
                        stored.id(),
                        stored.email(),
                        stored.name(),
                        stored.role(),
                        stored.source(),
                        stored.sources(),
                        stored.employeeNumber(),
                        stored.upstreamAllows(),
                        stored.blocked(),
                        dates,
                        stored.doubt()),
                stored,
                new WrittenNumber(numberOf(stored, records, now)),
                names);
    }

    /** The text that is shown instead of a source's name, for someone who has no record. */
    public Message whyNoSource() {
        return Message.of(
                person.isFromSource()
                        ? "user.no-record"
                        : person.source() == Person.Source.RESTORED ? "user.restored" : "user.by-hand");
    }

    /** A number that is hidden from the reader matches no record, so it stays hidden. */
    private static String numberOf(Person person, List<HeldRecord> records, Instant now) {
        CardNumber number = person.employeeNumber();
        return HeldRecord.leading(records, now)
                .filter(record -> !record.key().ofErgoFlow() && record.number().equals(Optional.ofNullable(number)))
                .map(HeldRecord::writtenNumber)
                .orElse(number == null ? "" : number.value());
    }

    /** The one that is running, or else the next one, or else the last one. */
    private static Optional<Validity> allowedPeriod(List<HeldRecord> records, Instant now) {
        List<Validity> periods = records.stream()
                .filter(record -> record.status().isActive())
                .map(record -> periodOf(record.dates(), now))
                .sorted(Comparator.comparing(Validity::from, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList();
        return periods.stream()
                .filter(period -> period.covers(now))
                .reduce((first, other) -> new Validity(first.from(), Validity.later(first.until(), other.until())))
                .or(() -> periods.stream()
                        .filter(period -> period.startsAfter(now))
                        .findFirst())
                .or(() -> periods.stream()
                        .max(Comparator.comparing(Validity::until, Comparator.nullsLast(Comparator.naturalOrder()))));
    }

    private static Validity periodOf(RecordDates dates, Instant now) {
        Validity running = dates.running();
        Validity next = dates.next();
        if (next == null || dates.passesOn()) {
            return new Validity(running.from(), dates.lastEnd());
        }
        if (running.hasEndedBy(now) || !next.startsAfter(now)) {
            return next;
        }
        return new Validity(running.from(), dates.endAfter(now));
    }

    private static PersonDates within(PersonDates own, Validity period, Instant now) {
        Instant from = own.from();
        return new PersonDates(
                        from == null || period.startsAfter(from) ? period.from() : from,
                        Validity.earlier(own.until(), period.until()),
                        own.phase())
                .at(now);
    }
}
