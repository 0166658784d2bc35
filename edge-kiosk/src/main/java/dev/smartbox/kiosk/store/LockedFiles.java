package dev.smartbox.kiosk.store;

import dev.smartbox.hardware.failure.SystemErrors;
import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.program.PrivateFiles;
import dev.smartbox.protocol.text.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Moves the files of a locked folder into {@code locked-N}, where their own key still opens them. */
public final class LockedFiles {
    private static final Logger LOG = Logger.getLogger(LockedFiles.class.getName());

    /** The kiosk's own files, apart from its settings, its clock and its lock. What the site has put there stays. */
    private static final Pattern MOVED = Pattern.compile(
            "(cache|journal)[.-].*|(data-key|enrollment\\.json)(\\.copy)?|signing-key\\..*|notes\\..*|devices\\..*");

    private LockedFiles() {}

    /** The key and the enrollment go last. So a folder is still locked after a power cut, and the move can go on. */
    public static void moveAside(DataFolder folder) {
        try (Stream<Path> entries = Files.list(folder.path())) {
            List<String> names = entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(MOVED.asMatchPredicate())
                    .sorted(Comparator.comparing(EnrollmentSeal.FILE::equals).thenComparing(KeyFile.NAMES::contains))
                    .toList();
            Path aside = Stream.iterate(1, number -> number + 1)
                    .map(number -> folder.resolve("locked-" + number))
                    .filter(place -> names.stream().noneMatch(name -> Files.exists(place.resolve(name))))
                    .findFirst()
                    .orElseThrow();
            PrivateFiles.createDirectory(aside);
            for (String name : names) {
                Files.move(folder.resolve(name), aside.resolve(name));
            }
            DatabaseFile.forceFolder(aside);
            LOG.warning("The kiosk starts with empty files. Those that it could not open are in " + aside);
        } catch (IOException e) {
            throw new KioskFailure(Message.of("file.not-written", folder.path(), SystemErrors.explain(e)), e);
        }
    }
}
