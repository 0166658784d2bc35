package dev.smartbox.kiosk.update;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.store.FolderKeys;
import dev.smartbox.kiosk.store.SealedText;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.BadJson;
import dev.smartbox.protocol.wire.FeedPage;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Logger;

/**
 * Carries the feed's pages through a trial, one sealed page to a line. A version that is undone takes its cache with it,
 * and the old one would admit whoever was blocked meanwhile. So every version must write this file as earlier ones read it.
 */
record TrialPages(UpdaterFolder updater, Cache cache, Supplier<FolderKeys> keys) {
    private static final Logger LOG = Logger.getLogger(TrialPages.class.getName());
    private static final String PREFIX = "pages-";
    private static final String PLACE = "trial page";

    /** Call it before the first sync, since the pages must not be applied after newer ones. */
    void carry(String runningVersion) {
        Path folder = updater.path().resolve("kiosk");
        Optional<String> onTrial = updater.versionOnTrial();
        if (onTrial.isPresent()) {
            cache.copyPagesTo(page -> copy(page, folder.resolve(PREFIX + onTrial.get())));
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*")) {
            for (Path file : files) {
                try {
                    // A version that was kept has its pages already.
                    if (!file.endsWith(PREFIX + runningVersion)) {
                        take(file);
                    }
                } finally {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            LOG.warning("The changes of an update that was undone come with the next sync: " + Failure.causeOf(e));
        }
    }

    private void copy(FeedPage page, Path file) {
        try {
            if (updater.versionOnTrial().isEmpty()) {
                Files.deleteIfExists(file);
                return;
            }
            try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
                // The line break comes first, so that it also ends a line that a kill has cut.
                out.write(("\n" + SealedText.of(keys.get().current(), PLACE, page)).getBytes(ISO_8859_1));
                out.getFD().sync();
            }
        } catch (IOException e) {
            LOG.warning("A page is not kept for the old version: " + Failure.causeOf(e));
        }
    }

    private void take(Path file) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                try {
                    if (!line.isEmpty()) {
                        cache.takeCopied(SealedText.read(keys.get(), PLACE, line, FeedPage.class));
                    }
                } catch (StoreFailure | BadJson e) {
                    LOG.warning("A page of an update that was undone is left for the next sync");
                }
            }
        }
    }
}
