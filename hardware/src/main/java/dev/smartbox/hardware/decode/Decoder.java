package dev.smartbox.hardware.decode;

import java.util.ArrayList;
import java.util.List;

/** Finds frames in one stream. It takes a byte at a time, so it cannot matter how the stream was split. */
public interface Decoder {

    /** The frames that this byte completes. */
    List<Frame> accept(byte next);

    default List<Frame> accept(byte[] bytes) {
        List<Frame> frames = new ArrayList<>();
        for (byte next : bytes) {
            frames.addAll(accept(next));
        }
        return frames;
    }

    /** How many bytes wait for the rest of their frame. */
    int pending();
}
