package dev.smartbox.testbed.bench;

import static java.util.Objects.requireNonNull;

import dev.smartbox.program.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code smartbox bench}. */
@Command(
        name = "bench",
        description =
                "Measures the system beside its baselines, and prints a table. All of it takes about 100 minutes.")
public final class BenchCommand implements Runnable {
    private static final int LEAST_PERCENT = 1;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            paramLabel = "NAME",
            description = "Any of: ${COMPLETION-CANDIDATES} (default: all).",
            completionCandidates = Benchmark.Names.class)
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--size",
            paramLabel = "PERCENT",
            description = "Shrinks data and samples, for a quick look (default: ${DEFAULT-VALUE}).")
    private int percent = Lab.FULL_SIZE;

    @Option(names = "--chart", paramLabel = "FILE", description = "Also draws the kiosk's waits into this SVG file.")
    private @Nullable Path chartFile;

    @Mixin
    private JobChoice choice = new JobChoice();

    @Override
    public void run() {
        CommandLine line = requireNonNull(spec).commandLine();
        if (percent < LEAST_PERCENT || percent > Lab.FULL_SIZE) {
            throw new ParameterException(line, "--size must be from " + LEAST_PERCENT + " to " + Lab.FULL_SIZE);
        }
        List<Benchmark> chosen = names.isEmpty()
                ? List.of(Benchmark.values())
                : names.stream()
                        .map(name -> Benchmark.named(name)
                                .orElseThrow(() -> new ParameterException(
                                        line, "NAME must be one of " + String.join(", ", new Benchmark.Names()))))
                        .toList();

        Table table = new Table(line.getOut());
        Chart chart = new Chart();
        draw(chart);
        table.begin(percent);
        try (InstalledKiosk kiosk = new InstalledKiosk()) {
            for (Benchmark benchmark : chosen) {
                try (Lab lab = new Lab(percent, choice, kiosk, ((Consumer<Result>) table::add).andThen(chart::add))) {
                    benchmark.runIn(lab);
                }
                draw(chart);
            }
        }
        table.end();
    }

    /** Also before the first benchmark, so that a wrong path is refused at once. */
    private void draw(Chart chart) {
        try {
            if (chartFile != null) {
                Files.writeString(chartFile, chart.svg());
            }
        } catch (IOException e) {
            throw new Failure("Cannot write the chart: " + Failure.causeOf(e) + ".", e);
        }
    }
}
