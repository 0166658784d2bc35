package dev.smartbox.hub.sync;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.audit.AuditSubject;
import dev.smartbox.hub.db.Batches;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.mirror.EmployeeStore;
import dev.smartbox.hub.mirror.PlanRevision;
import dev.smartbox.hub.people.RecordFollower;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.card.CardNumber;
import java.time.Clock;
import java.util.List;
import java.util.Set;

/** An admin's approval of the deactivations that the guard holds. */
public final class HoldApprovals {
    private final Database database;
    private final Feed feed;
    private final RecordFollower follower;
    private final Audit audit;
    private final Clock clock;

    public HoldApprovals(Database database, Feed feed, RecordFollower follower, Audit audit, Clock clock) {
        this.database = database;
        this.feed = feed;
        this.follower = follower;
        this.audit = audit;
        this.clock = clock;
    }

    /** Deactivates those of the named who are still held, and gives their count. Someone who has reappeared is left alone. */
    public int approve(Actor admin, List<String> userNumbers) {
        Set<CardNumber> numbers = userNumbers.stream()
                .map(text -> Refusal.unlessValid("bad_number", () -> new CardNumber(text)))
                .collect(toSet());
        return Batches.of(numbers).stream()
                .mapToInt(batch -> database.write(tx -> approve(tx, admin, batch)))
                .sum();
    }

    private int approve(Tx tx, Actor admin, List<CardNumber> batch) {
        feed.lock(tx);
        List<CardNumber> held = EmployeeStore.held(tx, batch);
        follower.dismiss(tx, held, clock.instant());
        PlanRevision.raise(tx);
        EmployeeStore.withHolders(tx, held)
                .forEach(record -> audit.record(
                        tx, admin, "ergoflow.approve", new AuditSubject(record.personId(), record.name()), ""));
        return held.size();
    }
}
