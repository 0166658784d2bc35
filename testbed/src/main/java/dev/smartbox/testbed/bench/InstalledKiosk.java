package dev.smartbox.testbed.bench;

import static java.util.Objects.requireNonNull;

import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.Wait;
import dev.smartbox.testbed.dist.Distribution;
import dev.smartbox.testbed.dist.Product;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The kiosk's tarball, unpacked, with its archive of classes made: a kiosk as it is from its second start on. */
final class InstalledKiosk {
    private static final Duration LONGEST = Duration.ofMinutes(10);

    private final Path script;
    private final Path cache;

    InstalledKiosk(Path folder) {
        Path tarball = Distribution.write(Product.KIOSK, folder, Instant.EPOCH).tarball();
        List<String> unpack =
                List.of("tar", "-xf", tarball.toString(), "--strip-components=1", "-C", folder.toString());
        ChildProcess.start("tar", unpack, Map.of()).awaitSuccess(Wait.PATIENCE);
        script = folder.resolve("bin").resolve(Product.KIOSK.packageName());
        cache = folder.resolve("cache");

        try (KioskProcess first = in(folder.resolve("unused"))) {
            first.run("run", "--help").awaitSuccess(Wait.PATIENCE);
        }
        Wait.until("the archive of classes was made", LONGEST, this::hasArchive);
    }

    KioskProcess in(Path data) {
        return new KioskProcess(data).installed(script).with("CACHE_DIRECTORY", cache.toString());
    }

    private boolean hasArchive() {
        return Stream.of(requireNonNull(cache.toFile().list())).anyMatch(name -> name.startsWith("classes-"));
    }
}
