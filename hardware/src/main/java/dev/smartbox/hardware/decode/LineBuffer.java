package dev.smartbox.hardware.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.protocol.text.Message;
import java.util.Optional;

/** Collects one line of UTF-8. A line that does not fit is refused whole, never cut down to another number. */
public final class LineBuffer {
    static final int MAX_BYTES = 256;

    public static final Message TOO_LONG = Message.of("frame.line-too-long", MAX_BYTES);

    private final byte[] bytes = new byte[MAX_BYTES];
    private int size;
    private boolean overflowed;

    public void add(byte next) {
        if (size == MAX_BYTES) {
            overflowed = true;
        } else {
            bytes[size++] = next;
        }
    }

    /** Ends the line: its text, or nothing if it was too long. */
    public Optional<String> take() {
        Optional<String> line = overflowed ? Optional.empty() : Optional.of(new String(bytes, 0, size, UTF_8));
        clear();
        return line;
    }

    void clear() {
        size = 0;
        overflowed = false;
    }

    int size() {
        return size;
    }
}
