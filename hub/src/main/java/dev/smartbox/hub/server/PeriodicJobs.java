package dev.smartbox.hub.server;

import io.helidon.scheduling.FixedRate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The hub's periodic work. Each job runs at start, and then again a fixed time after it last ended. */
final class PeriodicJobs implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(PeriodicJobs.class.getName());
    private static final int THREADS = 3;
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);

    private final List<Job> jobs = new ArrayList<>();
    private final List<FixedRate> started = new ArrayList<>();
    private final ScheduledExecutorService executor = Executors.newScheduledThreadPool(
            THREADS, Thread.ofPlatform().name("jobs-", 1).daemon().factory());

    void add(String name, Duration interval, Runnable work) {
        jobs.add(new Job(name, interval, work));
    }

    void start() {
        jobs.forEach(job -> started.add(FixedRate.builder()
                .executor(executor)
                .interval(job.interval)
                .delayType(FixedRate.DelayType.SINCE_PREVIOUS_END)
                .task(invocation -> job.run())
                .build()));
    }

    @Override
    public void close() {
        // Helidon keeps each task in a registry of the whole process until it is closed.
        started.forEach(FixedRate::close);
        executor.shutdown();
        try {
            executor.awaitTermination(TIME_TO_FINISH.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Job {
        private final String name;
        private final Duration interval;
        private final Runnable work;
        private boolean failing;

        Job(String name, Duration interval, Runnable work) {
            this.name = name;
            this.interval = interval;
            this.work = work;
        }

        /** Logs the first of a series of failures only. */
        void run() {
            try {
                work.run();
                failing = false;
            } catch (RuntimeException e) {
                if (!failing) {
                    LOG.log(Level.WARNING, "The " + name + " failed and will be tried again", e);
                }
                failing = true;
            }
        }
    }
}
