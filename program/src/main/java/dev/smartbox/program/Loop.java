package dev.smartbox.program;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Runs a step of the kiosk's background work repeatedly, on its own thread. It needs no library, so a start loads none.
 * Each step returns how long to wait before the next. The thread is never interrupted, because an interrupt closes an
 * embedded database's file.
 */
public final class Loop implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Loop.class.getName());
    private static final Duration REST_AFTER_FAILURE = Duration.ofSeconds(2);
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);

    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread;
    private volatile boolean closed;

    /** The loop does nothing until {@link #start()}. */
    public Loop(String name, Supplier<Duration> step) {
        thread = Thread.ofPlatform().name(name).daemon().unstarted(() -> repeat(name, step));
    }

    public void start() {
        thread.start();
    }

    /** Ends the present wait. If a step is running, the wait after it is skipped. */
    public void wake() {
        if (wakeUps.availablePermits() == 0) {
            wakeUps.release();
        }
    }

    private void repeat(String name, Supplier<Duration> step) {
        String lastFailure = "";
        while (!closed) {
            Duration rest = REST_AFTER_FAILURE;
            try {
                rest = step.get();
                lastFailure = "";
            } catch (RuntimeException e) {
                String failure = Failure.causeOf(e);
                if (!closed && !failure.equals(lastFailure)) {
                    LOG.log(Level.WARNING, "The " + name + " loop failed and will try again", e);
                }
                lastFailure = failure;
            }
            try {
                if (wakeUps.tryAcquire(rest.toMillis(), TimeUnit.MILLISECONDS)) {
                    wakeUps.drainPermits();
                }
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    /** Waits a few seconds for a step that is under way. */
    @Override
    public void close() {
        closed = true;
        wakeUps.release();
        try {
            if (thread.isAlive()) {
                thread.join(TIME_TO_FINISH);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
