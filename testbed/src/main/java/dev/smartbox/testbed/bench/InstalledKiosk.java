package dev.smartbox.testbed.bench;

import static java.util.Objects.requireNonNull;

import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.Folders;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.Wait;
import dev.smartbox.testbed.dist.Distribution;
import dev.smartbox.testbed.dist.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * The kiosk's tarball, unpacked, with its archive of classes made: a kiosk as it is from its second start on. It is
 * installed at its first use.
 */
final class InstalledKiosk implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(InstalledKiosk.class.getName());
    private static final Duration LONGEST = Duration.ofMinutes(10);

    private final Path folder = Folders.temporary("bench-kiosk");
    private final Path script = folder.resolve("bin").resolve(Product.KIOSK.packageName());
    private final Path cache = folder.resolve("cache");

    KioskProcess in(Path data) {
        if (!Files.exists(script)) {
            install();
        }
        return new KioskProcess(data).installed(script).with("CACHE_DIRECTORY", cache.toString());
    }

    private void install() {
        LOG.info("Installing the kiosk");
        Path tarball = Distribution.write(Product.KIOSK, folder, Instant.EPOCH).tarball();
        List<String> unpack =
                List.of("tar", "-xf", tarball.toString(), "--strip-components=1", "-C", folder.toString());
        ChildProcess.start("tar", unpack, Map.of()).awaitSuccess(Wait.PATIENCE);
        try (KioskProcess first = in(folder.resolve("unused"))) {
            first.run("run", "--help").awaitSuccess(Wait.PATIENCE);
        }
        Wait.until("the archive of classes was made", LONGEST, this::hasArchive);
    }

    private boolean hasArchive() {
        return Stream.of(requireNonNull(cache.toFile().list())).anyMatch(name -> name.startsWith("classes-"));
    }

    @Override
    public void close() {
        Folders.delete(folder);
    }
}
