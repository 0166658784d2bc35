package dev.smartbox.hardware.decode;

import static java.util.stream.Collectors.joining;

import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Groups Wiegand pulses into frames by their times. The two lines may be reported out of order. */
public final class PulseTrain {
    /** Bits come at most 20 ms apart, so a longer gap ends a frame. */
    public static final Duration FRAME_GAP = Duration.ofMillis(40);

    public static final int MAX_PULSES = 1024;

    private static final Frame ENDLESS = new Frame.Bad(Message.of("frame.endless"));
    private static final Frame LATE = new Frame.Bad(Message.of("frame.late"));

    private final List<Bit> waiting = new ArrayList<>();
    private @Nullable Bit lastDecoded;

    /** Takes a pulse on D1 (a one) or D0. It gives a frame only when there are too many to be cards. */
    public List<Frame> pulse(boolean one, long nanos) {
        Bit bit = new Bit(one, nanos);
        waiting.add(bit);
        if (waiting.size() < MAX_PULSES) {
            return List.of();
        }
        waiting.clear();
        lastDecoded = bit;
        return List.of(ENDLESS);
    }

    /** The frames so far, to be asked for once no pulse has come for {@link #FRAME_GAP}. */
    public List<Frame> silence() {
        waiting.sort(Comparator.comparingLong(Bit::nanos));

        List<Frame> frames = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= waiting.size(); end++) {
            if (end == waiting.size() || !waiting.get(end).adjoins(waiting.get(end - 1))) {
                frames.add(decode(waiting.subList(start, end)));
                start = end;
            }
        }
        waiting.clear();
        return frames;
    }

    /** The late end of a frame could be mistaken for a shorter frame that has no parity. */
    private Frame decode(List<Bit> burst) {
        boolean tail = lastDecoded != null && burst.getFirst().adjoins(lastDecoded);
        lastDecoded = burst.getLast();
        return tail
                ? LATE
                : Wiegand.read(burst.stream().map(bit -> bit.one() ? "1" : "0").collect(joining()));
    }

    int pending() {
        return waiting.size();
    }

    private record Bit(boolean one, long nanos) {
        boolean adjoins(Bit other) {
            return Math.abs(nanos - other.nanos) < FRAME_GAP.toNanos();
        }
    }
}
