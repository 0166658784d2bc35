package dev.smartbox.testbed.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
            process.info()
                    .totalCpuDuration()
                    .flatMap(time -> writtenBy(process.pid()).map(bytes -> new Effort(Duration.ZERO, time, bytes)))
                    .ifPresent(effort -> all.put(process.pid(), effort));
        }
        return all;
    }

    /** The bytes that a process has sent to the disk. Empty if it has ended. */
    static Optional<Long> writtenBy(long pid) {
        try {
            Matcher bytes = WRITTEN.matcher(Files.readString(Path.of("/proc", "" + pid, "io")));
            return bytes.find() ? Optional.of(Long.parseLong(bytes.group(1))) : Optional.empty();
        } catch (IOException ended) {
            return Optional.empty();
        }
    }
}
