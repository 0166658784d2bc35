package dev.smartbox.kiosk.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.protocol.wire.KioskEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalCapacityTest {
    @Test
    void aFullJournalDropsItsOldestEntriesAndSaysSo(@TempDir Path data) {
        try (DataFolder folder = DataFolder.claim(data);
                Journal journal = new Journal(folder, 3)) {
            IntStream.range(0, 5).forEach(i -> journal.add(event("Employee " + i)));

            JournalBatch batch = journal.nextBatch();
            assertThat(batch.events())
                    .extracting(KioskEvent::name)
                    .containsExactly("Employee 2", "Employee 3", "Employee 4");
            assertThat(journal.pending()).isEqualTo(3);
            assertThat(journal.faults()).singleElement().asString().contains("2 so far");

            journal.settle(batch, null, Instant.EPOCH);
            assertThat(journal.faults()).isEmpty();
        }
    }

    @Test
    void eventsDroppedFromMemoryAreCountedUntilTheRestAreSettled(@TempDir Path data) throws IOException {
        Path unwritable = Files.createSymbolicLink(data.resolve("journal.mv.db"), data.resolve("no/disk"));
        try (DataFolder folder = DataFolder.claim(data);
                Journal journal = new Journal(folder, 3)) {
            IntStream.range(0, 5).forEach(i -> journal.add(event("Employee " + i)));
            assertThat(journal.faults()).last().asString().contains("2 so far");

            Files.delete(unwritable);
            journal.recover();
            assertThat(journal.faults()).singleElement().asString().contains("2 so far");

            journal.settle(journal.nextBatch(), null, Instant.EPOCH);
            assertThat(journal.faults()).isEmpty();
        }
    }

    @Test
    void theFileGrowsWithItsEventsAndNotWithItsCommits(@TempDir Path data) throws IOException {
        int events = 1500;
        try (DataFolder folder = DataFolder.claim(data);
                Journal journal = new Journal(folder)) {
            IntStream.range(0, events).forEach(i -> journal.add(event("Employee " + i)));

            assertThat(Files.size(data.resolve("journal.mv.db"))).isLessThan(events * 1500L);
        }
    }

    private static KioskEvent event(String name) {
        return new KioskEvent(UUID.randomUUID(), Instant.EPOCH, true, null, "user", name, "card", null, true, null);
    }
}
