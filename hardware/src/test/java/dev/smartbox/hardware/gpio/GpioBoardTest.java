package dev.smartbox.hardware.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProviderImpl;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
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
    void aChipThatCouldNotBeOpenedAtFirstWorksOnceItCan() throws IOException {
        AtomicBoolean opens = new AtomicBoolean();
        GpioBoard board = new GpioBoard(() -> Pi4J.newContextBuilder()
                .noAutoDetect()
                .disableShutdownHook()
                .add(new MockDigitalOutputProviderImpl() {
                    @Override
                    public DigitalOutputProvider initialize(Context context) {
                        if (!opens.get()) {
                            throw new IllegalStateException("No chip");
                        }
                        return super.initialize(context);
                    }
                })
                .build());
        assertThatThrownBy(() -> board.output(23, DigitalState.HIGH)).hasMessageContaining("chip cannot be opened");

        opens.set(true);

        assertThat(board.output(23, DigitalState.HIGH).isHigh()).isTrue();
    }

    @Test
    void pi4jTakesABoardThatItDoesNotKnow() {
        BoardInfoHelper.reinitialize();

        GpioBoard.admitUnlistedBoard();

        assertThat(BoardInfoHelper.runningOnRaspberryPi()).isTrue();
        BoardInfoHelper.reinitialize();
    }

    @Test
    void pi4jIsBuiltForJava21() throws IOException {
        try (DataInputStream header = new DataInputStream(Pi4J.class.getResourceAsStream("Pi4J.class"))) {
            header.skipNBytes(6);

            assertThat(header.readUnsignedShort()).isLessThanOrEqualTo(65);
        }
    }
}
