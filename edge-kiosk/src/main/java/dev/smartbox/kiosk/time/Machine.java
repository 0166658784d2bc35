package dev.smartbox.kiosk.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * The clocks of the computer.
 *
 * @param uptime runs steadily whatever is done to {@code wall}; readings compare only under one {@code bootId}
 * @param bootId differs after each boot
 */
public record Machine(InstantSource wall, Supplier<Duration> uptime, String bootId) {
    /** On Linux, {@code nanoTime} counts from the boot, so it carries on from one process to the next. */
    public static Machine real() {
        return new Machine(InstantSource.system(), () -> Duration.ofNanos(System.nanoTime()), linuxBootId());
    }

    /** A machine whose uptime moves as the given clock does. */
    public static Machine following(InstantSource clock, String bootId) {
        return new Machine(clock, () -> Duration.between(Instant.EPOCH, clock.instant()), bootId);
    }

    private static String linuxBootId() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip();
        } catch (IOException notLinux) {
            return UUID.randomUUID().toString();
        }
    }
}
