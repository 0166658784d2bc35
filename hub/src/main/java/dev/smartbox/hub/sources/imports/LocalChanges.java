package dev.smartbox.hub.sources.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.ExtraCard;
import dev.smartbox.hub.people.NewTime;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonChange;
import dev.smartbox.hub.people.PersonDates;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.Guard;
import dev.smartbox.provisioning.plan.HolderMatch;
import dev.smartbox.provisioning.plan.NameChange;
import dev.smartbox.provisioning.plan.Names;
import dev.smartbox.provisioning.plan.PersonUpdate;
import dev.smartbox.provisioning.plan.Planner;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RowClashes;
import dev.smartbox.provisioning.plan.RowPull;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The planner says whose each row is, and this turns the rows into changes of local people. They have no record, so a
 * row changes the person themselves, and an empty cell changes nothing.
 */
final class LocalChanges {
    private final LocalPeople state;
    private final Instant now;
    private final Map<RecordKey, PersonUpdate> updates;
    private final Map<String, List<PulledRow>> rowsOfPerson = new HashMap<>();

    private LocalChanges(List<PulledRow> rows, LocalPeople state, Instant now) {
        this.state = state;
        this.now = now;
        RowPull pull = new RowPull(LocalPeople.AS_SOURCE, rows, Map.of(), RowPull.Scope.PART, List.of());
        updates = Planner.plan(state.forPlanner(), pull, Guard.DEFAULT, now).people().updates().stream()
                .collect(toMap(update -> update.employee().key(), update -> update));
        rows.stream()
                .filter(row -> row.problem() == null)
                .forEach(row -> known(row)
                        .ifPresent(person -> rowsOfPerson
                                .computeIfAbsent(person.id(), id -> new ArrayList<>())
                                .add(row)));
    }

    /** The rows' groups are keys. */
    static List<ImportStep> of(List<PulledRow> rows, LocalPeople state, Instant now) {
        List<PulledRow> checked = RowClashes.anywhere(rows, LocalPeople.AS_SOURCE);
        return checked.stream().map(new LocalChanges(checked, state, now)::step).toList();
    }

    private PersonUpdate updateOf(PulledRow row) {
        return requireNonNull(updates.get(row.keyIn(LocalPeople.AS_SOURCE).orElseThrow()));
    }

    /** An admin sends the file, so someone of the same name and card needs no question. */
    private Optional<Person> known(PulledRow row) {
        String id = switch (updateOf(row).match()) {
            case HolderMatch.Linked(String linked) -> linked;
            case HolderMatch.NewPerson person -> person.sameCard();
            default -> null;
        };
        return Optional.ofNullable(id).map(state::person);
    }

    private ImportStep step(PulledRow row) {
        if (row.problem() != null) {
            return new ImportStep.Refuse(row, row.problem());
        }
        try {
            return write(row, known(row).orElse(null));
        } catch (InvalidValue | Refusal problem) {
            return new ImportStep.Refuse(row, Message.from(problem));
        }
    }

    private ImportStep write(PulledRow row, @Nullable Person before) {
        requireLocal(row, before);
        if (before != null) {
            requireOneRow(row, before);
        }
        Person replaces = CardNumber.parse(row.employeeNumber())
                .map(number -> state.forPlanner().manual().get(RecordKey.byNumber(LocalPeople.AS_SOURCE, number)))
                .filter(holder -> before == null || !holder.id().equals(before.id()))
                .map(holder -> state.person(holder.id()))
                .orElse(null);
        PersonDates stored = before == null ? PersonDates.UNLIMITED : before.dates();
        Instant end = row.period().until();
        PersonChange change = new PersonChange(
                null,
                before == null || NameChange.between(before.name().value(), row.name()) == NameChange.SAME
                        ? row.name()
                        : null,
                null,
                row.employeeNumber().isEmpty() ? null : row.employeeNumber(),
                null,
                newTime(row.period().from(), stored.from()),
                ImportParser.NO_END.equals(end) ? new NewTime(null) : newTime(end, stored.until()));
        Person after = before == null ? change.newPerson() : change.applyTo(before);

        boolean givesCard = !row.cards().isEmpty()
                && state.cardsIn(row)
                        .noneMatch(card -> card.userId().equals(after.id()) && (card.blocked() || !card.hasRunOut()));
        List<String> present = state.groupKeysOf().getOrDefault(after.id(), List.of());
        return new ImportStep.Write(
                row,
                before,
                after,
                replaces,
                givesCard,
                givesCard ? requireFree(row, after) : List.of(),
                row.groups().stream().filter(key -> !present.contains(key)).toList(),
                present.stream()
                        .filter(key -> !row.groups().isEmpty() && !row.groups().contains(key))
                        .toList());
    }

    private void requireLocal(PulledRow row, @Nullable Person before) {
        Optional<CardNumber> number = CardNumber.parse(row.employeeNumber());
        if ((before != null && before.source() == Person.Source.ERGOFLOW)
                || number.filter(state.ownedNumbers()::contains).isPresent()) {
            throw new InvalidValue("import.from-ergoflow");
        }
        if (before == null
                ? number.map(state.listed()::get).orElse(List.of()).stream()
                        .anyMatch(person -> Names.same(person.name().value(), row.name()))
                : before.isFromSource()) {
            throw new InvalidValue("import.from-source");
        }
    }

    /** Both rows are refused, because either may be the wrong one. */
    private void requireOneRow(PulledRow row, Person person) {
        rowsOfPerson.getOrDefault(person.id(), List.of()).stream()
                .filter(other -> other.number() != row.number())
                .findFirst()
                .ifPresent(other -> {
                    throw new InvalidValue("import.person-twice", other.number());
                });
    }

    private List<Card> requireFree(PulledRow row, Person taker) {
        taker.requireNoDoubt();
        if (state.cardsOf().getOrDefault(taker.id(), List.of()).size() >= ExtraCard.MAX_PER_PERSON) {
            throw Refusal.conflict("too_many_cards", ExtraCard.MAX_PER_PERSON);
        }
        List<Card> held = state.cardsIn(row).toList();
        for (Card card : held) {
            Person holder = state.holderOf(card);
            if (!card.isFreeToGive(holder) || (!card.hasRunOut() && isExtended(holder))) {
                throw Refusal.conflict("card_taken", holder.name());
            }
        }
        return held;
    }

    private boolean isExtended(Person person) {
        return rowsOfPerson.getOrDefault(person.id(), List.of()).stream()
                .anyMatch(row -> row.period().until() != null && !row.period().hasEndedBy(now));
    }

    /** A file has whole seconds, and a stored time may have more. */
    private static @Nullable NewTime newTime(@Nullable Instant written, @Nullable Instant stored) {
        return written == null
                        || (stored != null
                                && stored.truncatedTo(ChronoUnit.SECONDS).equals(written))
                ? null
                : new NewTime(written);
    }
}
