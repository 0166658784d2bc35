package dev.smartbox.kiosk.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemClocksTest {
    @TempDir
    Path folder;

    @Test
    void uptimeIncludesTimeInSuspend() throws IOException {
        Path file = Files.writeString(folder.resolve("uptime"), "8640000000.25 12.50\n");

        assertThat(SystemClocks.sinceBoot(file))
                .isEqualTo(Duration.ofDays(100_000).plusMillis(250));
    }

    @Test
    void withNoSuchFileOrNoSuspendUptimeIsTheFinerClocks() throws IOException {
        Path behind = Files.writeString(folder.resolve("uptime"), "0.01 0.00\n");
        Duration before = Duration.ofNanos(System.nanoTime());

        List<Duration> read = List.of(SystemClocks.sinceBoot(behind), SystemClocks.sinceBoot(folder.resolve("none")));

        assertThat(read)
                .allSatisfy(uptime -> assertThat(uptime).isBetween(before, Duration.ofNanos(System.nanoTime())));
    }
}
