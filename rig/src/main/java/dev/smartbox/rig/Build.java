package dev.smartbox.rig;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.smartbox.program.Failure;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The checkout that this code was built from, and the programs that were built with it. */
public final class Build {
    /** JVM options that trade top speed, and the check of compiled classes, for a quick start. */
    public static final List<String> QUICK_START = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");

    private Build() {}

    /** The folder with the parent pom.xml and the launcher. */
    public static Path root() {
        return requireNonNull(module().getParent());
    }

    /** The command line that starts a module's main class as the launcher would. */
    public static List<String> command(
            String module, String mainClass, List<String> jvmOptions, List<String> arguments) {
        return command(Release.CURRENT, module, mainClass, jvmOptions, arguments);
    }

    static List<String> command(
            Release release, String module, String mainClass, List<String> jvmOptions, List<String> arguments) {

        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + release.jvmOptions(module));
        command.addAll(jvmOptions);
        command.addAll(List.of(
                "-cp",
                release.classpath(module).stream().map(Path::toString).collect(joining(File.pathSeparator)),
                mainClass));
        command.addAll(arguments);
        return command;
    }

    /** The module's own classes, then all that it needs to run. */
    public static List<Path> classpath(String module) {
        Path built = root().resolve(module).resolve(module().relativize(buildFolder()));
        try {
            String libraries = Files.readString(built.resolve("classpath.txt")).strip();
            return Stream.concat(
                            Stream.of(built.resolve("classes")),
                            Stream.of(libraries.split(File.pathSeparator, -1)).map(Path::of))
                    .toList();
        } catch (IOException e) {
            throw new Failure("Build the whole project first: " + Failure.causeOf(e) + ".", e);
        }
    }

    /** Starts Maven on the JDK that runs this code. */
    static ChildProcess maven(String... arguments) {
        Stream<String> maven = Stream.of(Installed.program("mvn", "maven").toString(), "--batch-mode", "--quiet");
        return ChildProcess.start(
                "Maven",
                Stream.concat(maven, Stream.of(arguments)).toList(),
                Map.of("JAVA_HOME", System.getProperty("java.home")));
    }

    private static Path module() {
        Path folder = buildFolder();
        while (!Files.exists(folder.resolve("pom.xml"))) {
            folder = requireNonNull(folder.getParent(), "The rig runs only inside a checkout");
        }
        return folder;
    }

    /** This module's {@code target} or {@code target/quick}. */
    private static Path buildFolder() {
        String classes =
                Build.class.getProtectionDomain().getCodeSource().getLocation().toString();
        return requireNonNull(Path.of(URI.create(classes)).getParent());
    }
}
