package dev.smartbox.testbed.release;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.rig.Build;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a kept site held when it was made. It lies in the same zip as the directories {@code hub} and {@code kiosk}.
 *
 * @param replies the hub's answers, by path
 * @param cards whether the kiosk granted each card
 * @param unusedPin a visitor's
 * @param waitingEvents decisions that the kiosk had not uploaded
 * @param extras null before release 1.2.0
 */
record Sample(
        Instant madeAt,
        Map<String, JsonNode> replies,
        Map<String, Boolean> cards,
        String usedPin,
        String unusedPin,
        long waitingEvents,
        @Nullable Extras extras) {

    /** Lies beside the directories, if there are {@code extras}. */
    static final String BACKUP = "backup.zip";

    private static final String FILE = "expected.json";

    /**
     * @param list the path of a list whose upload waits for a day
     * @param directory the path of a directory, which was a slapd
     * @param blockedAfterBackup the path of a person. The kiosk has the note of that block
     */
    record Extras(String list, String directory, String joinFile, String blockedAfterBackup) {}

    static Path folder() {
        return Build.root().resolve("testbed/src/test/releases");
    }

    void pack(Path site, Path zip) throws IOException {
        Files.writeString(site.resolve(FILE), Json.write(this));
        Files.createDirectories(zip.getParent());
        Files.deleteIfExists(zip);
        try (FileSystem archive = FileSystems.newFileSystem(zip, Map.of("create", true))) {
            copy(site, archive.getPath("/"));
        }
    }

    static Sample unpack(Path zip, Path site) throws IOException {
        try (FileSystem archive = FileSystems.newFileSystem(zip)) {
            copy(archive.getPath("/"), site);
        }
        return Json.read(Files.readAllBytes(site.resolve(FILE)), Sample.class);
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path path : tree.skip(1).toList()) {
                Files.copy(path, to.resolve(from.relativize(path).toString()));
            }
        }
    }
}
