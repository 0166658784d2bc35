package dev.smartbox.kiosk.swipe;

import dev.smartbox.hardware.reader.Arrival;
import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.cache.CacheLookup;
import dev.smartbox.kiosk.cache.CacheMatch;
import dev.smartbox.kiosk.decision.AccessDecider;
import dev.smartbox.kiosk.decision.Decision;
import dev.smartbox.kiosk.decision.Decision.Denied;
import dev.smartbox.kiosk.decision.Decision.Granted;
import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.journal.PadGuard;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.time.ClockReading;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.program.Ids;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.card.Pin;
import dev.smartbox.protocol.card.Secret;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.KioskApplication;
import dev.smartbox.protocol.wire.KioskEvent;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Decides one card or PIN and journals it: one bcrypt and, for a card, one fsync. A stall can come at any step, so the age
 * of the input is checked before the decision, before the journal and after it.
 */
public final class SwipeDecider {
    private static final Logger LOG = Logger.getLogger(SwipeDecider.class.getName());
    private static final Denied FAULT = new Denied(Reason.KIOSK_FAULT);

    private final Cache cache;
    private final Journal journal;
    private final KioskClock clock;
    private final Supplier<Membership> membership;
    private final PadGuard pad;

    /** A decision, when it was made, the hash of the card if nobody has it, and the kiosk's application. */
    private record TimedDecision(
            Decision decision,
            ClockReading time,
            @Nullable CredentialHash unknownCard,
            @Nullable KioskApplication application) {
        TimedDecision(Decision decision, ClockReading time, @Nullable CredentialHash unknownCard) {
            this(decision, time, unknownCard, null);
        }

        TimedDecision by(CacheLookup lookup) {
            return new TimedDecision(
                    decision, time, unknownCard, lookup.feedSettings().kiosk().application());
        }

        SwipeResult result(KioskEvent event, boolean journalled, Duration padLock) {
            return SwipeResult.of(event.id(), decision, application, time, journalled, padLock);
        }
    }

    public SwipeDecider(Cache cache, Journal journal, KioskClock clock, Supplier<Membership> membership) {
        this.cache = cache;
        this.journal = journal;
        this.clock = clock;
        this.membership = membership;
        pad = journal.guard("visitors", clock);
    }

    /** @param card empty for a read that is not a card number */
    SwipeResult card(Optional<CardNumber> card, Arrival arrival) {
        TimedDecision timed = decideOrFault(
                arrival, () -> card.map(this::decideCard).orElseGet(() -> decidedNow(new Denied(Reason.UNKNOWN_CARD))));
        if (timed.decision() instanceof Denied denied && isByAnEnd(denied)) {
            clock.save();
        }
        return unlessStale(journalled(timed, Duration.ZERO), arrival);
    }

    /** Whether setting the clock back could undo this refusal. */
    private static boolean isByAnEnd(Denied denied) {
        return denied.reason() == Reason.EXPIRED
                || denied.reason() == Reason.PIN_EXPIRED
                || denied.reason() == Reason.CACHE_TOO_OLD
                || (denied.reason() == Reason.NOT_QUALIFIED
                        && denied.match() != null
                        && denied.match().person().blankBecause().isEmpty());
    }

    /** Why the kiosk will not open on the hub's command now, if it will not. */
    Optional<Message> obstacleToOpening(Duration deadline) {
        if (clock.read().uptime().compareTo(deadline) >= 0) {
            return Optional.of(Message.of("remote.too-late"));
        }
        return cache.feedSettings()
                .filter(known -> known.kiosk().inLockdown())
                .map(locked -> Message.of("remote.locked-down"));
    }

    /** Like a card's grant, it opens even if the event has to wait in memory. */
    SwipeResult remoteOpening(String senderId, String senderName) {
        ClockReading time = clock.read();
        KioskEvent event = new KioskEvent(
                Ids.next(),
                time.now(),
                true,
                KioskEvent.REMOTE_OPEN,
                senderId,
                senderName,
                null,
                null,
                time.trusted(),
                null);
        return SwipeResult.ofRemoteOpening(event, journal.add(event));
    }

    Duration padLockedFor() {
        return pad.lockedFor();
    }

    SwipeResult pin(String typed, Arrival arrival) {
        TimedDecision timed = decideOrFault(
                arrival,
                () -> pad.lockedFor().isZero()
                        ? Pin.parse(typed)
                                .map(this::decidePin)
                                .orElseGet(() -> decidedNow(new Denied(Reason.UNKNOWN_PIN)))
                        : decidedNow(new Denied(Reason.LOCKED_OUT)));

        return switch (timed.decision()) {
            case Granted granted -> usePin(timed, granted, arrival);
            case Denied denied -> {
                if (denied.reason() == Reason.UNKNOWN_PIN) {
                    pad.wrongTry();
                } else if (isByAnEnd(denied)) {
                    clock.save();
                }
                yield journalled(timed, pad.lockedFor());
            }
        };
    }

