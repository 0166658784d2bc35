package dev.smartbox.testbed.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.smartbox.program.Failure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** The files of an archive. Root owns them all, and a script is executable, whatever the checkout's modes are. */
final class Tree {
    private static final int READABLE = 0644;
    private static final int EXECUTABLE = 0755;

    private final Map<String, byte[]> files = new TreeMap<>();
    private final Map<String, String> links = new TreeMap<>();

    /** A path starts with a slash. */
    Tree add(String path, byte[] content) {
        if (files.put(path, content) != null) {
            throw new Failure("Two files of a package are both named " + path + ".");
        }
        return this;
    }

    Tree copy(String path, Path source) throws IOException {
        return add(path, Files.readAllBytes(source));
    }

    Tree link(String path, String target) {
        links.put(path, target);
        return this;
    }

    Tree mount(String folder, Tree other) {
        other.files.forEach((path, content) -> add(folder + path, content));
        return this;
    }

    Map<String, byte[]> files() {
        return Collections.unmodifiableMap(files);
    }

    /** A gzipped tar, with all the files under one top folder. */
    byte[] pack(String top, Instant time) throws IOException {
        GzipParameters gzip = new GzipParameters();
        // Nearly all of it is jars, which are compressed already.
        gzip.setCompressionLevel(Deflater.BEST_SPEED);

        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(new GzipCompressorOutputStream(packed, gzip), UTF_8.name())) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            for (String path : paths()) {
                tar.putArchiveEntry(entry(top, path, time));
                tar.write(files.getOrDefault(path, new byte[0]));
                tar.closeArchiveEntry();
            }
        }
        return packed.toByteArray();
    }

    /** Files, links, and the folders above them, which end in a slash and come before what they hold. */
    private Set<String> paths() {
        Set<String> paths = new TreeSet<>(files.keySet());
        paths.addAll(links.keySet());
        for (String path : List.copyOf(paths)) {
            for (int slash = 0; slash >= 0; slash = path.indexOf('/', slash + 1)) {
                paths.add(path.substring(0, slash + 1));
            }
        }
        return paths;
    }

    private TarArchiveEntry entry(String top, String path, Instant time) {
        String target = links.get(path);
        TarArchiveEntry entry = target == null
                ? new TarArchiveEntry(top + path)
                : new TarArchiveEntry(top + path, TarConstants.LF_SYMLINK);
        entry.setLinkName(requireNonNullElse(target, ""));
        entry.setNames("root", "root");
        entry.setModTime(FileTime.from(time.truncatedTo(ChronoUnit.SECONDS)));

        byte[] content = files.get(path);
        entry.setSize(content == null ? 0 : content.length);
        entry.setMode(content == null || isScript(content) ? EXECUTABLE : READABLE);
        return entry;
    }

    private static boolean isScript(byte[] content) {
        return content.length > 2 && content[0] == '#' && content[1] == '!' && content[2] == '/';
    }
}
