package dev.smartbox.kiosk.time;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.format.DateTimeParseException;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * The clocks of the computer.
 *
 * @param uptime runs steadily whatever is done to {@code wall}; readings compare only under one {@code bootId}
 * @param bootId differs after each boot
 */
public record SystemClocks(InstantSource wall, Supplier<Duration> uptime, String bootId) {
    public static SystemClocks real() {
        return new SystemClocks(InstantSource.system(), () -> sinceBoot(Path.of("/proc/uptime")), linuxBootId());
    }

    /**
     * On Linux {@code nanoTime} counts from the boot, so it carries on from one process to the next. It leaves out time in
     * suspend, which the kernel's coarser file includes.
     */
    static Duration sinceBoot(Path uptimeFile) {
        Duration awake = Duration.ofNanos(System.nanoTime());
        // A stream, since an interrupt would fail a read through a channel.
        try (InputStream in = new FileInputStream(uptimeFile.toFile())) {
            Duration all = Duration.parse("PT" + new String(in.readAllBytes(), US_ASCII).split(" ", 2)[0] + "S");
            return all.compareTo(awake) > 0 ? all : awake;
        } catch (IOException | DateTimeParseException notLinux) {
            return awake;
        }
    }

    /** Clocks whose uptime moves with the given clock. */
    public static SystemClocks following(InstantSource clock, String bootId) {
        return new SystemClocks(clock, () -> Duration.between(Instant.EPOCH, clock.instant()), bootId);
    }

    private static String linuxBootId() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip();
        } catch (IOException notLinux) {
            return UUID.randomUUID().toString();
        }
    }
}