    /** A PIN opens only once its use is on disk, or a power cut would let it open again. */
    private SwipeResult usePin(TimedDecision timed, Granted granted, Arrival arrival) {
        KioskApplication application = timed.application();
        if (application != null && !application.opensRelay() && !ApplicationProbe.works(application)) {
            LOG.warning("A visitor's PIN was not used, because the application does not answer");
            return fault(granted.match()).withHint(SwipeResult.Hint.APPLICATION_DOWN);
        }
        if (arrival.isStale()) {
            return journalled(tooLate(granted.match()), Duration.ZERO);
        }
        KioskEvent event = event(timed);
        if (!journal.addUseOfPin(event, granted.match().credential().id())) {
            return fault(granted.match());
        }
        pad.rightTry();
        return unlessStale(timed.result(event, true, Duration.ZERO), arrival);
    }

    private SwipeResult fault(CacheMatch match) {
        return journalled(decidedNow(new Denied(Reason.KIOSK_FAULT, match)), Duration.ZERO);
    }

    /** A grant that is in the journal cannot be taken out, so a refusal follows it. */
    private SwipeResult unlessStale(SwipeResult result, Arrival arrival) {
        SwipeResult.Admission admission = result.admission();
        return admission != null && arrival.isStale() ? journalled(tooLate(admission.match()), Duration.ZERO) : result;
    }

    private TimedDecision tooLate(@Nullable CacheMatch match) {
        LOG.warning("A card or PIN was refused, because the kiosk was stalled and it waited over "
                + Arrival.LONGEST_WAIT.toSeconds() + " s");
        return decidedNow(new Denied(Reason.KIOSK_FAULT, match));
    }

    private TimedDecision decideCard(CardNumber card) {
        return lookUp(card, (hash, lookup) -> {
            ClockReading time = clock.read();
            Decision decision = AccessDecider.card(lookup, time);
            return new TimedDecision(
                    decision, time, decision instanceof Denied denied && denied.match() == null ? hash : null);
        });
    }

    private TimedDecision decidePin(Pin pin) {
        return lookUp(pin, (hash, lookup) -> {
            CacheMatch match = lookup.match();
            ClockReading time = match == null
                    ? clock.read()
                    : clock.readForPin(match.credential().id());
            boolean used = match != null && journal.isPinUsed(match.credential().id());
            return new TimedDecision(
                    AccessDecider.pin(lookup, time, membership.get().kioskId(), used), time, null);
        });
    }

    /** Before its first page a kiosk has no salt, and cannot hash. That is a kiosk fault, not an unknown card. */
    private TimedDecision lookUp(Secret secret, BiFunction<CredentialHash, CacheLookup, TimedDecision> decide) {
        return cache.feedSettings()
                .map(feedSettings -> feedSettings.salt().hash(secret))
                .flatMap(hash -> cache.find(hash)
                        .map(lookup -> decide.apply(hash, lookup).by(lookup)))
                .orElseGet(() -> decidedNow(FAULT));
    }

    private TimedDecision decideOrFault(Arrival arrival, Supplier<TimedDecision> deciding) {
        if (arrival.isStale()) {
            return tooLate(null);
        }
        try {
            TimedDecision timed =
                    membership.get().revoked() ? decidedNow(new Denied(Reason.KIOSK_REVOKED)) : deciding.get();
            return timed.decision() instanceof Granted granted && arrival.isStale() ? tooLate(granted.match()) : timed;
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "A swipe could not be decided", e);
            return decidedNow(FAULT);
        }
    }

    private TimedDecision decidedNow(Decision decision) {
        return new TimedDecision(decision, clock.read(), null);
    }

    private SwipeResult journalled(TimedDecision timed, Duration padLock) {
        KioskEvent event = event(timed);
        return timed.result(event, journal.add(event), padLock);
    }

    private static KioskEvent event(TimedDecision timed) {
        CacheMatch match = switch (timed.decision()) {
            case Granted granted -> granted.match();
            case Denied denied -> denied.match();
        };
        return new KioskEvent(
                Ids.next(),
                timed.time().now(),
                timed.decision() instanceof Granted,
                timed.decision() instanceof Denied denied ? denied.reason().name() : null,
                match == null ? null : match.person().id(),
                match == null ? null : match.person().name(),
                match == null ? null : match.credential().id(),
                timed.unknownCard(),
                timed.time().trusted(),
                timed.decision() instanceof Denied denied ? denied.qualification() : null);
    }
}
