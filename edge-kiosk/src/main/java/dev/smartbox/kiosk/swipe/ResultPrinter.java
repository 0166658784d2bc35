package dev.smartbox.kiosk.swipe;

import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Prints each result as a line, in order. It has its own thread, so an output that nobody reads stops no swipe. */
public final class ResultPrinter implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(ResultPrinter.class.getName());
    private static final int MAX_WAITING = 10_000;
    private static final Duration LINE_WAIT = Duration.ofSeconds(1);
    private static final Duration LAST_FLUSH = Duration.ofSeconds(3);

    private final Consumer<String> out;
    private final ThreadPoolExecutor printer;
    private final AtomicLong dropped = new AtomicLong();
    private Future<?> newest = CompletableFuture.completedFuture(true);

    public ResultPrinter(Consumer<String> out) {
        this(out, MAX_WAITING);
    }

    ResultPrinter(Consumer<String> out, int maxWaiting) {
        this.out = out;
        printer = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(maxWaiting),
                Thread.ofPlatform().name("printout").daemon().factory(),
                this::replaceOldest);
    }

    /** Waits for the line while the output keeps up, so that a killed process loses at most one line. */
    public synchronized void add(SwipeResult result) {
        boolean keepingUp = newest.isDone();
        newest = printer.submit(() -> print(result));
        try {
            if (keepingUp) {
                newest.get(LINE_WAIT.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (TimeoutException | ExecutionException e) {
            LOG.log(Level.FINE, "A line is not printed yet", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void print(SwipeResult result) {
        out.accept(Json.write(result));
        if (printer.getQueue().isEmpty()) {
            dropped.set(0);
        }
    }

    private void replaceOldest(Runnable line, ThreadPoolExecutor full) {
        if (full.isShutdown()) {
            return;
        }
        if (full.getQueue().poll() != null && dropped.getAndIncrement() == 0) {
            LOG.warning("Standard output is not being read, so its oldest waiting lines are dropped");
        }
        full.execute(line);
    }

    /** From the first dropped line until the output has caught up. */
    public Optional<Message> fault() {
        long lines = dropped.get();
        return lines == 0 ? Optional.empty() : Optional.of(Message.of("fault.output-unread", lines));
    }

    /** Prints what is waiting, if the output takes it soon. */
    @Override
    public void close() {
        printer.shutdown();
        try {
            if (!printer.awaitTermination(LAST_FLUSH.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.warning("Standard output is not being read, so its last lines are lost");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
