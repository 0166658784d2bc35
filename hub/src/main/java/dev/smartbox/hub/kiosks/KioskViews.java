package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.RenewalStore;
import dev.smartbox.hub.people.feed.ViewChange;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.rule.Rule;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Sends a person's row again whenever some kiosk's view of them changes without a change to the person, and notes which
 * kiosks wait for that. A device that has never polled has no rows, so its rule may change freely.
 */
public final class KioskViews {
    private final Database database;
    private final Feed feed;

    /** Many new kiosks would otherwise wait for the feed's lock with a connection each. */
    private final ReentrantLock firstPolls = new ReentrantLock(true);

    public KioskViews(Database database, Feed feed) {
        this.database = database;
        this.feed = feed;
    }

    /** {@code holders} gives the kiosks that have rows under the old rule. The caller holds the feed's lock, and tells of the change of settings. */
    static void ruleChanged(Tx tx, Rule before, Rule after, Instant now, Supplier<List<String>> holders) {
        ViewChange change = ViewChange.between(before, after);
        List<String> kioskIds = change.changesNothing() ? List.of() : holders.get();
        if (!kioskIds.isEmpty()) {
            if (tx.isFirst(Stop.ViewsChanged.class)) {
                NoteStore.write(tx, Stop.ViewsChanged.byThisEdit(), now);
            }
            renew(tx, change, kioskIds);
        }
    }

    /**
     * For a rule that release 1.1.0 or an earlier one stored. Its kiosks have the rows of all people, as if the rule
     * admitted everyone.
     */
    public static void upgraded(Tx tx, Rule rule) {
        ViewChange change = ViewChange.between(Rule.OPEN, rule);
        if (!change.changesNothing() && tx.isFirst(change)) {
            Feed.renew(tx, change);
        }
    }

    private static void renew(Tx tx, ViewChange change, List<String> kioskIds) {
        if (tx.isFirst(change)) {
            Feed.renew(tx, change);
        }
        KioskStore.awaitView(tx, kioskIds);
        if (RenewalStore.renewalIds(tx).isEmpty()) {
            renewed(tx, Feed.lockHead(tx).version());
        }
    }

    /** No row is left to renew, so a kiosk that waited has its view once it has read this version. */
    public static void renewed(Tx tx, long version) {
        KioskStore.setAwaitedViews(tx, version);
    }

    /**
     * A device that has rows at its first poll got them as another kiosk, or under another rule. Nobody knows which. The lock
     * is for any device: an edit that found it without rows must end before it reads its rule.
     */
    public void firstPoll(String kioskId, boolean hasRows) {
        firstPolls.lock();
        try {
            database.change(tx -> {
                feed.lock(tx);
                if (KioskStore.markPolled(tx, kioskId) && hasRows) {
                    renew(tx, ViewChange.UNKNOWN, List.of(kioskId));
                    feed.settingsChanged(tx);
                }
            });
        } finally {
            firstPolls.unlock();
        }
    }
}
