package dev.smartbox.hardware.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortsTest {
    @TempDir
    Path dev;

    @Test
    void listsEachDeviceOnceUnderItsLastingName() throws IOException {
        link("serial/by-id/usb-reader-port0", "ttyUSB0");
        link("input/by-id/usb-reader-event-kbd", "input/event3");
        link("input/by-id/usb-mouse-event-mouse", "input/event4");
        Files.createFile(dev.resolve("ttyACM0"));
        Files.createFile(dev.resolve("tty1"));

        List<Port> ports = Ports.under(dev);

        assertThat(ports)
                .extracting(port -> port.kind() + " " + dev.relativize(port.path()))
                .containsExactly(
                        "SERIAL serial/by-id/usb-reader-port0",
                        "SERIAL ttyACM0",
                        "KEYBOARD input/by-id/usb-reader-event-kbd");
        assertThat(ports.getFirst().specs())
                .contains(ReaderSpec.parse("serial:" + ports.getFirst().path() + "?protocol=parallax"));
    }

    @Test
    void saysThatSerial0IsTheDebugConnectorOfAPi5() throws IOException {
        link("serial0", "ttyAMA10");
        Files.createFile(dev.resolve("ttyAMA0"));

        assertThat(Ports.under(dev))
                .extracting(port -> port.description().toString())
                .containsExactly(
                        "Debug connector ttyAMA10 of a Pi 5 (not pins 8 and 10)", "Built-in serial port ttyAMA0");
    }

    private void link(String name, String target) throws IOException {
        Files.createDirectories(dev.resolve(name).getParent());
        Files.createSymbolicLink(dev.resolve(name), Files.createFile(dev.resolve(target)));
    }
}
