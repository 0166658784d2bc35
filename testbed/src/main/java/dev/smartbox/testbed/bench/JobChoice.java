package dev.smartbox.testbed.bench;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** The options of the benchmark {@code jobs}. */
final class JobChoice {
    @Option(
            names = "--job",
            split = ",",
            paramLabel = "JOB",
            description = "For 'jobs': only these, and those that make their data. Any of: ${COMPLETION-CANDIDATES}.")
    private List<TimedJob> jobs = List.of(TimedJob.values());

    @Option(
            names = "--database",
            paramLabel = "DATABASE",
            description = "For 'jobs': only one of ${COMPLETION-CANDIDATES}.")
    private List<Storage> storages = List.of(Storage.values());

    @Option(names = "--alone", description = "For 'jobs': without the previous release.")
    private boolean alone;

    @Option(names = "--seed", paramLabel = "NUMBER", description = "For 'jobs': the seed of the data (default: new).")
    private long seed = ThreadLocalRandom.current().nextInt(1_000_000);

    /** The chosen jobs that pass the test, with those that make their data. */
    Set<TimedJob> jobs(Predicate<TimedJob> wanted) {
        Set<TimedJob> all = EnumSet.noneOf(TimedJob.class);
        jobs.stream().filter(wanted).flatMap(TimedJob::withEarlier).forEach(all::add);
        return all;
    }

    List<Storage> storages() {
        return storages;
    }

    boolean isAlone() {
        return alone;
    }

    long seed() {
        return seed;
    }
}
