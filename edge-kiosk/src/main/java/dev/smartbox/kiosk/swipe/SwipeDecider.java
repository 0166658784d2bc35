package dev.smartbox.kiosk.swipe;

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
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.card.Pin;
import dev.smartbox.protocol.card.Secret;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.wire.KioskEvent;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Decides one card or PIN and journals it: one bcrypt and, for a card, one fsync. */
public final class SwipeDecider {
    private static final Logger LOG = Logger.getLogger(SwipeDecider.class.getName());
    private static final Denied FAULT = new Denied(Reason.KIOSK_FAULT);

    private final Cache cache;
    private final Journal journal;
    private final KioskClock clock;
    private final Supplier<Membership> membership;
    private final PadGuard pad;

    /** A decision, when it was made, and the hash of the card if nobody has it. */
    private record Verdict(
            Decision decision, ClockReading time, @Nullable CredentialHash unknownCard) {}

    public SwipeDecider(Cache cache, Journal journal, KioskClock clock, Supplier<Membership> membership) {
        this.cache = cache;
        this.journal = journal;
        this.clock = clock;
        this.membership = membership;
        pad = journal.guard("visitors", clock);
    }

    /** @param card nothing for a read that can be no card */
    SwipeResult card(Optional<CardNumber> card) {
        Verdict verdict =
                guarded(() -> card.map(this::decideCard).orElseGet(() -> plain(new Denied(Reason.UNKNOWN_CARD))));
        return journalled(verdict, Duration.ZERO);
    }

    SwipeResult pin(String typed) {
        Verdict verdict = guarded(() -> pad.lockedFor().isZero()
                ? Pin.parse(typed).map(this::decidePin).orElseGet(() -> plain(new Denied(Reason.UNKNOWN_PIN)))
                : plain(new Denied(Reason.LOCKED_OUT)));

        return switch (verdict.decision()) {
            case Granted granted -> usePin(verdict, granted);
            case Denied denied -> {
                if (denied.reason() == Reason.UNKNOWN_PIN) {
                    pad.wrongTry();
                } else if (denied.reason() == Reason.PIN_EXPIRED) {
                    clock.save();
                }
                yield journalled(verdict, pad.lockedFor());
            }
        };
    }

    /** A PIN opens only once its use is on disk, or a power cut would let it open again. */
    private SwipeResult usePin(Verdict verdict, Granted granted) {
        if (!journal.addUseOfPin(event(verdict), granted.match().credential().id())) {
            return journalled(plain(new Denied(Reason.KIOSK_FAULT, granted.match())), Duration.ZERO);
        }
        pad.rightTry();
        return SwipeResult.of(granted, verdict.time(), true, Duration.ZERO);
    }

    private Verdict decideCard(CardNumber card) {
        return lookUp(card, (hash, lookup) -> {
            ClockReading time = clock.read();
            Decision decision = AccessDecider.card(lookup, time);
            return new Verdict(decision, time, decision.equals(new Denied(Reason.UNKNOWN_CARD)) ? hash : null);
        });
    }

    private Verdict decidePin(Pin pin) {
        return lookUp(pin, (hash, lookup) -> {
            ClockReading time = clock.read();
            boolean used = lookup.match() != null
                    && journal.isPinUsed(lookup.match().credential().id());
            return new Verdict(AccessDecider.pin(lookup, time, membership.get().machineId(), used), time, null);
        });
    }

    /** A kiosk that has never had a page of the feed cannot even hash, which is its fault and not the card's. */
    private Verdict lookUp(Secret secret, BiFunction<CredentialHash, CacheLookup, Verdict> decide) {
        return cache.terms()
                .map(terms -> terms.salt().hash(secret))
                .flatMap(hash -> cache.find(hash).map(lookup -> decide.apply(hash, lookup)))
                .orElseGet(() -> plain(FAULT));
    }

    private Verdict guarded(Supplier<Verdict> deciding) {
        try {
            return membership.get().revoked() ? plain(new Denied(Reason.KIOSK_REVOKED)) : deciding.get();
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "A swipe could not be decided", e);
            return plain(FAULT);
        }
    }

    private Verdict plain(Decision decision) {
        return new Verdict(decision, clock.read(), null);
    }

    private SwipeResult journalled(Verdict verdict, Duration padLock) {
        return SwipeResult.of(verdict.decision(), verdict.time(), journal.add(event(verdict)), padLock);
    }

    private static KioskEvent event(Verdict verdict) {
        CacheMatch match = switch (verdict.decision()) {
            case Granted granted -> granted.match();
            case Denied denied -> denied.match();
        };
        return new KioskEvent(
                UUID.randomUUID(),
                verdict.time().now(),
                verdict.decision() instanceof Granted,
                verdict.decision() instanceof Denied denied ? denied.reason().name() : null,
                match == null ? null : match.user().id(),
                match == null ? null : match.user().name(),
                match == null ? null : match.credential().id(),
                verdict.unknownCard(),
                verdict.time().trusted());
    }
}
