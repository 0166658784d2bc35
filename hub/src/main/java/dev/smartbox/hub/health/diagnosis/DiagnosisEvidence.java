package dev.smartbox.hub.health.diagnosis;

import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.health.diagnosis.DiagnosisChain.AtKiosk;
import dev.smartbox.hub.health.diagnosis.DiagnosisChain.Finding;
import dev.smartbox.hub.health.diagnosis.DiagnosisChain.Stage;
import dev.smartbox.hub.health.diagnosis.DiagnosisChain.Step;
import dev.smartbox.hub.health.diagnosis.DiagnosisChain.Verdict;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskHealth;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonDates;
import dev.smartbox.hub.sources.mirror.MirrorUser;
import dev.smartbox.hub.sources.runs.RunHistory;
import dev.smartbox.hub.sources.runs.RunRecord;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.rule.Access;
import dev.smartbox.protocol.rule.Holder;
import dev.smartbox.protocol.rule.Moment;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.rule.Rule;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the hub knows about one card or person, and the chain that follows from it.
 *
 * @param cards the cards in question: the one asked about, or all the person's
 * @param row the record that decides, if it is of a list or a directory
 * @param runs of the source that decides
 * @param otherSources whether the site has a list or a directory
 * @param skipped whether the last run skipped this number's record
 * @param cardTaken whether someone else has a card that their record names
 */
