package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.journal.JournalBatch;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.KioskEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damage that is found after the kiosk has begun to decide. */
class LateDamageTest {
    private static final int WAITING = 600;

    @TempDir
    Path data;

    @Test
    void theReadableEntriesAndUsedPinsOfADamagedJournalAreRescuedAcrossRestarts() throws IOException {
        List<KioskEvent> events = new ArrayList<>(fillJournal());
        SealedJournalTest.change(data, "UPDATE entry SET sealed = sealed || X'00' WHERE seq = 78");
        events.remove(77);

        inJournal(journal -> {
            assertThat(journal.faults()).as("before the check").isEmpty();
            events.add(event("after the start"));
            journal.addUseOfPin(events.getLast(), "pin");
        });
        for (int step = 0; step < 3; step++) {
            inJournal(journal -> assertThat(journal.check()).isTrue());
        }

        inJournal(journal -> {
            assertThat(journal.check()).isFalse();
            assertThat(uploaded(journal)).isEqualTo(events);
            assertThat(journal.isPinUsed("pin")).isTrue();
            assertThat(journal.faults()).extracting(Message::code).containsExactly("fault.journal-damaged");
        });
    }

    @Test
    void noiseAnywhereInTheJournalLosesNoEventFromAfterTheStart() throws IOException {
        List<KioskEvent> before = fillJournal();
        Path file = data.resolve("journal.mv.db");
        byte[] sound = Files.readAllBytes(file);
        Random random = new Random(3);
        AtomicInteger foundLate = new AtomicInteger();
        for (int round = 0; round < 10; round++) {
            byte[] bytes = sound.clone();
            int from = random.nextInt(bytes.length - 200);
            IntStream.range(from, from + 200).forEach(at -> bytes[at] = (byte) random.nextInt());
            Files.write(file, bytes);
            Files.deleteIfExists(data.resolve("journal.commits"));
            Files.deleteIfExists(data.resolve("journal.damaged"));

            inJournal(journal -> {
                boolean soundSoFar = journal.faults().isEmpty();
                List<KioskEvent> after = List.of(event("first"), event("second"));
                after.forEach(journal::add);
                await().pollInSameThread()
                        .pollInterval(Duration.ofMillis(1))
                        .atMost(Duration.ofMinutes(1))
                        .until(() -> !journal.check());
                journal.recover();
                foundLate.addAndGet(soundSoFar && !journal.faults().isEmpty() ? 1 : 0);

                assertThat(uploaded(journal))
                        .containsAll(after)
                        .allMatch(event -> after.contains(event) || before.contains(event));
            });
        }
        assertThat(foundLate).hasPositiveValue();
    }

    private List<KioskEvent> fillJournal() {
        List<KioskEvent> events = IntStream.range(0, WAITING)
                .mapToObj(number -> event("Osoba " + number + "."))
                .toList();
        inJournal(journal -> journal.addAll(events));
        return events;
    }

    private void inJournal(Consumer<Journal> work) {
        try (DataFolder folder = DataFolder.claim(data);
                Journal journal = new Journal(folder)) {
            work.accept(journal);
        }
    }

    private static List<KioskEvent> uploaded(Journal journal) {
        List<KioskEvent> events = new ArrayList<>();
        while (journal.pending() > 0) {
            JournalBatch batch = journal.nextBatch();
            events.addAll(batch.events());
            journal.settle(batch, null, Instant.EPOCH);
        }
        return events;
    }

    private static KioskEvent event(String name) {
        return new KioskEvent(UUID.randomUUID(), Instant.EPOCH, true, null, "user", name, "card", null, true, null);
    }
}
