package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.text.Message;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads Linux input events as the text that a keyboard-style reader means. It goes by key position,
 * so the system's layout does not matter.
 */
public final class Evdev implements Decoder {
    private static final int EV_SYN = 0;
    private static final int EV_KEY = 1;
    private static final int SYN_DROPPED = 3;
    private static final int RELEASED = 0;
    private static final int PRESSED = 1;

    /** Enter, the keypad's Enter, and Tab. */
    private static final Set<Integer> ENDS = Set.of(28, 96, 15);

    private static final Set<Integer> SHIFTS = Set.of(42, 54);
    private static final Set<Integer> LOCKS = Set.of(58, 69, 70);

    private final ByteBuffer event;
    private final Map<KeyLayout, LineBuffer> lines = new EnumMap<>(KeyLayout.class);
    private final LineBuffer line = new LineBuffer();
    private boolean shift;
    private boolean damaged;

    /** An event starts with two C longs of time, so its size follows the program's word: 4 or 8 bytes. */
    public Evdev(int longSize) {
        event = ByteBuffer.allocate(2 * longSize + 8).order(ByteOrder.nativeOrder());
        lines.putAll(Map.of(
                KeyLayout.BY_POSITION, line, KeyLayout.US, new LineBuffer(), KeyLayout.AZERTY, new LineBuffer()));
    }

    @Override
    public List<Frame> accept(byte next) {
        if (event.put(next).hasRemaining()) {
            return List.of();
        }
        event.position(event.capacity() - 8);
        int type = event.getShort();
        int code = event.getShort();
        int value = event.getInt();
        event.clear();

        damaged |= type == EV_SYN && code == SYN_DROPPED;
        if (type == EV_KEY && SHIFTS.contains(code)) {
            shift = value != RELEASED;
        } else if (type == EV_KEY && value == PRESSED && !LOCKS.contains(code)) {
            if (ENDS.contains(code)) {
                return List.of(endLine());
            }
            type(code);
        }
        return List.of();
    }

    private void type(int code) {
        lines.forEach((layout, typed) -> layout.meaningOf(code, shift)
                .ifPresentOrElse(meant -> typed.add((byte) meant.charValue()), () -> damaged = true));
    }

    private Frame endLine() {
        List<String> otherReadings = lines.entrySet().stream()
                .filter(reading -> reading.getKey() != KeyLayout.BY_POSITION)
                .flatMap(reading -> reading.getValue().take().stream())
                .toList();
        Frame frame = Line.end(line, otherReadings);
        if (damaged) {
            damaged = false;
            return new Frame.Bad(Message.of("frame.keys-lost"));
        }
        return frame;
    }

    @Override
    public int pending() {
        return event.position() + line.size();
    }
}
