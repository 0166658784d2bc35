package dev.smartbox.hardware.reader;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Native;
import dev.smartbox.hardware.Frames;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyboardReaderTest {
    private final Heard heard = new Heard();

    @Test
    void readsKeyCodesAndComesBackAfterAnUnplug(@TempDir Path folder) throws Exception {
        Path device = folder.resolve("event0");
        try (Reader reader = heard.start("keyboard:" + device + "?format=dec&radix=16")) {
            Heard.awaitProblem(reader, "is missing");
            assertThat(new ProcessBuilder("mkfifo", device.toString()).start().waitFor())
                    .isZero();

            try (RandomAccessFile events = new RandomAccessFile(device.toFile(), "rw")) {
                events.write(Frames.keys(Native.LONG_SIZE, 2, 33, 28));
                heard.awaitExactly("31");
                Files.delete(device);
            }
            Heard.eventually(() -> assertThat(reader.state().connected()).isFalse());

            assertThat(new ProcessBuilder("mkfifo", device.toString()).start().waitFor())
                    .isZero();
            try (RandomAccessFile events = new RandomAccessFile(device.toFile(), "rw")) {
                events.write(Frames.keys(Native.LONG_SIZE, 3, 11, 28));
                heard.awaitExactly("31", "32");
            }
        }
    }

    @Test
    void aDeviceThatCannotBeGrabbedIsNoKeyboard(@TempDir Path folder) throws IOException {
        Path port = folder.resolve("port");
        PseudoTerminal cable = new PseudoTerminal(port);

        try (cable;
                Reader reader = heard.start("keyboard:" + port)) {
            Heard.awaitProblem(reader, "is not an input device");
        }
    }
}
