package dev.smartbox.hub.kiosks.visitors;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditSubject;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.outbox.Outbox;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Caller;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskStore;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.PublishedPerson;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.card.Pin;
import dev.smartbox.protocol.rule.Pass;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.Role;
import io.helidon.http.Status;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Issues and withdraws PINs, and keeps the feed in step with them. */
public final class Visitors {
    /** An ended PIN stays in the feed this long, so that a kiosk can say "expired" rather than "unknown". */
    private static final Duration KEPT_AFTER_END = Duration.ofDays(7);

    private static final String PIN_PREFIX = "pin-";

    /** A new PIN, shown this once. */
    public record Issued(@JsonUnwrapped Visitor visitor, String pin) {
        @Override
        public String toString() {
            return "Issued[" + visitor.id() + "]";
        }
    }

    private final SecureRandom random = new SecureRandom();
    private final Database database;
    private final Site site;
    private final Feed feed;
    private final Outbox outbox;
    private final Audit audit;
    private final Clock clock;

    public Visitors(Database database, Site site, Feed feed, Outbox outbox, Audit audit, Clock clock) {
        this.database = database;
        this.site = site;
        this.feed = feed;
        this.outbox = outbox;
        this.audit = audit;
        this.clock = clock;
    }

    /** Newest first. */
    public Page<Visitor> list(Paging paging) {
        return database.read(tx -> VisitorStore.page(tx, paging, clock.instant()));
    }

    public Visitor get(String id) {
        return database.read(tx -> VisitorStore.get(tx, id, clock.instant()));
    }

    public Issued issue(Caller caller, Visit asked) {
        Visit visit = asked.checked(clock.instant());
        while (true) {
            Pin pin = Pin.random(random);
            CredentialHash hash = site.salt().hash(pin);
            Optional<Visitor> visitor = database.write(tx -> {
                feed.lock(tx);
                return VisitorStore.isTaken(tx, hash) ? Optional.empty() : Optional.of(add(tx, caller, visit, hash));
            });
            if (visitor.isPresent()) {
                return new Issued(visitor.get(), pin.digits());
            }
        }
    }

    private Visitor add(Tx tx, Caller caller, Visit visit, CredentialHash pin) {
        Kiosk kiosk = KioskStore.get(tx, visit.machineId(), clock.instant());
        if (kiosk.revoked()) {
            throw Refusal.conflict("kiosk_revoked");
        }
        // A PIN passes the rule, so only someone who could change the rule may issue it everywhere.
        if (!kiosk.takesAnyVisitor() && !caller.may(Permission.KIOSKS_CHANGE)) {
            throw new Refusal(Status.FORBIDDEN_403, "visitors_not_welcome", kiosk.name());
        }
        String id = UUID.randomUUID().toString();
        VisitorStore.insert(tx, id, visit, pin, clock.instant());
        if (VisitorReports.areOn(tx)) {
            outbox.add(tx, VisitorReports.of(id, visit));
        }

        audit.record(tx, caller.actor(), "visitor.issue", new AuditSubject(id, visit.name()), kiosk.name());
        return publish(tx, id);
    }

    /** Gives the PIN's new state: withdrawn, or used if it was too late. */
    public Visitor.State withdraw(Actor admin, String id) {
        return database.write(tx -> {
            feed.lock(tx);
            Visitor visitor = VisitorStore.get(tx, id, clock.instant());
            VisitorStore.withdraw(tx, id, clock.instant());
            NoteStore.write(tx, new Stop.PinWithdrawn(id), clock.instant());
            unpublish(tx, List.of(id));
            boolean used = visitor.status() == Visitor.State.USED;
            audit.record(
                    tx,
                    admin,
                    "visitor.withdraw",
                    new AuditSubject(id, visitor.name()),
                    visitor.machineName(),
                    used
                            ? Message.of("audit.pin-was-used", visitor.machineName())
                            : Message.verbatim(visitor.machineName()));
            return used ? Visitor.State.USED : Visitor.State.WITHDRAWN;
        });
    }

    /** Withdraws a PIN again after a restore, and says whether it still worked. The caller holds the feed's lock. */
    public boolean replay(Tx tx, Stop.PinWithdrawn note, Instant at) {
        if (VisitorStore.pinOf(tx, note.visitorId()).isEmpty()) {
            return false;
        }
        Visitor visitor = VisitorStore.get(tx, note.visitorId(), clock.instant());
        VisitorStore.withdraw(tx, visitor.id(), at);
        unpublish(tx, List.of(visitor.id()));
        audit.recordReplayed(tx, "visitor.withdraw", new AuditSubject(visitor.id(), visitor.name()));
        return true;
    }

    /** Deletes the visit, its PIN and its report. The caller holds the feed's lock. */
    public void delete(Tx tx, String id) {
        unpublish(tx, List.of(VisitorStore.get(tx, id, clock.instant()).id()));
        VisitorStore.delete(tx, List.of(id));
    }

    /** Marks the PINs that these events spent, so that they stay spent on a kiosk that has lost its journal. */
    public void noteUses(Tx tx, String machineId, List<KioskEvent> events) {
        for (KioskEvent event : events) {
            String credentialId = event.credentialId();
            if (event.granted() && credentialId != null && credentialId.startsWith(PIN_PREFIX)) {
                feed.lock(tx);
                String id = credentialId.substring(PIN_PREFIX.length());
                if (VisitorStore.markUsed(tx, id, machineId, event.at())) {
                    publish(tx, id);
                }
            }
        }
    }

    /** Takes long-ended PINs out of the feed. */
    public void sweep(Instant now) {
        List<String> ended = database.read(tx -> VisitorStore.publishedButEnded(tx, now.minus(KEPT_AFTER_END)));
        for (List<String> batch : Batches.ofPeople(ended)) {
            database.change(tx -> unpublish(tx, batch));
        }
    }

    private Visitor publish(Tx tx, String id) {
        Visitor visitor = VisitorStore.get(tx, id, clock.instant());
        Pass pass = new Pass(visitor.machineId(), visitor.validFrom(), visitor.validUntil(), visitor.usedAt() != null);
        VisitorStore.pinOf(tx, id)
                .ifPresent(pin -> feed.put(
                        tx,
                        List.of(new PublishedPerson(
                                new FeedUser(id, visitor.name(), Role.VISITOR.name(), List.of(), null, false, null),
                                null,
                                visitor.machineId())),
                        List.of(FeedCredential.pin(PIN_PREFIX + id, id, pin, pass)),
                        List.of()));
        return visitor;
    }

    private void unpublish(Tx tx, List<String> ids) {
        feed.remove(
                tx, ids.stream().flatMap(id -> Stream.of(PIN_PREFIX + id, id)).toList());
        VisitorStore.forgetPins(tx, ids);
    }
}
