package dev.smartbox.hardware.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.hardware.decode.SerialProtocol;
import dev.smartbox.hardware.gpio.Pins;
import dev.smartbox.protocol.wire.DeviceSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;

/** No device is opened here. */
class DevicePathTest {
    private static final Path DEVICE = Path.of("/dev/null");

    @TempDir(factory = UnderDev.class)
    Path inside;

    @TempDir
    Path outside;

    @Test
    void aPatternMustMatchExactlyOneName() throws IOException {
        DevicePath pattern = new DevicePath(inside.resolve("usb-*-port0"), true);
        assertThatThrownBy(pattern::find).hasMessageContaining("usb-*-port0");

        Files.createSymbolicLink(inside.resolve("usb-A1-port0"), inside.relativize(DEVICE));
        Files.createSymbolicLink(inside.resolve("usb-A1-port1"), DEVICE);
        assertThat(pattern.find()).isEqualTo(DEVICE);

        Files.createSymbolicLink(inside.resolve("usb-B2-port0"), DEVICE);
        assertThatThrownBy(pattern::find).hasMessageEndingWith("exactly one device, but it matches 2.");
    }

    @Test
    void theHubsPathsMayNotLeaveDevEvenToComeBack() throws IOException {
        Path back = Files.createSymbolicLink(outside.resolve("back"), DEVICE);
        Path link = Files.createSymbolicLink(inside.resolve("link"), back);
        Path folder = Files.createSymbolicLink(inside.resolve("folder"), outside);

        for (Path path : new Path[] {link, inside.resolve("li*"), folder.resolve("back"), back}) {
            assertThatThrownBy(new DevicePath(path, true)::find).hasMessageContaining("leads out of /dev");
            assertThat(new DevicePath(path, false).find().toRealPath()).isEqualTo(DEVICE);
        }
        assertThatThrownBy(new DevicePath(Files.createFile(inside.resolve("file")), true)::find)
                .hasMessageContaining("not a device");
    }

    @Test
    void aStarMatchesAnyText() {
        Random random = new Random(27);
        for (int round = 0; round < 20_000; round++) {
            String pattern = text(random, "ab*") + "*" + text(random, "ab*");
            String name = text(random, "ab") + text(random, "ab");

            assertThat(DevicePath.fits(pattern, name))
                    .as("%s and %s", pattern, name)
                    .isEqualTo(name.matches(pattern.replace("*", ".*")));
        }
    }

    @Test
    void theHubKnowsTheSameProtocolsAndLimits() {
        assertThat(SerialProtocol.all()).map(SerialProtocol::toString).isEqualTo(DeviceSetup.SERIAL_PROTOCOLS);
        assertThat(Pins.HIGHEST).isEqualTo(DeviceSetup.HIGHEST_PIN);
        assertThat(SpecText.MAX_LENGTH).isEqualTo(DeviceSetup.MAX_SPEC_LENGTH);
    }

    private static String text(Random random, String letters) {
        return random.ints(random.nextInt(4), 0, letters.length())
                .mapToObj(at -> letters.substring(at, at + 1))
                .collect(Collectors.joining());
    }

    static final class UnderDev implements TempDirFactory {
        @Override
        public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context) throws IOException {
            return Files.createTempDirectory(Path.of("/dev/shm"), "smartbox");
        }
    }
}
