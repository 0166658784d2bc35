package dev.smartbox.testbed.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code smartbox bench}. */
@Command(
        name = "bench",
        description =
                "Measures the system beside its baselines, and prints a table. All of it takes about a quarter of an hour.")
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
        table.begin(percent);
        for (Benchmark benchmark : chosen) {
            try (Lab lab = new Lab(percent, table::add)) {
                benchmark.runIn(lab);
            }
        }
        table.end();
    }
}
