package dev.smartbox.kiosk.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.protocol.wire.KioskEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Events that the journal's own file could not take, across restarts. */
class JournalReserveTest {
    private final List<KioskEvent> events = Stream.of("Żaneta\nNowak", "Jan Nowak", "Ewa Nowak")
            .map(name -> new KioskEvent(
                    UUID.randomUUID(), Instant.EPOCH, true, null, "user", name, "card", null, true, null))
            .toList();

    @TempDir
    Path data;

    private Path unwritable;
    private Path reserve;

    @BeforeEach
    void holdTheEventsInTwoRuns() throws IOException {
        reserve = data.resolve("journal.reserve");
        unwritable = Files.createSymbolicLink(data.resolve("journal.mv.db"), data.resolve("no/disk"));
        inOneRun(journal -> events.subList(0, 2).forEach(journal::add));
        inOneRun(journal -> {
            assertThat(journal.add(events.getLast())).isTrue();
            assertThat(journal.pending()).isEqualTo(3);
        });
        Files.delete(unwritable);
    }

    @Test
    void theyReachTheJournalInOrderAndLeaveNothingBehind() {
        assertJournalHas(events);

        assertThat(reserve).content(UTF_8).isBlank();
    }

    @Test
    void aPowerCutBeforeTheReserveIsClearedRepeatsNone() throws IOException {
        byte[] notCleared = Files.readAllBytes(reserve);
        assertJournalHas(events);

        Files.write(reserve, notCleared);

        assertJournalHas(events);
    }

    @Test
    void aTornLastLineCostsOnlyThatEvent() throws IOException {
        String lines = Files.readString(reserve).strip();
        Files.writeString(
                reserve, lines.substring(0, lines.length() - 30) + "\n\n\n" + lines.substring(lines.length() - 27));

        assertJournalHas(events.subList(0, 2));
    }

    private void assertJournalHas(List<KioskEvent> expected) {
        inOneRun(journal -> {
            journal.recover();
            assertThat(journal.nextBatch().events()).isEqualTo(expected);
        });
    }

    private void inOneRun(Consumer<Journal> work) {
        try (DataFolder folder = DataFolder.claim(data);
                Journal journal = new Journal(folder)) {
            work.accept(journal);
        }
    }
}
