package dev.smartbox.hub.people;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.feed.DueRows;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.RenewalStore;
import dev.smartbox.hub.people.feed.RenewalStore.Rename;
import dev.smartbox.hub.people.feed.RenewalStore.Renewal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;

/**
 * Writes the rows of the feed that edits have left for later: first for changed views, then for renamed groups. It takes a
 * few people at a time, so that a block never waits. The stored work is deleted last, so any hub can finish it.
 */
public final class FeedKeeper {
    private static final Duration REST = Duration.ofMillis(500);

    private final Database database;
    private final Feed feed;
    private final PersonPublisher publisher;
    private final ObjLongConsumer<Tx> viewsRenewed;

    // Only the job's thread uses these. Each item of a queue is one transaction.
    private Set<String> planned = Set.of();
    private final Deque<Consumer<Tx>> stops = new ArrayDeque<>();
    private final Deque<Consumer<Tx>> otherViews = new ArrayDeque<>();
    private final Deque<Consumer<Tx>> names = new ArrayDeque<>();

    /** {@code viewsRenewed} gets the feed's version, under its lock, when no changed view is left. */
    public FeedKeeper(Database database, Feed feed, PersonPublisher publisher, ObjLongConsumer<Tx> viewsRenewed) {
        this.database = database;
        this.feed = feed;
        this.publisher = publisher;
        this.viewsRenewed = viewsRenewed;
    }

    /** Writes one batch, and gives the time to rest before the next. */
    public Duration step() {
        if (stops.isEmpty()) {
            Set<String> stored = Set.copyOf(database.read(RenewalStore::renewalIds));
            // A new edit may stop people, and they go before the rest of an older one.
            if (otherViews.isEmpty() || !stored.equals(planned)) {
                planViews(stored.isEmpty() ? List.of() : database.read(RenewalStore::renewals));
            }
        }
        for (Deque<Consumer<Tx>> queue : List.of(stops, otherViews, names)) {
            if (!queue.isEmpty()) {
                database.change(tx -> {
                    feed.lock(tx);
                    queue.getFirst().accept(tx);
                });
                queue.removeFirst();
                return Duration.ZERO;
            }
        }
        planNames(database.read(RenewalStore::renames));
        return names.isEmpty() ? REST : Duration.ZERO;
    }

    /** Only a reading that finds no row ends a renewal, because the database may have been restored under a plan. */
    private void planViews(List<Renewal> renewals) {
        DueRows due = DueRows.read(database, renewals);
        Set<String> ids = Set.copyOf(renewals.stream().map(Renewal::id).toList());
        planned = ids;
        otherViews.clear();
        Batches.ofPeople(due.stopped()).forEach(batch -> stops.add(tx -> Feed.renew(tx, batch, due.upTo())));
        Batches.ofPeople(due.others()).forEach(batch -> otherViews.add(tx -> Feed.renew(tx, batch, due.upTo())));
        if (due.isEmpty() && !ids.isEmpty()) {
            otherViews.add(tx -> end(tx, ids));
        }
    }

    private void end(Tx tx, Set<String> ids) {
        RenewalStore.delete(tx, ids);
        if (RenewalStore.renewalIds(tx).isEmpty()) {
            viewsRenewed.accept(tx, feed.lock(tx).version());
        }
    }

    private void planNames(List<Rename> renames) {
        if (!renames.isEmpty()) {
            List<String> keys = renames.stream().map(Rename::groupKey).toList();
            Batches.ofPeople(database.read(tx -> PeriodStore.members(tx, keys)))
                    .forEach(batch -> names.add(tx -> publisher.refresh(tx, batch)));
            names.add(tx ->
                    RenewalStore.delete(tx, renames.stream().map(Rename::id).toList()));
        }
    }
}
