package dev.smartbox.kiosk.maintenance;

import dev.smartbox.hardware.decode.RawCard;
import dev.smartbox.hardware.reader.ReaderInput;
import dev.smartbox.hardware.reader.ReaderSpec;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.swipe.Readers;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries one reader. While it lasts, no swipe at any reader opens anything or is journalled, so a set-up that nobody is
 * watching ends by itself.
 */
public final class ReaderSetup implements AutoCloseable {
    private static final Duration UNWATCHED = Duration.ofSeconds(60);

    private final KioskServices parts;
    private final ReaderSpec tried;
    private final List<ReaderSpec> before;
    private final BlockingQueue<RawCard> cards = new ArrayBlockingQueue<>(1);
    private long looks;
    private boolean ended;

    /**
     * What the set-up has seen.
     *
     * @param reader missing once the set-up has ended
     * @param spellings of a card that was swiped since the last look; otherwise empty
     */
    public record Sight(Readers.@Nullable State reader, List<CardSpelling> spellings) {}

    ReaderSetup(KioskServices parts, ReaderSpec tried) {
        this.parts = parts;
        this.tried = tried;
        before = parts.readers().specs();
        List<ReaderSpec> during =
                parts.settings().withReaders(with(before, tried)).readers();

        parts.readers().divert(this::take);
        parts.readers().use(during);
        endUnlessWatched();
    }

    /** The readers with one more, less any that need its port or pins. */
    static List<ReaderSpec> with(List<ReaderSpec> readers, ReaderSpec added) {
        Stream<ReaderSpec> others = readers.stream()
                .filter(other -> Collections.disjoint(LocalSettings.inputsOf(other), LocalSettings.inputsOf(added)));
        return Stream.concat(others, Stream.of(added)).toList();
    }

    private void take(ReaderSpec from, ReaderInput read) {
        if (from.equals(tried) && read instanceof ReaderInput.Card card) {
            cards.clear();
            cards.add(card.raw());
        }
    }

    /** Waits up to the given time for a card. */
    public Sight look(Duration patience) {
        endUnlessWatched();
        try {
            RawCard card = cards.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
            return new Sight(state(), card == null ? List.of() : CardSpelling.of(tried, card, parts.cache()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Sight(null, List.of());
        }
    }

    private synchronized Readers.@Nullable State state() {
        return parts.readers().states().stream()
                .filter(state -> !ended && state.spec().equals(tried.toString()))
                .findFirst()
                .orElse(null);
    }

    private synchronized void endUnlessWatched() {
        long look = ++looks;
        CompletableFuture.delayedExecutor(UNWATCHED.toSeconds(), TimeUnit.SECONDS)
                .execute(() -> endIfLast(look));
    }

    private synchronized void endIfLast(long look) {
        if (look == looks) {
            close();
        }
    }

    /** Puts the readers back as they were. */
    @Override
    public synchronized void close() {
        if (!ended) {
            ended = true;
            parts.readers().use(before);
            parts.readers().divert(null);
        }
    }
}
