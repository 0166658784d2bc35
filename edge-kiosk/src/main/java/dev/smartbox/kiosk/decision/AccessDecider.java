package dev.smartbox.kiosk.decision;

import dev.smartbox.kiosk.cache.CacheLookup;
import dev.smartbox.kiosk.cache.CacheMatch;
import dev.smartbox.kiosk.decision.Decision.Denied;
import dev.smartbox.kiosk.decision.Decision.Granted;
import dev.smartbox.kiosk.time.ClockReading;
import dev.smartbox.protocol.rule.Access;
import dev.smartbox.protocol.rule.Holder;
import dev.smartbox.protocol.rule.Moment;
import dev.smartbox.protocol.rule.Pass;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedUser;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides by {@link Access}. A PIN is never accepted as a card, and a card never as a PIN. */
public final class AccessDecider {
    private AccessDecider() {}

    public static Decision card(CacheLookup lookup, ClockReading time) {
        CacheMatch match = lookup.match();
        if (lookup.feedSettings().kiosk().inLockdown()) {
            return new Denied(Reason.LOCKDOWN, match);
        }
        if (match == null || !match.credential().type().equals(FeedCredential.RFID)) {
            return new Denied(Reason.UNKNOWN_CARD);
        }
        Holder holder = match.person().holder().endingBy(match.credential().validUntil());
        Moment moment = moment(lookup, time, holder.validUntil());
        Rule rule = lookup.feedSettings().parsedRule();
        return decision(match, refusalByView(rule, match, moment).or(() -> Access.refusal(rule, holder, moment)));
    }

    /**
     * The refusal that the hub has written into the person's row, as a blank row or as an end date. The order is that
     * of {@link Access}: a card that has ended comes first, then whom the rule names, then what it requires.
     */
    private static Optional<Reason> refusalByView(@Nullable Rule rule, CacheMatch match, Moment moment) {
        FeedUser person = match.person();
        if (hasCome(match.credential().validUntil(), moment)) {
            return Optional.of(Reason.EXPIRED);
        }
        if (person.blankBecause().isEmpty() && person.qualification() != null && hasCome(person.validUntil(), moment)) {
            return Optional.of(
                    rule != null && rule.names(person.holder()) ? Reason.NOT_QUALIFIED : Reason.NOT_ALLOWED_HERE);
        }
        return person.blankBecause();
    }

    private static boolean hasCome(@Nullable Instant end, Moment moment) {
        return end != null && moment.trusted() && !moment.now().isBefore(end);
    }

    /** A PIN that was used at this kiosk is refused, even before the hub knows of that use. */
    public static Decision pin(CacheLookup lookup, ClockReading time, String kioskId, boolean usedHere) {
        CacheMatch match = lookup.match();
        if (lookup.feedSettings().kiosk().inLockdown()) {
            return new Denied(Reason.LOCKDOWN, match);
        }
        if (match == null
                || !match.credential().type().equals(FeedCredential.PIN)
                || match.credential().pass() == null) {
            return new Denied(Reason.UNKNOWN_PIN);
        }

        Pass issued = match.credential().pass();
        Pass pass = new Pass(issued.machineId(), issued.validFrom(), issued.validUntil(), issued.used() || usedHere);
        Moment moment = moment(lookup, time, pass.validUntil());
        return decision(
                match,
                match.person()
                        .blankBecause()
                        .or(() -> Access.refusal(lookup.feedSettings().parsedRule(), pass, kioskId, moment)));
    }

    /** A card or PIN that has expired stays expired, even if the clock has been set back since. */
    private static Moment moment(CacheLookup lookup, ClockReading time, @Nullable Instant end) {
        boolean ended = end != null && time.trusted() && !time.latest().isBefore(end);
        return new Moment(
                ended ? time.latest() : time.now(),
                time.trusted(),
                lookup.feedSettings().zone(),
                lookup.lastSyncAt());
    }

    private static Decision decision(CacheMatch match, Optional<Reason> refusal) {
        return refusal.<Decision>map(reason -> new Denied(reason, match)).orElseGet(() -> new Granted(match));
    }
}
