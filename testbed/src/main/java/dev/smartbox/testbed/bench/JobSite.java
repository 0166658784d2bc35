package dev.smartbox.testbed.bench;

import static java.util.Objects.requireNonNull;

import dev.smartbox.program.Failure;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.Release;
import dev.smartbox.rig.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A site that is made through the hub's routes only, and what each job on it cost. */
final class JobSite implements AutoCloseable {
    /** The large site is so many times the usual one. */
    static final int LARGE = 10;

    private static final int HASH_SAMPLE = 500;
    private static final Duration BETWEEN_QUESTIONS = Duration.ofMillis(250);

    private final Lab lab;
    private final BenchSite plant;
    private final int scale;
    private final Release release;
    private final Random random;
    private final Map<TimedJob, Effort> efforts = new EnumMap<>(TimedJob.class);
    private final Map<TimedJob, Duration> slowestStops = new EnumMap<>(TimedJob.class);
    private final @Nullable Stops stops;
    private @Nullable LightKiosk witness;

    /** Starts the hub, which knows nobody yet. */
    JobSite(Lab lab, Storage storage, int scale, Release release) {
        this.lab = lab;
        this.scale = scale;
        this.release = release;
        random = new Random(lab.choice().seed());
        plant = new BenchSite(lab, storage, scaled(BenchSite.USUAL_STAFF), SiteSalt.MIN_COST);
        plant.hub().release(release);
        plant.start();
        // Release 1.0.0 has no lockdown.
        stops = release.equals(Release.FIRST) ? null : new Stops(plant.admin());
    }

    boolean isCurrent() {
        return release.equals(Release.CURRENT);
    }

    boolean isLarge() {
        return scale == LARGE;
    }

    /** The number at this site, for so many at a usual one. */
    int scaled(int usual) {
        return lab.sized(usual * scale);
    }

    /** So many different items, picked by the seed. */
    <T> List<T> pick(List<T> items, int count) {
        List<T> mixed = new ArrayList<>(items);
        Collections.shuffle(mixed, random);
        return mixed.subList(0, count);
    }

    /** Measures the work, and how long a block waits meanwhile. */
    void time(TimedJob job, Runnable work) {
        timeWithoutHashes(job, 0, work);
    }

    /** As {@link #time}, less what so many hashes cost in this JVM. */
    void timeWithoutHashes(TimedJob job, int hashes, Runnable work) {
        Runnable measured = () -> efforts.put(job, Effort.of(work));
        if (stops == null) {
            measured.run();
        } else {
            slowestStops.put(job, stops.slowestDuring(measured));
        }
        Effort whole = effort(job);
        note(
                job,
                hashes == 0 ? whole : whole.without(Bare.cheapHash(HASH_SAMPLE).multipliedBy(hashes)));
    }

    /** For a short job: the median wait, with nothing else going on. */
    <T> void timeEach(TimedJob job, List<T> items, Consumer<T> work) {
        Samples waits = new Samples();
        items.forEach(item -> waits.time(() -> work.accept(item)));
        note(job, Effort.ofWait(waits.median()));
    }

    void note(TimedJob job, Effort effort) {
        efforts.put(job, effort);
        lab.doing("%s, %s people, %s: %s of the processor in %s, %s MB written, slowest block %s"
                .formatted(
                        job,
                        plant.size(),
                        plant.storage(),
                        Result.text(effort.processor()),
                        Result.text(effort.elapsed()),
                        Result.figure(effort.written() / 1e6),
                        Result.text(slowestStops.getOrDefault(job, Duration.ZERO))));
    }

    /** Fails unless the job did all its work, so that no figure stands for less. */
    static void expect(TimedJob job, long expected, long done) {
        if (done != expected) {
            throw new Failure("The job '" + job + "' handled " + done + " items, and not " + expected + ".");
        }
    }

    /** Stops the hub, makes the change, and starts it again at the same address. */
    void restart(Consumer<HubProcess> change) {
        plant.hub().stop();
        change.accept(plant.hub());
        plant.hub().start();
        requireNonNull(stops).hubHasRestarted();
    }

    /** The length of a list of the API. */
    long total(String path) {
        return admin().get(path).ok().required("total").asLong();
    }

    /** Waits for work in the background. It asks seldom, because the hub's answers count in the job's cost. */
    static void await(String what, BooleanSupplier condition) {
        Wait.until(what, HubClient.LONGEST_RUN, () -> {
            LockSupport.parkNanos(BETWEEN_QUESTIONS.toNanos());
            return condition.getAsBoolean();
        });
    }

    /** A kiosk that admits everyone, and has just read the feed to its end. */
    LightKiosk witness() {
        if (witness == null) {
            witness = new LightKiosk(admin(), "Kiosk dla wszystkich");
        }
        witness.catchUp();
        return witness;
    }

    Effort effort(TimedJob job) {
        return requireNonNull(efforts.get(job));
    }

    Map.Entry<TimedJob, Duration> slowestStop() {
        return Collections.max(slowestStops.entrySet(), Map.Entry.comparingByValue());
    }

    int failedStops() {
        return requireNonNull(stops).failures();
    }

    Lab lab() {
        return lab;
    }

    BenchSite plant() {
        return plant;
    }

    HubClient admin() {
        return plant.admin();
    }

    Random random() {
        return random;
    }

    @Override
    public void close() {
        plant.close();
    }
}
