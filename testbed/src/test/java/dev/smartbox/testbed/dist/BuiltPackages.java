package dev.smartbox.testbed.dist;

import static java.util.stream.Collectors.joining;

import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.rig.BootedMachine;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.Folders;
import dev.smartbox.rig.PastRelease;
import dev.smartbox.rig.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What {@code smartbox package} makes, built once for all tests. */
final class BuiltPackages {
    private static final Path FOLDER = Folders.temporary("dist");
    private static final Map<Product, Distribution> BUILT = new EnumMap<>(Product.class);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.delete(FOLDER)));
    }

    private BuiltPackages() {}

    static synchronized Distribution of(Product product) {
        return BUILT.computeIfAbsent(
                product, absent -> Distribution.write(product, FOLDER, Instant.parse("2026-01-05T06:00:00Z")));
    }

    /** The Debian packages of the previous release, from its own {@code package} command. */
    static Function<Product, Path> ofPreviousRelease(Path folder) throws IOException {
        PastRelease release = Release.PREVIOUS;
        Needs.release(release);
        Path sources = Files.createDirectory(folder.resolve("sources"));
        release.export(folder.resolve("sources.tar"), sources);
        List<String> command = List.of(
                "bash",
                Build.root()
                        .resolve("testbed/src/test/resources/dist/package-a-release.sh")
                        .toString(),
                sources.toString(),
                release.home().toString(),
                release.version(),
                System.getProperty("java.home"),
                Build.classpath("testbed").stream().map(Path::toString).collect(joining(":")));
        ChildProcess.start("packaging", command, Map.of()).awaitSuccess(Duration.ofMinutes(10));
        return product ->
                sources.resolve("target/dist/" + product.packageName() + "_" + release.version() + "_all.deb");
    }

    /** A booted machine on which the packages can be installed for the first time. */
    static BootedMachine blankMachine() {
        Needs.program("dpkg", "dpkg");
        Needs.program("systemd-nspawn", "systemd-container");
        Needs.program("socat", "socat");
        Needs.program("ip", "iproute2");
        Needs.that(
                ChildProcess.start("unshare", List.of("unshare", "--mount", "true"), Map.of())
                                .awaitExit()
                        == 0,
                "Booting a machine takes root");
        Needs.that(
                Stream.of(Product.values())
                        .allMatch(product -> Files.notExists(Path.of("/var/lib", product.packageName()))),
                "This machine has an installation of its own");
        return new BootedMachine().boot();
    }

    /** Installs the package, and leaves its file in /srv/packages. */
    static void install(Product product, BootedMachine machine) {
        install(of(product).debianPackage(), machine);
    }

    static void install(Path file, BootedMachine machine) {
        machine.copy(file, "/srv/packages");
        machine.run("dpkg --install \"/srv/packages/$1\"", file.getFileName().toString());
    }
}
