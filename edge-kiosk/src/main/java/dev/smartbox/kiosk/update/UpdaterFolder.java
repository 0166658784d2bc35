package dev.smartbox.kiosk.update;

import dev.smartbox.kiosk.failure.KioskFiles;
import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.program.Failure;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The files through which the kiosk and the updater talk. The updater's script lists them. */
record UpdaterFolder(Path path) {
    private static final Logger LOG = Logger.getLogger(UpdaterFolder.class.getName());
    private static final String TRIAL_FILE = "trial-";

    Optional<UpdaterStatus> status() {
        List<String> words = words("status");
        return words.size() < 2
                ? Optional.empty()
                : Optional.of(new UpdaterStatus(words.getFirst(), words.get(1), words.getLast()));
    }

    /** Says that the kiosk wants this version, and may be stopped now. */
    void request(String version) {
        if (!words("kiosk/request").equals(List.of(version))) {
            KioskFiles.write(path.resolve("kiosk/request"), version);
        }
    }

    void withdraw() {
        try {
            Files.deleteIfExists(path.resolve("kiosk/request"));
        } catch (IOException e) {
            throw new Failure("Cannot take back the request for an update: " + Failure.causeOf(e) + ".", e);
        }
    }

    /**
     * A version on trial copies its entries to a file outside the data folder. If it is undone, the old version gets its
     * old data back, and finds that file. Gives false if such a file still waits for the journal.
     */
    boolean carryEvents(Journal journal) {
        Optional<Path> running = versionOnTrial().map(version -> path.resolve("kiosk/" + TRIAL_FILE + version));
        running.ifPresent(journal::copyEntriesTo);
        boolean all = true;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path.resolve("kiosk"), TRIAL_FILE + "*")) {
            for (Path file : files) {
                // During a trial nothing is taken, because undoing the trial would lose it.
                if (running.isEmpty() && journal.takeEntriesFrom(file)) {
                    Files.delete(file);
                } else {
                    all &= running.isPresent();
                }
            }
            return all;
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Cannot look for the events of an update that was undone", e);
            return false;
        }
    }

    Optional<String> versionOnTrial() {
        return words("trial").stream().findFirst();
    }

    boolean hasOpenTrial() {
        String[] files = path.resolve("kiosk").toFile().list((parent, name) -> name.startsWith(TRIAL_FILE));
        return versionOnTrial().isPresent() || (files != null && files.length > 0);
    }

    private List<String> words(String file) {
        try {
            return List.of(Files.readString(path.resolve(file)).strip().split(" "));
        } catch (IOException absent) {
            return List.of();
        }
    }
}
