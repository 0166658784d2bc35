package dev.smartbox.hardware.reader;

import dev.smartbox.hardware.decode.Capture;
import dev.smartbox.hardware.decode.Frame;
import dev.smartbox.hardware.decode.RawCard;
import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Turns a reader's frames into reads, one for each swipe, and keeps its state. Only the reader's thread feeds it. */
final class FrameIntake {
    /** A card counts as still held until it has been away this long. Readers repeat with gaps. */
    static final Duration HOLD_GAP = Duration.ofMillis(1500);

    private static final Logger LOG = Logger.getLogger(Reader.class.getName());

    private final ReaderSpec spec;
    private final Consumer<ReaderInput> listener;
    private final LongSupplier nanoTime;

    private volatile ReaderState state = new ReaderState(false, null, 0);
    private @Nullable RawCard held;
    private long heldAt;

    FrameIntake(ReaderSpec spec, Consumer<ReaderInput> listener, LongSupplier nanoTime) {
        this.spec = spec;
        this.listener = listener;
        this.nanoTime = nanoTime;
    }

    ReaderState state() {
        return state;
    }

    void connected() {
        if (!state.connected()) {
            LOG.info("Reader " + spec + " is connected.");
            state = new ReaderState(true, null, state.badFrames());
        }
    }

    void disconnected(Message problem) {
        warnOnce(problem);
        state = new ReaderState(false, problem, state.badFrames());
    }

    void accept(Frame frame) {
        switch (frame) {
            case Frame.Card(RawCard raw) -> card(raw);
            case Frame.Key(char key) -> deliver(new ReaderInput.Key(key));
            case Frame.Bad(Message problem) -> refuse(problem);
            case Frame.NoCard() -> {}
        }
    }

    private void card(RawCard raw) {
        boolean repeat = raw.equals(held) && nanoTime.getAsLong() - heldAt < HOLD_GAP.toNanos();
        if (!repeat) {
            spec.numberOf(raw)
                    .ifPresentOrElse(
                            number -> deliver(new ReaderInput.Card(number, raw)),
                            () -> refuse(Capture.noNumber(spec.format())));
        } else if (spec.numberOf(raw).isPresent()) {
            clearProblem();
        }
        // The time is taken after the listener, so that a slow listener does not make a held card count again.
        held = raw;
        heldAt = nanoTime.getAsLong();
    }

    void refuse(Message problem) {
        warnOnce(problem);
        state = new ReaderState(state.connected(), problem, state.badFrames() + 1);
    }

    void deliver(ReaderInput read) {
        if (!(read instanceof ReaderInput.Unreadable)) {
            clearProblem();
        }
        try {
            listener.accept(read);
        } catch (RuntimeException e) {
            // Its message might quote the card.
            LOG.severe("A read from " + spec + " was lost to " + e.getClass().getName() + ".");
        }
    }

    private void clearProblem() {
        state = new ReaderState(state.connected(), null, state.badFrames());
    }

    /** A noisy cable would otherwise fill the log. */
    private void warnOnce(Message problem) {
        if (state.problem() == null || (!state.connected() && !problem.equals(state.problem()))) {
            LOG.warning("Reader " + spec + ": " + problem);
        }
    }
}
