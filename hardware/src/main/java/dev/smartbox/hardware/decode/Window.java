package dev.smartbox.hardware.decode;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.stream.IntStream;

/** A view of the bytes that wait in a decoder, from a possible start of a frame. */
final class Window {
    static final int STX = 0x02;
    static final int ETX = 0x03;
    static final int LF = 0x0A;
    static final int CR = 0x0D;

    private final byte[] bytes;
    private final int start;
    private final int end;

    Window(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.start = start;
        this.end = end;
    }

    int size() {
        return end - start;
    }

    int at(int index) {
        return Byte.toUnsignedInt(bytes[start + Objects.checkIndex(index, size())]);
    }

    byte[] slice(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        return Arrays.copyOfRange(bytes, start + from, start + to);
    }

    /** Whether the bytes from an index on agree with these, as far as they have arrived. */
    boolean agrees(int from, int... expected) {
        return IntStream.range(from, Math.min(size(), from + expected.length))
                .allMatch(index -> at(index) == expected[index - from]);
    }

    /** Whether a range holds only hex digits, as far as it has arrived. */
    boolean isHex(int from, int to) {
        return IntStream.range(from, Math.min(size(), to)).allMatch(index -> HexFormat.isHexDigit(at(index)));
    }

    byte[] parseHex(int from, int to) {
        return HexFormat.of().parseHex(new String(slice(from, to), StandardCharsets.US_ASCII));
    }

    static int xor(byte[] bytes) {
        return IntStream.range(0, bytes.length).reduce(0, (result, index) -> result ^ bytes[index]) & 0xFF;
    }
}
