package dev.smartbox.testbed.bench;

import dev.smartbox.program.PrivateFiles;
import dev.smartbox.rig.Folders;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.PostgresCluster;
import dev.smartbox.rig.Release;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** What one benchmark works with: its size, its folders and PostgreSQL, and where its results go. */
final class Lab implements AutoCloseable {
    static final int FULL_SIZE = 100;

    private static final Logger LOG = Logger.getLogger(Lab.class.getName());

    private final int percent;
    private final JobChoice choice;
    private final Consumer<Result> results;
    private final Path folder = Folders.temporary("bench");
    private int folders;
    private @Nullable PostgresCluster postgres;
    private final InstalledKiosk kiosk;

    Lab(int percent, JobChoice choice, InstalledKiosk kiosk, Consumer<Result> results) {
        this.choice = choice;
        this.kiosk = kiosk;
        this.percent = percent;
        this.results = results;
    }

    /** A number of people, events or samples at this run's size. */
    int sized(int full) {
        return Math.max(2, (int) ((long) full * percent / FULL_SIZE));
    }

    JobChoice choice() {
        return choice;
    }

    Path newFolder() {
        Path fresh = folder.resolve(String.valueOf(++folders));
        PrivateFiles.createDirectory(fresh);
        return fresh;
    }

    /** A kiosk with a new data folder, as that release ships it. */
    KioskProcess newKiosk(Release release) {
        return release.equals(Release.CURRENT) ? kiosk.current(this) : kiosk.previous(this);
    }

    /** The settings that give a hub an empty database. */
    Map<String, String> newDatabase(Storage storage) {
        if (storage == Storage.H2) {
            return Map.of();
        }
        if (postgres == null) {
            postgres = PostgresCluster.durable();
        }
        return postgres.newDatabase().environment();
    }

    /** Tells the user what the wait is for. */
    void doing(String what) {
        LOG.info(what);
    }

    void report(Result result) {
        results.accept(result);
    }

    @Override
    public void close() {
        if (postgres != null) {
            postgres.close();
        }
        Folders.delete(folder);
    }
}
