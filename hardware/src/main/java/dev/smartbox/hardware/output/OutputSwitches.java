package dev.smartbox.hardware.output;

import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import dev.smartbox.hardware.failure.DeviceFailure;
import dev.smartbox.hardware.failure.SystemErrors;
import dev.smartbox.hardware.gpio.GpioBoard;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The output pins as on and off, whatever their polarity. One thread uses it. */
final class OutputSwitches {
    private final GpioBoard board;
    private final List<OutputPin> pins;
    private final Map<OutputPin, DigitalOutput> claimed = new LinkedHashMap<>();

    OutputSwitches(GpioBoard board, List<OutputPin> pins) {
        this.board = board;
        this.pins = pins;
    }

    /** Takes the pins that are not yet taken, each switched off. */
    void claim() throws IOException {
        for (OutputPin pin : pins) {
            if (!claimed.containsKey(pin)) {
                claimed.put(pin, board.output(pin.gpio(), level(pin, false)));
            }
        }
    }

    /** Switches a pin, unless it could not be taken. */
    void set(OutputPin pin, boolean on) throws IOException {
        DigitalOutput output = claimed.get(pin);
        try {
            if (output != null) {
                output.state(level(pin, on));
            }
        } catch (RuntimeException e) {
            throw new DeviceFailure(e, "gpio.not-switched", pin.gpio(), SystemErrors.explain(e));
        }
    }

    /** Switches every pin off, the relay's first, and frees it. */
    void release() {
        claimed.keySet().forEach(pin -> board.release(pin.gpio()));
        claimed.clear();
    }

    private static DigitalState level(OutputPin pin, boolean on) {
        return on == pin.activeLow() ? DigitalState.LOW : DigitalState.HIGH;
    }
}
