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
 * Tries one reader. Meanwhile no swipe at any reader opens anything or is journalled. So that a forgotten set-up does
 * not block the kiosk, it ends when no menu has asked about it for a minute.
 */
public final class ReaderSetup implements AutoCloseable {
    private static final Duration UNWATCHED = Duration.ofSeconds(60);

    private final KioskServices services;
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
    public record Observation(Readers.@Nullable State reader, List<CardSpelling> spellings) {}

    ReaderSetup(KioskServices services, ReaderSpec tried) {
        this.services = services;
        this.tried = tried;
        before = services.readers().specs();
        List<ReaderSpec> during =
                services.settings().withReaders(with(before, tried)).readers();

        services.readers().divert(this::take);
        services.readers().use(during);
        endUnlessWatched();
    }

    /** Adds a reader, and removes those that use its port or pins. */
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
    public Observation look(Duration maxWait) {
        endUnlessWatched();
        try {
            RawCard card = cards.poll(maxWait.toMillis(), TimeUnit.MILLISECONDS);
            return new Observation(state(), card == null ? List.of() : CardSpelling.of(tried, card, services.cache()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Observation(null, List.of());
        }
    }

    private synchronized Readers.@Nullable State state() {
        return services.readers().states().stream()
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
            services.readers().use(before);
            services.readers().divert(null);
        }
    }
}
