package dev.smartbox.provisioning.keycloak;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Spaces requests evenly, so that those of all threads together stay under a cap. */
public final class RequestPacer {
    private final long gapNanos;
    private final ReentrantLock queue = new ReentrantLock(true);
    private long nextTurn = System.nanoTime();

    RequestPacer(@Nullable Double maxRps) {
        gapNanos = maxRps == null ? 0 : (long) Math.ceil(TimeUnit.SECONDS.toNanos(1) / maxRps);
    }

    /** Returns when the caller may send one request. Turns that were not used are not saved up. */
    public void awaitTurn() {
        queue.lock();
        try {
            TimeUnit.NANOSECONDS.sleep(nextTurn - System.nanoTime());
            nextTurn = System.nanoTime() + gapNanos;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting to call Keycloak", e);
        } finally {
            queue.unlock();
        }
    }
}
