package dev.smartbox.hub.sources.imports;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.jobs.Job;
import dev.smartbox.protocol.wire.Json;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Files in the panel, from the upload until they are confirmed. They wait in the {@code imports} table, with hashes in place
 * of card numbers, so that any replica can show them. A job is found only with the purpose that it was started for.
 */
public final class FileJobs {
    private static final Logger LOG = Logger.getLogger(FileJobs.class.getName());
    private static final Duration KEPT = Duration.ofHours(1);

    /** With no progress for this long, the replica that was working on it is taken to have stopped. */
    private static final Duration SILENT_FOR = Duration.ofMinutes(1);

    /** How far a file has come. */
    public sealed interface FileJob {}

    public record Hashing(int done, int total) implements FileJob {}

    public record Ready(ImportFile file) implements FileJob {}

    public record Done(int added, int updated, int skipped) implements FileJob {
        static Done of(ImportResult result) {
            return new Done(result.added(), result.updated(), result.problems().size());
        }
    }

    /** It was cancelled, cut short or left for too long. One that was cut short may be partly applied. */
    public record Lost() implements FileJob {}

    private final Database database;
    private final Clock clock;

    public FileJobs(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Gives the job's id, and hashes in the background. */
    public String start(String purpose, FileIntake.Upload upload) {
        String id = UUID.randomUUID().toString();
        int cards = upload.parsed().cards().size();
        database.change(tx -> ImportStore.insert(tx, id, purpose, cards, clock.instant()));
        Thread.ofVirtual().name("import").start(() -> {
            try {
                // Scaled, or the bar would tell how many of the cards the hub already knows.
                ImportFile file = upload.hash((done, total) -> save(id, cards * done / total, null));
                save(id, cards, Json.write(file));
            } catch (CancellationException cancelled) {
                LOG.fine("An import was cancelled");
            } catch (RuntimeException e) {
                LOG.log(Level.WARNING, "An import could not be prepared", e);
            }
        });
        return id;
    }

    private void save(String id, int done, @Nullable String file) {
        if (!database.write(tx -> ImportStore.advance(tx, id, done, file, clock.instant()))) {
            throw new CancellationException();
        }
    }

    public FileJob get(String purpose, String id) {
        ImportStore.Stored job =
                database.read(tx -> ImportStore.find(tx, id, purpose)).orElse(null);
        if (job == null) {
            return new Lost();
        }
        if (job.result() != null) {
            return Json.read(job.result(), Done.class);
        }
        if (job.file() != null) {
            return new Ready(Json.read(job.file(), ImportFile.class));
        }
        return job.touchedAt().plus(SILENT_FOR).isBefore(clock.instant())
                ? new Lost()
                : new Hashing(job.done(), job.total());
    }

    /** Applies a file that is ready. Meanwhile the job shows a full bar, and a second call does nothing. */
    public void finish(String purpose, String id, Function<ImportFile, Done> apply) {
        database.write(tx -> {
                    Optional<String> file = ImportStore.lockFile(tx, id, purpose);
                    file.ifPresent(taken -> ImportStore.setFile(tx, id, null, clock.instant()));
                    return file;
                })
                .ifPresent(file -> {
                    // Saving a large file can take so long that the import would count as lost.
                    try (Job signsOfLife = Job.every(
                            "import",
                            Duration.ofSeconds(1),
                            () -> database.change(tx -> ImportStore.touch(tx, id, clock.instant())))) {
                        signsOfLife.start();
                        Done done = apply.apply(Json.read(file, ImportFile.class));
                        database.change(tx -> ImportStore.finish(tx, id, Json.write(done), clock.instant()));
                    } catch (RuntimeException e) {
                        database.change(tx -> ImportStore.setFile(tx, id, file, clock.instant()));
                        throw e;
                    }
                });
    }

    public void cancel(String purpose, String id) {
        database.change(tx -> ImportStore.cancel(tx, id, purpose));
    }

    /** A waiting file holds names, so it is not kept for long. */
    public void sweep() {
        database.change(
                tx -> ImportStore.deleteUntouchedSince(tx, clock.instant().minus(KEPT)));
    }
}
