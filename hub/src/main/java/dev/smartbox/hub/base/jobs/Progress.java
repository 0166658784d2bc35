package dev.smartbox.hub.base.jobs;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Logger;

/** Says in the log every few seconds what a long piece of work is doing. Of short work it says nothing. */
public final class Progress implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Progress.class.getName());
    private static final Duration INTERVAL = Duration.ofSeconds(8);

    private final Job job;
    private volatile String stage;

    /** {@code stage} follows the word "Still", as in "copying the database". */
    public Progress(String stage) {
        this.stage = stage;
        AtomicLong turns = new AtomicLong();
        job = Job.every("progress", INTERVAL, () -> {
            if (turns.getAndIncrement() > 0) {
                LOG.info("Still " + this.stage);
            }
        });
        job.start();
    }

    public void nowAt(String next) {
        stage = next;
    }

    @Override
    public void close() {
        job.close();
    }
}
