package dev.smartbox.hardware.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class StdinReaderTest {
    private final Heard heard = new Heard();

    @Test
    void readsRepeatsPinsAndALastLineWithoutItsEnd() {
        try (Reader reader = start("\uFEFF0042\r\n\n 42 \npin:00123456\nŻAB1")) {
            heard.awaitExactly("42", "42", "pin 00123456", "żab1");
            assertThat(reader.state()).isEqualTo(new ReaderState(true, null, 0));
        }
    }

    @Test
    void refusesABadLineWholeAndGoesOn() {
        try (Reader reader = start("0".repeat(100_000) + "42\n000\n7\n")) {
            heard.awaitExactly(
                    "A line was longer than 256 bytes.", "A line was no card number in the format text.", "7");
            assertThat(reader.state().badFrames()).isEqualTo(2);
        }
    }

    @Test
    void pipedLinesMayWaitInAQueueButNotWhileTheKioskHangs() {
        List<Boolean> stale = new CopyOnWriteArrayList<>();
        Duration longest = Arrival.LONGEST_WAIT;
        // How long the decision on each line takes.
        List<Duration> decisions = List.of(longest.dividedBy(2), longest.dividedBy(2), longest, Duration.ZERO);

        Reader reader = Reader.startLines(
                () -> ReaderSpec.parse("stdin"),
                new ByteArrayInputStream("1\n2\n3\n4\n".getBytes(UTF_8)),
                (read, arrival) -> {
                    Arrival busy = Arrival.ago(longest.minus(decisions.get(stale.size())));
                    stale.add(arrival.isStale());
                    Heard.eventually(() -> assertThat(busy.isStale()).isTrue());
                });
        try (reader) {
            Heard.eventually(() -> assertThat(stale).containsExactly(false, false, false, true));
        }
    }

    private Reader start(String input) {
        return Reader.startLines(
                () -> ReaderSpec.parse("stdin"), new ByteArrayInputStream(input.getBytes(UTF_8)), heard);
    }
}
