package dev.smartbox.kiosk.swipe;

import dev.smartbox.hardware.reader.Read;
import dev.smartbox.hardware.reader.Reader;
import dev.smartbox.hardware.reader.ReaderSpec;
import dev.smartbox.hardware.reader.ReaderState;
import java.io.InputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The running readers. Their reads become swipes, unless a set-up has diverted them. */
public final class Readers implements AutoCloseable {
    private final Swipes swipes;
    private final InputStream stdin;
    private final Supplier<Duration> uptime;
    private volatile List<Reader> running = List.of();
    private volatile @Nullable BiConsumer<ReaderSpec, Read> diversion;
    private boolean closed;

    /** One reader as {@code /status} shows it. */
    public record State(
            String spec, boolean connected, @Nullable String problem, long badFrames) {}

    public Readers(Swipes swipes, InputStream stdin, Supplier<Duration> uptime) {
        this.swipes = swipes;
        this.stdin = stdin;
        this.uptime = uptime;
    }

    /** Runs exactly these readers. One that is running already is left alone. */
    public synchronized void use(List<ReaderSpec> specs) {
        if (closed) {
            return;
        }
        Map<ReaderSpec, Reader> kept = new HashMap<>();
        for (Reader reader : running) {
            if (specs.contains(reader.spec())) {
                kept.put(reader.spec(), reader);
            } else {
                reader.close();
            }
        }
        running = specs.stream()
                .map(spec -> kept.computeIfAbsent(spec, this::start))
                .toList();
    }

    private Reader start(ReaderSpec spec) {
        Keypad keypad = new Keypad();
        return Reader.start(spec, stdin, read -> take(spec, read, keypad));
    }

    private void take(ReaderSpec spec, Read read, Keypad keypad) {
        BiConsumer<ReaderSpec, Read> diverted = diversion;
        if (diverted != null) {
            diverted.accept(spec, read);
            return;
        }
        switch (read) {
            case Read.Card card -> swipes.card(Optional.of(card.number()));
            case Read.Unreadable unreadable -> swipes.card(Optional.empty());
            case Read.PinText pin -> swipes.pin(pin.text());
            case Read.Key key -> keypad.press(key.key(), uptime.get()).ifPresent(swipes::pin);
        }
    }

    /** Sends every read to the listener, so that it opens nothing and is not journalled; null ends that. */
    public void divert(@Nullable BiConsumer<ReaderSpec, Read> listener) {
        diversion = listener;
    }

    public List<ReaderSpec> specs() {
        return running.stream().map(Reader::spec).toList();
    }

    public List<State> states() {
        return running.stream()
                .map(reader -> {
                    ReaderState state = reader.state();
                    return new State(reader.spec().toString(), state.connected(), state.problem(), state.badFrames());
                })
                .toList();
    }

    @Override
    public synchronized void close() {
        use(List.of());
        closed = true;
    }
}
