package dev.smartbox.testbed.bench;

import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.Release;
import dev.smartbox.rig.Wait;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The jobs on a hub's H2 file: a backup, a restore and an upgrade. */
final class DiskJobs {
    private static final Duration LONGEST = Duration.ofMinutes(20);

    /** How long an idle hub gets for tidying its file. */
    private static final Duration REST = Duration.ofMinutes(2);

    /**
     * @param silence the longest time with no line in the log
     * @param bytes the size of the file afterwards
     */
    record Upgrade(Effort effort, Duration silence, long bytes) {}

    private DiskJobs() {}

    static Path backUp(JobSite site) {
        HubProcess hub = site.plant().hub();
        Path backup = site.lab().newFolder().resolve("backup.zip");
        site.time(
                TimedJob.BACKUP,
                () -> hub.run("backup", "--data", hub.data().toString(), backup.toString())
                        .awaitSuccess(LONGEST));
        return backup;
    }

    /** Into a new folder. Gives the hub of that folder, which is not started. */
    static HubProcess restore(JobSite site, Path backup) {
        HubProcess hub = new HubProcess(site.lab().newFolder());
        site.note(
                TimedJob.RESTORE,
                Effort.ofWait(Samples.timeOf(
                        () -> hub.run("restore", "--data", hub.data().toString(), backup.toString())
                                .awaitSuccess(LONGEST))));
        return hub;
    }

    /** Gives a stopped hub the other one's database. It keeps its secret key. */
    static void moveDatabase(HubProcess restored, HubProcess hub) {
        try {
            Files.move(file(restored), file(hub), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The size of a running hub's file, after a rest that began at this time of {@link System#nanoTime}. */
    static long sizeAfterRest(JobSite site, long restingSince) {
        Duration rest = Duration.ofSeconds(site.lab().sized((int) REST.toSeconds()));
        Wait.until(
                "the hub had rested", LONGEST, () -> Samples.since(restingSince).compareTo(rest) >= 0);
        return fileSize(site.plant().hub());
    }

    /** Starts the release on a copy of the stopped hub's data. */
    static Upgrade upgrade(Lab lab, HubProcess stopped, Release release) {
        try (HubProcess hub = new HubProcess(copy(stopped.data(), lab.newFolder())).release(release)) {
            List<Long> moments = Collections.synchronizedList(new ArrayList<>(List.of(System.nanoTime())));
            Effort effort = Effort.of(() -> {
                ChildProcess process = hub.launch();
                Stream.of(process.out(), process.err())
                        .forEach(lines -> lines.follow(line -> moments.add(System.nanoTime())));
                hub.awaitReady(LONGEST);
            });
            List<Long> times = moments.stream().sorted().toList();
            long silence = IntStream.range(1, times.size())
                    .mapToLong(next -> times.get(next) - times.get(next - 1))
                    .max()
                    .orElseThrow();
            return new Upgrade(effort, Duration.ofNanos(silence), fileSize(hub));
        }
    }

    static long fileSize(HubProcess hub) {
        return file(hub).toFile().length();
    }

    private static Path file(HubProcess hub) {
        return hub.data().resolve("hub.mv.db");
    }

    private static Path copy(Path from, Path to) {
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, to.resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
            }
            return to;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
