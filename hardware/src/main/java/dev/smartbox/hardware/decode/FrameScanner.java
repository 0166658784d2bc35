package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Decodes any protocol that can tell whether bytes begin with a frame. A failed match costs one byte only, so a good
 * frame that begins inside a bad one is still found.
 */
final class FrameScanner implements Decoder {
    private final Function<Window, Match> matcher;
    private final byte[] buffer;
    private int size;

    FrameScanner(int longestFrame, Function<Window, Match> matcher) {
        this.matcher = matcher;
        this.buffer = new byte[longestFrame];
    }

    @Override
    public List<Frame> accept(byte next) {
        buffer[size++] = next;

        List<Frame> frames = new ArrayList<>();
        while (size > 0) {
            switch (matchAt(0)) {
                case Match.Noise() -> drop(1);
                case Match.Broken(Message problem) -> {
                    frames.add(new Frame.Bad(problem));
                    drop(1);
                }
                case Match.Whole(int length, Frame frame) -> {
                    frames.add(frame);
                    drop(length);
                }
                case Match.Partial() -> {
                    return frames;
                }
            }
        }
        return frames;
    }

    /** An unfinished frame is given up when a whole card follows it, so that the card is not delayed. */
    private Match matchAt(int start) {
        Match match = matcher.apply(new Window(buffer, start, size));
        boolean cannotComplete = match instanceof Match.Partial && (size == buffer.length || cardFollows(start));
        return cannotComplete ? Match.MALFORMED : match;
    }

    private boolean cardFollows(int start) {
        return IntStream.range(start + 1, size)
                .mapToObj(later -> matcher.apply(new Window(buffer, later, size)))
                .anyMatch(match -> match instanceof Match.Whole whole && whole.frame() instanceof Frame.Card);
    }

    private void drop(int count) {
        size -= count;
        System.arraycopy(buffer, count, buffer, 0, size);
    }

    @Override
    public int pending() {
        return size;
    }
}
