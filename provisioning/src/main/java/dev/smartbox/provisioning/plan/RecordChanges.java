package dev.smartbox.provisioning.plan;

import static java.util.Objects.requireNonNull;

import dev.smartbox.provisioning.plan.MirrorState.MirrorStatus;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what differs between a listed record and the stored one. Where several things do, it names the one that matters most. */
final class RecordChanges {
    private RecordChanges() {}

    static Optional<PersonUpdate> of(HolderMatcher.Matched matched, MirrorState present, Instant now) {
        Employee employee = matched.employee();
        MirrorState.Person known = present.people().get(employee.key());
        KnownPerson holder = present.holderOf(employee.key()).orElse(null);
        boolean stays = matched.match() instanceof HolderMatch.Unchanged;
        boolean changesHands = known != null && (holder == null ? matched.name() == NameChange.OTHER : !stays);
        String formerName = known == null || changesHands || known.name().equals(employee.name()) ? "" : known.name();
        RunNote loss = changesHands
                        && holder != null
                        && requireNonNull(known).standing().isActive()
                ? new RunNote(ChangeKind.NUMBER_LOST, employee.key(), holder.name(), "", null, holder.id(), 0)
                : null;
        Optional<ChangeKind> kind = switch (matched.match()) {
            case HolderMatch.Linked linked ->
                Optional.of(employee.allowed() ? ChangeKind.LINKED : ChangeKind.LINKED_SWITCHED_OFF);
            case HolderMatch.ById byId -> Optional.of(ChangeKind.NUMBER_ADDED);
            case HolderMatch.Returned returned -> Optional.of(ChangeKind.NUMBER_RETURNED);
            case HolderMatch.NewPerson person ->
                holder != null
                        ? Optional.of(ChangeKind.NEW_HOLDER)
                        : change(employee, known, now).or(() -> Optional.of(ChangeKind.ADDED));
            case HolderMatch.Unchanged unchanged ->
                change(employee, known, now)
                        .or(() -> Optional.of(ChangeKind.IDENTIFIED)
                                .filter(identified -> holder != null
                                        && !employee.upstreamId().isEmpty()
                                        && !present.ids().has(holder.id(), employee.upstreamId())));
        };
        return kind.map(found -> new PersonUpdate(found, employee, matched.match(), formerName, changesHands, loss));
    }

    private static Optional<ChangeKind> change(Employee employee, MirrorState.@Nullable Person known, Instant now) {
        if (known == null) {
            return Optional.of(employee.allowed() ? ChangeKind.ADDED : ChangeKind.ADDED_SWITCHED_OFF);
        }
        if (employee.allowed() != known.standing().isActive()) {
            return Optional.of(employee.allowed() ? ChangeKind.REACTIVATED : ChangeKind.SWITCHED_OFF);
        }
        if (known.terms().losesCardTo(employee.terms().cards())) {
            return Optional.of(ChangeKind.CARD_REPLACED);
        }
        if (!employee.name().equals(known.name())) {
            return Optional.of(ChangeKind.RENAMED);
        }
        if (known.standing() == MirrorStatus.HELD || known.standing() == MirrorStatus.LEFT) {
            return Optional.of(ChangeKind.RETURNED);
        }
        return changeOfTerms(employee, known).or(() -> changeOfCard(employee, known, now));
    }

    private static Optional<ChangeKind> changeOfTerms(Employee employee, MirrorState.Person known) {
        RecordTerms terms = employee.terms();
        if (terms.losesCardTo(known.terms().cards())) {
            return Optional.of(ChangeKind.CARD_ADDED);
        }
        if (!terms.dates().equals(known.terms().dates())) {
            return Optional.of(ChangeKind.DATES_CHANGED);
        }
        return Optional.of(ChangeKind.RENUMBERED)
                .filter(kind -> !employee.key().ofErgoFlow()
                        && !employee.writtenNumber().equals(known.writtenNumber()));
    }

    private static Optional<ChangeKind> changeOfCard(Employee employee, MirrorState.Person known, Instant now) {
        // Whether the card is free by now depends on its holder, so the run settles that as it applies the plan.
        if (known.cardless() && employee.isAllowedAt(now)) {
            return Optional.of(ChangeKind.CARD_TAKEN);
        }
        boolean respelled = !employee.spellings().equals(known.spellings())
                || !Set.copyOf(employee.terms().cards())
                        .equals(Set.copyOf(known.terms().cards()));
        return Optional.of(ChangeKind.RESPELLED).filter(kind -> employee.allowed() && respelled);
    }
}
