package dev.smartbox.testbed.bench;

import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The benchmarks. Rows that can share their data share a benchmark. */
enum Benchmark {
    KIOSK(KioskBench::run),
    START(StartBench::run),
    LARGE_START(StartBench::runLarge),
    LOAD(LoadBench::run),
    IDLE(IdleBench::run),
    SYNC(FirstSyncBench::run),
    KEYCLOAK(KeycloakBench::run),
    RESYNC(ResyncBench::run),
    GROUPS(GroupsBench::run),
    LISTS(ListBench::run),
    DIRECTORY(DirectoryBench::run),
    JOBS(JobsBench::run),
    OLD_SYNC(OldSyncBench::run),
    BLOCK(BlockBench::run),
    VIEWS(ViewsBench::run),
    LOCKDOWN(LockdownBench::run),
    ACCESS(AccessBench::run),
    POSTGRES(lab -> ScaleBench.run(lab, Storage.POSTGRESQL)),
    H2(lab -> ScaleBench.run(lab, Storage.H2));

    /** The names that the command takes. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(values()).map(Benchmark::word).iterator();
        }
    }

    // Each constant holds a method reference, which has no state.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<Lab> work;

    Benchmark(Consumer<Lab> work) {
        this.work = work;
    }

    static Optional<Benchmark> named(String word) {
        return Stream.of(values())
                .filter(benchmark -> benchmark.word().equals(word))
                .findFirst();
    }

    void runIn(Lab lab) {
        work.accept(lab);
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
