package dev.smartbox.hub.people.feed;

import dev.smartbox.hub.base.db.Database;
import java.time.Duration;
import java.util.logging.Logger;

/** Notices when the feed's lock stays taken and the feed stands still, so that nobody can be blocked. */
public final class LockWatch {
    public static final Duration INTERVAL = Duration.ofSeconds(2);

    private static final Logger LOG = Logger.getLogger(LockWatch.class.getName());
    private static final int LOOKS_UNTIL_STUCK = 5;

    private final Database database;
    private volatile boolean stuck;

    // Only the job's thread uses these two.
    private FeedHead last = FeedHead.EMPTY;
    private int takenLooks;

    public LockWatch(Database database) {
        this.database = database;
    }

    public boolean isStuck() {
        return stuck;
    }

    /** A long job of short transactions may hold the lock at every look, but it moves the feed. */
    public void look() {
        FeedHead head = database.read(FeedStore::head);
        boolean taken = head.equals(last) && !database.read(FeedStore::tryLock);
        last = head;
        takenLooks = taken ? Math.min(takenLooks + 1, LOOKS_UNTIL_STUCK) : 0;
        if (takenLooks == LOOKS_UNTIL_STUCK && !stuck) {
            stuck = true;
            LOG.warning("A transaction has held the feed's lock for 10 s. Blocks and lockdowns wait for it");
        } else if (!taken && stuck) {
            stuck = false;
            LOG.info("The feed's lock is free again");
        }
    }
}
