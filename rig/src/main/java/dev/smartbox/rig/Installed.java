package dev.smartbox.rig;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the system's programs. */
public final class Installed {
    private Installed() {}

    /**
     * The program, from the given folders or else from the PATH.
     *
     * @throws MissingProgram naming the package to install
     */
    public static Path program(String name, String debianPackage, Path... folders) {
        Stream<Path> path = Pattern.compile(File.pathSeparator)
                .splitAsStream(requireNonNullElse(System.getenv("PATH"), ""))
                .map(Path::of);
        return Stream.concat(Stream.of(folders), path)
                .map(folder -> folder.resolve(name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new MissingProgram(name, debianPackage));
    }
}