record DiagnosisEvidence(
        People.@Nullable Details details,
        List<Card> cards,
        @Nullable MirrorUser mirrored,
        @Nullable HeldRecord row,
        RunHistory.Latest runs,
        boolean otherSources,
        boolean skipped,
        boolean cardTaken,
        List<DiagnosisChain.Remark> remarks,
        OwnQualifications qualifications,
        List<Kiosk> enrolled) {

    DiagnosisChain chain(Instant now, ZoneId zone) {
        List<Step> steps = new ArrayList<>(List.of(upstream(), sync(), block(), card()));
        boolean reached = steps.stream().noneMatch(step -> step.verdict() == Verdict.BROKEN);
        List<AtKiosk> kiosks = details == null || !reached ? List.of() : atKiosks(details, now, zone);
        steps.add(reached ? kiosks(kiosks) : notReached(Stage.KIOSKS));

        return details == null
                ? new DiagnosisChain(
                        mirrored == null ? TypedText.EMPTY : mirrored.name(), null, "", steps, kiosks, remarks)
                : new DiagnosisChain(
                        details.person().name(),
                        details.person(),
                        row == null ? "" : details.sourceOf(row),
                        steps,
                        kiosks,
                        remarks);
    }

    private Step upstream() {
        if (addedByHand()) {
            return new Step(Stage.UPSTREAM, Verdict.NOT_INVOLVED, Finding.ADDED_BY_HAND);
        }
        if (details != null && details.person().hasLostNumber()) {
            return new Step(Stage.UPSTREAM, Verdict.BROKEN, Finding.NUMBER_LOST);
        }
        if (details != null && row != null) {
            return ofRow(details, row);
        }
        if (mirrored == null
                && otherSources
                && (lacksErgoFlow() || syncTrouble().isEmpty())) {
            return new Step(Stage.UPSTREAM, Verdict.BROKEN, Finding.NOT_IN_SOURCES);
        }
        if (mirrored == null) {
            return syncTrouble().isPresent()
                    ? new Step(Stage.UPSTREAM, Verdict.DOUBTFUL, Finding.NOT_KNOWN_YET)
                    : new Step(Stage.UPSTREAM, Verdict.BROKEN, Finding.NOT_LISTED);
        }
        boolean replaced = hasAnotherNumberThan(mirrored);
        return switch (mirrored.standing()) {
            case ALLOWED -> new Step(Stage.UPSTREAM, Verdict.SOUND, Finding.LISTED);
            case HELD -> new Step(Stage.UPSTREAM, Verdict.DOUBTFUL, Finding.HELD);
            case SWITCHED_OFF ->
                new Step(Stage.UPSTREAM, Verdict.BROKEN, replaced ? Finding.REPLACED : Finding.SWITCHED_OFF);
            case LEFT -> new Step(Stage.UPSTREAM, Verdict.BROKEN, replaced ? Finding.REPLACED : Finding.LEFT);
        };
    }

    private Step ofRow(People.Details known, HeldRecord record) {
        Finding finding = isReplaced(known, record) ? Finding.ROW_REPLACED : standingOf(record, known.now());
        Verdict verdict = switch (finding) {
            case ROW_LISTED -> Verdict.SOUND;
            case ROW_HELD -> Verdict.DOUBTFUL;
            default -> Verdict.BROKEN;
        };
        return new Step(Stage.UPSTREAM, verdict, finding);
    }

    private static Finding standingOf(HeldRecord record, Instant now) {
        if (record.status().isActive() && !record.allowsAt(now)) {
            return record.dates().lieAhead(now) ? Finding.ROW_NOT_YET : Finding.ROW_OVER;
        }
        return switch (record.status()) {
            case ALLOWED -> Finding.ROW_LISTED;
            case HELD -> Finding.ROW_HELD;
            case SWITCHED_OFF -> Finding.ROW_SWITCHED_OFF;
            case LEFT -> Finding.ROW_LEFT;
        };
    }

    /** The source still allows the person, but no longer with the one card in question. */
    private boolean isReplaced(People.Details known, HeldRecord record) {
        if (cards.size() != 1 || cards.getFirst().extra()) {
            return false;
        }
        Card card = cards.getFirst();
        return !card.allowed()
                && (!record.has(card.hash()) || !record.status().isActive())
                && known.records().stream()
                        .anyMatch(other ->
                                other.key().sourceId().equals(record.key().sourceId()) && other.allowsAt(known.now()));
    }

    /** A site may have only lists. */
    private boolean lacksErgoFlow() {
        return otherSources && row == null && runs.ended() == null && runs.running() == null;
    }

    private boolean hasAnotherNumberThan(MirrorUser record) {
        CardNumber present = details == null || details.person().source().hasOwnNumbers()
                ? null
                : details.person().employeeNumber();
        return present != null
                && !present.equals(new CardNumber(record.userNumber().value()));
    }

    /** Trouble with the sync breaks the chain only for someone whom no earlier run has brought in. */
    private Step sync() {
        if (addedByHand()) {
            return new Step(Stage.SYNC, Verdict.NOT_INVOLVED, Finding.ADDED_BY_HAND);
        }
        if (lacksErgoFlow()
                || (row == null && details != null && details.person().source().hasOwnNumbers() && mirrored == null)) {
            return notReached(Stage.SYNC);
        }
        Verdict inTrouble = details == null || details.cards().isEmpty() ? Verdict.BROKEN : Verdict.DOUBTFUL;
        return syncTrouble()
                .map(trouble -> new Step(Stage.SYNC, inTrouble, trouble))
                .orElse(new Step(Stage.SYNC, Verdict.SOUND, row == null ? Finding.SYNCED : Finding.ROW_RUN_GOOD));
    }

    private Optional<Finding> syncTrouble() {
        RunRecord last = runs.ended();
        if (runs.running() != null && details == null) {
            return Optional.of(Finding.SYNC_RUNNING);
        }
        if (last == null && row != null && runs.running() == null) {
            // Old runs are deleted in time.
            return Optional.empty();
        }
        if (last == null) {
            return Optional.of(runs.running() == null ? Finding.NEVER_SYNCED : Finding.SYNC_RUNNING);
        }
        if (last.status() == RunRecord.State.ERROR) {
            return Optional.of(row == null ? Finding.SYNC_FAILED : Finding.ROW_RUN_FAILED);
        }
        return skipped ? Optional.of(row == null ? Finding.RECORD_SKIPPED : Finding.ROW_SKIPPED) : Optional.empty();
    }

    private Step block() {
        if (details == null) {
            return notReached(Stage.BLOCK);
        }
        Person person = details.person();
        if (person.blocked() || person.stopped()) {
            return new Step(Stage.BLOCK, Verdict.BROKEN, person.blocked() ? Finding.BLOCKED : Finding.STOPPED);
        }
        if (!person.dates().isCurrent()) {
            return new Step(
                    Stage.BLOCK,
                    Verdict.BROKEN,
                    person.dates().phase() == PersonDates.Phase.OVER ? Finding.DATES_OVER : Finding.NOT_YET_VALID);
        }
        return person.identityInDoubt()
                ? new Step(Stage.BLOCK, Verdict.DOUBTFUL, Finding.QUESTION_OPEN)
                : new Step(Stage.BLOCK, Verdict.SOUND, Finding.NOT_BLOCKED);
    }

    private Step card() {
        if (details == null) {
            return notReached(Stage.CARD);
        }
        if (row != null && cardTaken && details.cards().stream().noneMatch(Card::allowed)) {
            return new Step(Stage.CARD, Verdict.BROKEN, Finding.ROW_CARD_TAKEN);
        }
        if (row == null && cards.isEmpty() && cardTaken) {
            return new Step(Stage.CARD, Verdict.BROKEN, Finding.CARD_TAKEN);
        }
        if (cards.isEmpty()) {
            return new Step(
                    Stage.CARD,
                    Verdict.BROKEN,
                    details.cards().isEmpty() ? Finding.NO_CARD : Finding.NUMBER_IS_NO_CARD);
        }

        // For someone whom no source allows, the first link has said so already.
        boolean allowed = details.person().upstreamAllows();
        long usable = cards.stream()
                .filter(card -> allowed ? card.isUsable() : !card.blocked())
                .count();
        if (usable == 0) {
            Finding unblocked = cards.stream().anyMatch(Card::hasRunOut) ? Finding.CARD_RAN_OUT : Finding.CARD_RETIRED;
            return new Step(
                    Stage.CARD,
                    Verdict.BROKEN,
                    cards.stream().allMatch(Card::blocked) ? Finding.CARD_BLOCKED : unblocked);
        }
        return usable == cards.size()
                ? new Step(Stage.CARD, Verdict.SOUND, Finding.CARD_WORKS)
                : new Step(Stage.CARD, Verdict.DOUBTFUL, Finding.SOME_CARDS_WORK);
    }

    private List<AtKiosk> atKiosks(People.Details known, Instant now, ZoneId zone) {
        Holder holder = new Holder(
                        known.person().id(),
                        known.groups(),
                        qualifications.held(),
                        known.standing().end())
                .endingBy(cards.size() == 1 ? known.standing().endOf(cards.getFirst()) : null);
        return enrolled.stream()
                .map(kiosk -> {
                    if (kiosk.revoked()) {
                        return new AtKiosk(kiosk, false, Reason.KIOSK_REVOKED, List.of());
                    }
                    Rule rule = kiosk.rule();
                    KioskHealth report = kiosk.report();
                    Moment moment = new Moment(now, report == null || report.clockTrusted(), zone, kiosk.lastSeenAt());
                    return new AtKiosk(
                            kiosk,
                            kiosk.cacheVersion() >= known.feedVersion() && !kiosk.lacksView(),
                            // An offline kiosk may not know yet that its lockdown has been lifted.
                            kiosk.inLockdown() || kiosk.stillLocked()
                                    ? Reason.LOCKDOWN
                                    : Access.refusal(rule, holder.endingBy(qualifications.endUnder(rule)), moment)
                                            .orElse(null),
                            rule.names(holder)
                                    ? rule.lackedBy(holder).stream()
                                            .map(qualifications::lack)
                                            .toList()
                                    : List.of());
                })
                .sorted(Comparator.comparing((AtKiosk at) -> at.kiosk().revoked())
                        .thenComparing(AtKiosk::admits))
                .toList();
    }

    /** A revoked kiosk may have been scrapped long ago, so it only raises a doubt. */
    private static Step kiosks(List<AtKiosk> all) {
        List<AtKiosk> kiosks = all.stream().filter(at -> !at.kiosk().revoked()).toList();
        if (kiosks.isEmpty()) {
            return new Step(Stage.KIOSKS, Verdict.BROKEN, all.isEmpty() ? Finding.NO_KIOSKS : Finding.ALL_REVOKED);
        }
        if (kiosks.stream().anyMatch(at -> at.kiosk().inLockdown())) {
            return new Step(Stage.KIOSKS, Verdict.BROKEN, Finding.LOCKED_DOWN);
        }
        if (kiosks.stream().anyMatch(at -> at.kiosk().stillLocked())) {
            return new Step(Stage.KIOSKS, Verdict.BROKEN, Finding.STILL_LOCKED);
        }
        if (kiosks.stream().anyMatch(AtKiosk::lacksReader)) {
            return new Step(Stage.KIOSKS, Verdict.BROKEN, Finding.SOME_WITHOUT_READER);
        }
        if (kiosks.stream().allMatch(AtKiosk::admits)) {
            return kiosks.size() == all.size()
                    ? new Step(Stage.KIOSKS, Verdict.SOUND, Finding.ALL_ADMIT)
                    : new Step(Stage.KIOSKS, Verdict.DOUBTFUL, Finding.SOME_REVOKED);
        }
        return new Step(
                Stage.KIOSKS,
                Verdict.BROKEN,
                kiosks.stream().anyMatch(AtKiosk::admits) ? Finding.SOME_REFUSE : Finding.ALL_REFUSE);
    }

    private boolean addedByHand() {
        return details != null && details.person().source() == Person.Source.MANUAL;
    }

    private static Step notReached(Stage stage) {
        return new Step(stage, Verdict.NOT_INVOLVED, Finding.NOT_REACHED);
    }
}
