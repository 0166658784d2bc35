package dev.smartbox.hub.base.db;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A kind of work that can come in any amount, and so may hold only some of the pool's connections. Together they leave a
 * few, so that a block gets one at once, and so do the polls that carry it to the kiosks.
 */
public enum PoolShare {
    /** Pages, lists, reports and downloads. */
    STAFF_READS(4),
    /** Events, notes and reports of kiosks. */
    UPLOADS(3),
    /** The long pages of the feed, for kiosks that are far behind. */
    FEED_LOADS(1);

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
    private static final ThreadLocal<@Nullable PoolShare> OF_THREAD = new ThreadLocal<>();

    private final int connections;

    PoolShare(int connections) {
        this.connections = connections;
    }

    /** Each transaction that this thread opens in the work counts toward this share. */
    public <T> T covers(Supplier<T> work) {
        return within(this, work);
    }

    private static <T> T within(@Nullable PoolShare share, Supplier<T> work) {
        PoolShare outer = OF_THREAD.get();
        OF_THREAD.set(share);
        try {
            return work.get();
        } finally {
            OF_THREAD.set(outer);
        }
    }

    /** What is left of each share in one pool. */
    static final class Turns {
        private final Map<PoolShare, Semaphore> free = new EnumMap<>(PoolShare.class);

        Turns() {
            for (PoolShare share : values()) {
                free.put(share, new Semaphore(share.connections, true));
            }
        }

        /** A transaction inside this one takes no second turn, or it could wait for itself. */
        <T> T run(Supplier<T> transaction) {
            Semaphore turns = free.get(OF_THREAD.get());
            if (turns == null) {
                return transaction.get();
            }
            await(turns);
            try {
                return within(null, transaction);
            } finally {
                turns.release();
            }
        }

        private static void await(Semaphore turns) {
            try {
                if (turns.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                    return;
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            throw DatabaseFailure.busy();
        }
    }
}
