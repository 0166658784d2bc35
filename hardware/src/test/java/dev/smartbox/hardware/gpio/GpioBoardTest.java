package dev.smartbox.hardware.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.Pi4J;
import com.pi4j.io.gpio.digital.DigitalState;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GpioBoardTest {
    @TempDir
    Path dev;

    @Test
    void saysThatAComputerHasNoPins() {
        assertThatThrownBy(() -> GpioBoard.withChipsIn(dev).output(23, DigitalState.LOW))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("has no GPIO pins");
    }

    @Test
    void pi4jIsBuiltForJava21() throws IOException {
        try (DataInputStream header = new DataInputStream(Pi4J.class.getResourceAsStream("Pi4J.class"))) {
            header.skipNBytes(6);

            assertThat(header.readUnsignedShort()).isLessThanOrEqualTo(65);
        }
    }
}
