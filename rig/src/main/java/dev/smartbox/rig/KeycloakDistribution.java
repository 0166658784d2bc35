package dev.smartbox.rig;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keycloak's server, fetched through Maven, unpacked and built once, and then kept under {@code target/}. */
final class KeycloakDistribution {
    private static final String VERSION = "26.7.3";
    private static final String FOLDER = "keycloak-" + VERSION;
    private static final Duration LONGEST_STEP = Duration.ofMinutes(15);

    private KeycloakDistribution() {}

    /** Runs {@code kc.sh} with the given arguments and further variables. */
    static ChildProcess run(List<String> jvmOptions, Map<String, String> environment, String... arguments) {
        return run(installed(), jvmOptions, environment, arguments);
    }

    private static Path installed() {
        return BuiltOnce.folder(Build.root().resolve("target").resolve(FOLDER), KeycloakDistribution::install);
    }

    private static Path install(Path draft) {
        Build.maven(
                        "--non-recursive",
                        "--file=" + Build.root().resolve("pom.xml"),
                        "dependency:unpack",
                        "-Dartifact=org.keycloak:keycloak-quarkus-dist:" + VERSION + ":zip",
                        "-DoutputDirectory=" + draft,
                        "-Dmdep.overWriteReleases=true")
                .awaitSuccess(LONGEST_STEP);

        Path unpacked = draft.resolve(FOLDER);
        run(unpacked, Build.QUICK_START, Map.of(), "build", "--db=dev-file").awaitSuccess(LONGEST_STEP);
        return unpacked;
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
