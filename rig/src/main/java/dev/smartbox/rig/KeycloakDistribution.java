package dev.smartbox.rig;

import dev.smartbox.program.Failure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keycloak's server, fetched through Maven, unpacked and built once, and then kept under {@code target/}. */
final class KeycloakDistribution {
    private static final String VERSION = "26.7.3";
    private static final Duration LONGEST_STEP = Duration.ofMinutes(15);

    private KeycloakDistribution() {}

    /** Runs {@code kc.sh} with the given arguments and further variables. */
    static ChildProcess run(List<String> jvmOptions, Map<String, String> environment, String... arguments) {
        return run(installed(), jvmOptions, environment, arguments);
    }

    private static Path installed() {
        Path target = Build.root().resolve("target");
        Path home = target.resolve("keycloak-" + VERSION);
        try {
            Files.createDirectories(target);
            try (FileChannel lock = FileChannel.open(
                    target.resolve("keycloak.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                if (!Files.isDirectory(home)) {
                    install(target.resolve("keycloak-draft"), home);
                }
            }
        } catch (IOException e) {
            throw new Failure("Cannot install Keycloak in " + home + ": " + Failure.causeOf(e) + ".", e);
        }
        return home;
    }

    /** Works in a draft folder, so that an interrupted installation never passes for a whole one. */
    private static void install(Path draft, Path home) throws IOException {
        Folders.delete(draft);
        List<String> unpack = List.of(
                Installed.program("mvn", "maven").toString(),
                "--batch-mode",
                "--quiet",
                "--non-recursive",
                "--file=" + Build.root().resolve("pom.xml"),
                "dependency:unpack",
                "-Dartifact=org.keycloak:keycloak-quarkus-dist:" + VERSION + ":zip",
                "-DoutputDirectory=" + draft,
                "-Dmdep.overWriteReleases=true");
        ChildProcess.start("Maven", unpack, Map.of("JAVA_HOME", System.getProperty("java.home")))
                .awaitSuccess(LONGEST_STEP);

        Path unpacked = draft.resolve(home.getFileName());
        run(unpacked, Build.QUICK_START, Map.of(), "build", "--db=dev-file").awaitSuccess(LONGEST_STEP);
        Files.move(unpacked, home);
        Folders.delete(draft);
    }

    private static ChildProcess run(
            Path home, List<String> jvmOptions, Map<String, String> environment, String... arguments) {
        Map<String, String> variables = new HashMap<>(environment);
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("JAVA_OPTS", "-Xms256m -Xmx768m " + String.join(" ", jvmOptions));

        Stream<String> script = Stream.of("sh", home.resolve("bin/kc.sh").toString());
        return ChildProcess.start(
                "Keycloak", Stream.concat(script, Stream.of(arguments)).toList(), variables);
    }
}
