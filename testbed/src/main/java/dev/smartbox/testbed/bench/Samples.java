package dev.smartbox.testbed.bench;

import dev.smartbox.program.Failure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The times that one kind of work took. Any thread may add to them. */
final class Samples {
    private final List<Duration> times = new ArrayList<>();

    static Duration timeOf(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return since(start);
    }

    static Duration since(long nanoTime) {
        return Duration.ofNanos(System.nanoTime() - nanoTime);
    }

    void time(Runnable work) {
        add(timeOf(work));
    }

    synchronized void add(Duration time) {
        times.add(time);
    }

    void addAll(Samples others) {
        synchronized (others) {
            others.times.forEach(this::add);
        }
    }

    synchronized int count() {
        return times.size();
    }

    Duration median() {
        return percentile(50);
    }

    Duration p99() {
        return percentile(99);
    }

    Duration slowest() {
        return percentile(100);
    }

    /** By nearest rank, so it is a time that was seen. */
    private synchronized Duration percentile(int percent) {
        if (times.isEmpty()) {
            throw new Failure("The work ended before a sample was taken; try a larger --size.");
        }
        return times.stream().sorted().toList().get(Math.ceilDiv(times.size() * percent, 100) - 1);
    }
}
