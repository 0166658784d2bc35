package dev.smartbox.hub.kiosks.visitors;

import dev.smartbox.hub.base.site.SiteKey;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.protocol.wire.Json;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Lets the panel show a new PIN again, in another language, although the hub keeps only its hash. A ticket is the PIN,
 * sealed for one session and for a short time.
 */
public final class SlipTickets {
    private static final Duration LIFE = Duration.ofMinutes(15);

    private record Ticket(String session, String visitorId, String pin, Instant until) {}

    private final Visitors visitors;
    private final SiteKey key;
    private final Clock clock;

    public SlipTickets(Visitors visitors, SiteKey key, Clock clock) {
        this.visitors = visitors;
        this.key = key;
        this.clock = clock;
    }

    public String seal(String session, Visitors.Issued issued) {
        return key.seal(Json.write(new Ticket(
                session, issued.visitor().id(), issued.pin(), clock.instant().plus(LIFE))));
    }

    /** Refuses a ticket that is old or another session's, and one whose PIN is no longer of use. */
    public Visitors.Issued open(String session, String sealed) {
        return read(sealed)
                .filter(ticket ->
                        ticket.session().equals(session) && ticket.until().isAfter(clock.instant()))
                .map(ticket -> new Visitors.Issued(visitors.get(ticket.visitorId()), ticket.pin()))
                .filter(issued -> issued.visitor().status().isUsable())
                .orElseThrow(() -> Refusal.conflict("slip_gone"));
    }

    private Optional<Ticket> read(String sealed) {
        try {
            return key.unseal(sealed).map(json -> Json.read(json, Ticket.class));
        } catch (IllegalArgumentException garbled) {
            return Optional.empty();
        }
    }
}
