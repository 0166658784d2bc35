package dev.smartbox.kiosk.swipe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.decision.Decision;
import dev.smartbox.kiosk.time.ClockReading;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.wire.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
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
                IntStream.range(0, 3000).mapToObj(ResultPrinterTest::outcome).toList();
        try (ResultPrinter printout = new ResultPrinter(printed::add)) {
            burst.forEach(printout::add);
        }

        assertThat(printed).isEqualTo(burst.stream().map(Json::write).toList());
    }

    @Test
    void anUnreadOutputLosesItsOldestLinesAndIsAFaultUntilItCatchesUp() {
        Semaphore reads = new Semaphore(0);
        ResultPrinter printout = new ResultPrinter(
                line -> {
                    reads.acquireUninterruptibly();
                    printed.add(line);
                },
                2);
        IntStream.range(0, 6).mapToObj(ResultPrinterTest::outcome).forEach(printout::add);
        assertThat(printout.fault().orElseThrow()).contains("3 so far");

        reads.release(3);
        printout.close();

        assertThat(printed)
                .isEqualTo(Stream.of(0, 4, 5)
                        .map(second -> Json.write(outcome(second)))
                        .toList());
        assertThat(printout.fault()).isEmpty();
    }

    private static SwipeResult outcome(int second) {
        Instant at = Instant.ofEpochSecond(second);
        return SwipeResult.of(
                new Decision.Denied(Reason.UNKNOWN_CARD),
                new ClockReading(at, true, at, "boot", Duration.ZERO),
                true,
                Duration.ZERO);
    }
}
