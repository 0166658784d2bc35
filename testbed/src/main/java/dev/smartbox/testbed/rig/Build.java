package dev.smartbox.testbed.rig;

import static java.util.Objects.requireNonNull;

import dev.smartbox.program.Failure;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The checkout that this code was built from, and the programs that were built with it. */
public final class Build {
    /** JVM options that trade top speed for a quick start. */
    public static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private Build() {}

    /** The folder with the parent pom.xml and the launcher. */
    public static Path root() {
        return requireNonNull(testbed().getParent());
    }

    /** The command line that starts a module's main class as the launcher would. */
    public static List<String> command(
            String module, String mainClass, List<String> jvmOptions, List<String> arguments) {
        Path home = root().resolve(module);
        Path built = home.resolve(testbed().relativize(buildFolder()));

        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + home.resolve("src/main/jvm.options"));
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", built.resolve("classes") + File.pathSeparator + libraries(built), mainClass));
        command.addAll(arguments);
        return command;
    }

    private static String libraries(Path built) {
        try {
            return Files.readString(built.resolve("classpath.txt")).strip();
        } catch (IOException e) {
            throw new Failure("Build the whole project first: " + Failure.causeOf(e) + ".", e);
        }
    }

    private static Path testbed() {
        Path folder = buildFolder();
        while (!Files.exists(folder.resolve("pom.xml"))) {
            folder = requireNonNull(folder.getParent(), "The testbed runs only inside a checkout");
        }
        return folder;
    }

    /** The testbed's {@code target} or {@code target/quick}. */
    private static Path buildFolder() {
        String classes =
                Build.class.getProtectionDomain().getCodeSource().getLocation().toString();
        return requireNonNull(Path.of(URI.create(classes)).getParent());
    }
}
