package dev.smartbox.kiosk.swipe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.decision.Decision;
import dev.smartbox.kiosk.time.ClockReading;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.wire.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultPrinterTest {
    private final List<String> printed = new CopyOnWriteArrayList<>();

    @Test
    void aBurstIsPrintedWholeAndInOrderByTheTimeItCloses() {
        List<SwipeResult> burst =
                IntStream.range(0, 3000).mapToObj(ResultPrinterTest::result).toList();
        try (ResultPrinter printer = new ResultPrinter(printed::add)) {
            burst.forEach(printer::add);
        }

        assertThat(printed).isEqualTo(burst.stream().map(Json::write).toList());
    }

    @Test
    void anUnreadOutputLosesItsOldestLinesAndIsAFaultUntilItCatchesUp() {
        Semaphore reads = new Semaphore(0);
        ResultPrinter printer = new ResultPrinter(
                line -> {
                    reads.acquireUninterruptibly();
                    printed.add(line);
                },
                2);
        IntStream.range(0, 6).mapToObj(ResultPrinterTest::result).forEach(printer::add);
        assertThat(printer.fault().orElseThrow()).asString().contains("3 so far");

        reads.release(3);
        printer.close();

        assertThat(printed)
                .isEqualTo(Stream.of(0, 4, 5)
                        .map(second -> Json.write(result(second)))
                        .toList());
        assertThat(printer.fault()).isEmpty();
    }

    private static SwipeResult result(int second) {
        Instant at = Instant.ofEpochSecond(second);
        return SwipeResult.of(
                new UUID(0, second),
                new Decision.Denied(Reason.UNKNOWN_CARD),
                null,
                new ClockReading(at, true, at, "boot", Duration.ZERO),
                true,
                Duration.ZERO);
    }
}
