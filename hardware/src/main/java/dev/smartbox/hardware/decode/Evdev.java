package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.text.Message;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Reads Linux input events as the text that a keyboard-style reader means. It goes by key position, as on a US keyboard,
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

    /** Runs of neighbouring keys, by the code of the first. */
    private static final NavigableMap<Integer, String> ROWS = Collections.unmodifiableNavigableMap(new TreeMap<>(Map.of(
            2,
            "1234567890-=",
            16,
            "qwertyuiop[]",
            30,
            "asdfghjkl;'`",
            43,
            "\\zxcvbnm,./",
            55,
            "*",
            57,
            " ",
            71,
            "789-456+1230.")));

    /** Shift leaves digits alone, since a reader set up for a French keyboard holds it for them. */
    private static final Map<Character, Character> SHIFTED = Map.of(';', ':', '-', '_', '/', '?', '=', '+');

    private final ByteBuffer event;
    private final Decoder line = new Line().newDecoder();
    private boolean shift;
    private boolean damaged;

    /** An event starts with two C longs of time, so its size follows the program's word: 4 or 8 bytes. */
    public Evdev(int longSize) {
        event = ByteBuffer.allocate(2 * longSize + 8).order(ByteOrder.nativeOrder());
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
            return ENDS.contains(code) ? endLine() : type(code);
        }
        return List.of();
    }

    private List<Frame> type(int code) {
        Map.Entry<Integer, String> row = ROWS.floorEntry(code);
        if (row == null || code - row.getKey() >= row.getValue().length()) {
            damaged = true;
            return List.of();
        }
        char plain = row.getValue().charAt(code - row.getKey());
        char meant = shift ? SHIFTED.getOrDefault(plain, plain) : plain;
        return line.accept((byte) meant);
    }

    private List<Frame> endLine() {
        List<Frame> frames = line.accept((byte) Window.LF);
        if (damaged) {
            damaged = false;
            return List.of(new Frame.Bad(Message.of("frame.keys-lost")));
        }
        return frames;
    }

    @Override
    public int pending() {
        return event.position() + line.pending();
    }
}
