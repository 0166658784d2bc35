package dev.smartbox.testbed.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one job cost.
 *
 * @param processor the time that the hub and its database spent on all cores
 * @param written the bytes that they sent to the disk
 */
record Effort(Duration elapsed, Duration processor, long written) {
    private static final Pattern WRITTEN = Pattern.compile("(?m)^write_bytes: (\\d+)$");

    /** Counts every process that this one has started and that still runs, so only one hub may run at a time. */
    static Effort of(Runnable work) {
        Map<Long, Effort> before = soFar();
        Effort sum = new Effort(Samples.timeOf(work), Duration.ZERO, 0);
        for (Map.Entry<Long, Effort> after : soFar().entrySet()) {
            Effort start = before.getOrDefault(after.getKey(), new Effort(Duration.ZERO, Duration.ZERO, 0));
            sum = new Effort(
                    sum.elapsed,
                    sum.processor.plus(after.getValue().processor).minus(start.processor),
                    sum.written + after.getValue().written - start.written);
        }
        return sum;
    }

    /** For work that is too short for the processor's clock, or whose process has ended. */
    static Effort ofWait(Duration elapsed) {
        return new Effort(elapsed, elapsed, 0);
    }

    Effort without(Duration hashes) {
        return new Effort(elapsed, processor.minus(hashes), written);
    }

    private static Map<Long, Effort> soFar() {
        Map<Long, Effort> all = new HashMap<>();
        for (ProcessHandle process : ProcessHandle.current().descendants().toList()) {
            try {
                Matcher bytes = WRITTEN.matcher(Files.readString(Path.of("/proc", "" + process.pid(), "io")));
                process.info()
                        .totalCpuDuration()
                        .filter(time -> bytes.find())
                        .ifPresent(time -> all.put(
                                process.pid(), new Effort(Duration.ZERO, time, Long.parseLong(bytes.group(1)))));
            } catch (IOException ended) {
                // The process has just ended.
            }
        }
        return all;
    }
}
