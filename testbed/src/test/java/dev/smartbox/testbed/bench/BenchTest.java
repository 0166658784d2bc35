package dev.smartbox.testbed.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.program.Program;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BenchTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** This one knows the hub's tables and pages, so it is the first to break when they change. */
    @Test
    void buildsASiteAndMeasuresEveryView() {
        assertThat(bench("h2", "--size", "1")).as(err::toString).isZero();

        assertThat(out.toString()).contains("at 1% of the size");
        assertThat(View.ALL)
                .allSatisfy(
                        view -> assertThat(out.toString()).containsPattern(Pattern.quote(view.title()) + " \\| \\d"));
    }

    @Test
    void refusesAnUnknownNameAndAnImpossibleSize() {
        assertThat(bench("everything")).isEqualTo(2);
        assertThat(bench("--size", "0")).isEqualTo(2);

        assertThat(err.toString()).contains("one of kiosk, start, large-start", "from 1 to 100");
    }

    @Test
    void saysWhichTargetsAreMissed() {
        Table table = new Table(new PrintWriter(out, true));

        table.add(Result.atMost("Slow", Duration.ofMillis(111), Duration.ofMillis(100), 1.1)
                .beside(Duration.ofSeconds(1), Duration.ofMillis(200)));
        table.add(Result.faster("Quick", Duration.ofMillis(50), Duration.ofSeconds(185), 1000));
        table.add(Result.under("Late", Duration.ofMillis(100), Duration.ofMillis(100)));
        table.end();

        assertThat(out.toString().lines())
                .containsExactly(
                        "| Slow | 111 ms | 100 ms | 1.11× | 1.00 s, 5.00× | ≤ 1.1× | **no** |",
                        "| Quick | 50.0 ms | 185 s | 3,700× faster |  | ≥ 1,000× | yes |",
                        "| Late | 100 ms |  |  |  | < 100 ms | **no** |",
                        "",
                        "1 of 3 targets hold.");
    }

    @Test
    void workThatIsTooSmallForTheClockHasNoRatioAndMeetsNoTarget() {
        Duration tick = Duration.ofMillis(10);

        assertThat(List.of(
                        Result.atMost("Both", Duration.ZERO, Duration.ZERO, 12),
                        Result.atMost("The baseline", tick, Duration.ZERO, 12),
                        Result.atMost("Less than its hashes", tick.negated(), tick, 12),
                        Result.faster("The work", Duration.ZERO, tick, 3),
                        Result.bytesAtMost("Nothing written", 0, 0, 2)))
                .allSatisfy(row -> {
                    assertThat(row.ratio()).isEqualTo("too small to compare");
                    assertThat(row.holds()).isFalse();
                });
    }

    @Test
    void theChartDrawsTheChosenRowsToOneScale() {
        Duration second = Duration.ofSeconds(1);
        Chart chart = new Chart();
        chart.add(Result.atMost("Left out", second, second, 9));
        chart.add(Result.atMost("Row", second.multipliedBy(2), second, 3)
                .beside(second.multipliedBy(10), second)
                .charted("A <start>"));

        assertThat(chart.svg())
                .contains("A &lt;start>", "width=\"82\"", "2.00×, 2.00 s", "width=\"410\"", "10.0×")
                .doesNotContain("1.00×");
    }

    @Test
    void takesPercentilesByNearestRank() {
        Samples samples = new Samples();
        IntStream.rangeClosed(1, 200).forEach(rank -> samples.add(Duration.ofMillis(201 - rank)));

        assertThat(List.of(samples.median(), samples.p99(), samples.slowest()))
                .map(Duration::toMillis)
                .containsExactly(100L, 198L, 200L);
    }

    private int bench(String... arguments) {
        return Program.commandLine(new BenchCommand())
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }
}
