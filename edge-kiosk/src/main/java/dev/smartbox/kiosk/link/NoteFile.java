package dev.smartbox.kiosk.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.smartbox.kiosk.store.ChecksummedJson;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.program.Failure;
import dev.smartbox.program.PrivateFiles;
import dev.smartbox.protocol.wire.BadJson;
import dev.smartbox.protocol.wire.NotePage;
import dev.smartbox.protocol.wire.SealedNote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * {@code notes.log}: the hub's sealed notes of stops, which this kiosk hands back after a restore. Each page adds a line.
 * Only the place in the hub's list stays in memory.
 */
public final class NoteFile {
    private static final Logger LOG = Logger.getLogger(NoteFile.class.getName());

    /**
     * A place in the list of notes that no hub has. So the kiosk hands back what it can still read, and then gets all
     * notes again.
     */
    private static final String DAMAGED = "damaged";

    /** The file is written anew at most this often. */
    private static final Duration DROP_OLD_EVERY = Duration.ofDays(7);

    private record Line(String siteId, String last, List<SealedNote> notes) {}

    private final Path file;
    private final List<Line> unsaved = new ArrayList<>();
    private @Nullable Line last;
    private Instant oldest = Instant.MAX;
    private boolean mustRewrite;

    public NoteFile(DataFolder folder) {
        file = folder.resolve("notes.log");
    }

    /** What a poll names. The notes of another site count as none. */
    synchronized String last(String siteId) {
        if (last == null || !last.siteId().equals(siteId)) {
            remember(read(siteId));
        }
        return requireNonNull(last).last();
    }

    synchronized List<SealedNote> newestFirst(String siteId) {
        return read(siteId).notes().reversed();
    }

    /** On a full disk the notes wait in memory, because they must never hold up a block. */
    synchronized void keep(String siteId, String place, List<SealedNote> notes, @Nullable Instant keptSince) {
        last(siteId);
        Line line = new Line(siteId, place, notes);
        unsaved.add(line);
        remember(line);
        mustRewrite |= keptSince != null && oldest.isBefore(keptSince.minus(DROP_OLD_EVERY));
        try {
            if (mustRewrite || Files.notExists(file)) {
                rewrite(siteId, requireNonNullElse(keptSince, Instant.MIN));
            } else {
                Files.writeString(file, text(line), StandardOpenOption.APPEND, StandardOpenOption.SYNC);
            }
            unsaved.clear();
            mustRewrite = false;
        } catch (IOException | Failure e) {
            LOG.warning("The hub's notes wait in memory: " + Failure.causeOf(e));
            mustRewrite = true;
        }
    }

    private void rewrite(String siteId, Instant keptSince) {
        Line all = read(siteId);
        Line kept = new Line(
                siteId,
                all.last(),
                all.notes().stream()
                        .filter(note -> !note.at().isBefore(keptSince))
                        .toList());
        PrivateFiles.write(file, text(kept));
        oldest = Instant.MAX;
        remember(kept);
    }

    private void remember(Line line) {
        last = new Line(line.siteId(), line.last(), List.of());
        oldest = line.notes().stream()
                .map(SealedNote::at)
                .filter(oldest::isAfter)
                .min(Instant::compareTo)
                .orElse(oldest);
    }

    /** All of this site's notes as one line, oldest first. */
    private Line read(String siteId) {
        List<Line> lines = new ArrayList<>();
        boolean damaged = false;
        try {
            for (String text : Files.exists(file) ? Files.readAllLines(file, ISO_8859_1) : List.<String>of()) {
                try {
                    lines.add(ChecksummedJson.read(text, Line.class));
                } catch (StoreFailure | BadJson e) {
                    damaged = true;
                }
            }
        } catch (IOException e) {
            damaged = true;
        }
        mustRewrite |= lines.removeIf(line -> !line.siteId().equals(siteId)) || damaged;
        if (damaged) {
            LOG.warning(file + " is damaged, so the hub's notes are fetched again");
            lines.add(new Line(siteId, DAMAGED, List.of()));
        }
        unsaved.stream().filter(line -> line.siteId().equals(siteId)).forEach(lines::add);
        Map<UUID, SealedNote> notes = new LinkedHashMap<>();
        lines.forEach(line -> line.notes().forEach(note -> notes.put(note.id(), note)));
        return new Line(
                siteId,
                lines.isEmpty() ? NotePage.NONE : lines.getLast().last(),
                notes.values().stream()
                        .sorted(Comparator.comparing(SealedNote::at))
                        .toList());
    }

    private static String text(Line line) {
        return ChecksummedJson.of(line) + "\n";
    }
}
