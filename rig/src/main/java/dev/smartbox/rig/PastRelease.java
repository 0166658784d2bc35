package dev.smartbox.rig;

import dev.smartbox.program.Failure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * A released hub and kiosk, built from their commit and kept in {@code target/release-VERSION}. That folder holds only
 * jars and JVM options, so it can be moved or cached.
 */
public record PastRelease(String version, String commit) implements Release {
    private static final List<String> PROGRAMS = List.of("hub", "edge-kiosk");
    private static final Duration LONGEST_STEP = Duration.ofMinutes(15);

    @Override
    public void prepare() {
        home();
    }

    @Override
    public Path jvmOptions(String module) {
        return home().resolve(module).resolve("jvm.options");
    }

    @Override
    public List<Path> classpath(String module) {
        return List.of(home().resolve(module).resolve("*"));
    }

    /** Has a folder for each program. */
    public Path home() {
        return BuiltOnce.folder(Build.root().resolve("target/release-" + version), this::build);
    }

    private Path build(Path draft) throws IOException {
        Path sources = Files.createDirectory(draft.resolve("sources"));
        export(draft.resolve("sources.tar"), sources);
        Build.maven(
                        "--file=" + sources.resolve("pom.xml"),
                        "--projects=" + String.join(",", PROGRAMS),
                        "--also-make",
                        "-Dquick",
                        "process-classes",
                        "jar:jar")
                .awaitSuccess(LONGEST_STEP);

        Path programs = draft.resolve("programs");
        for (String module : PROGRAMS) {
            collect(sources.resolve(module), Files.createDirectories(programs.resolve(module)));
        }
        return programs;
    }

    /** Unpacks the release's commit into the folder {@code sources}. */
    public void export(Path archive, Path sources) {
        String git = Installed.program("git", "git").toString();
        String checkout = Build.root().toString();
        ChildProcess lookup = start(git, "-C", checkout, "cat-file", "-e", commit + "^{commit}");
        if (lookup.awaitExit() != 0) {
            throw new MissingHistory(version, commit, lookup.err().text());
        }
        start(git, "-C", checkout, "archive", "--output=" + archive, commit).awaitSuccess(LONGEST_STEP);
        start("tar", "-xf", archive.toString(), "-C", sources.toString()).awaitSuccess(LONGEST_STEP);
    }

    private void collect(Path module, Path program) throws IOException {
        Path built = module.resolve("target/quick");
        copyInto(program, module.resolve("src/main/jvm.options"));
        copyInto(program, built.resolve("smartbox-" + module.getFileName() + "-" + version + ".jar"));
        for (String jar :
                Files.readString(built.resolve("classpath.txt")).strip().split(File.pathSeparator, -1)) {
            copyInto(program, Path.of(jar));
        }
    }

    private static void copyInto(Path folder, Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new Failure("The release's build left no file at " + file + ".");
        }
        Files.copy(file, folder.resolve(file.getFileName()));
    }

    private static ChildProcess start(String... command) {
        return ChildProcess.start(command[0], List.of(command), Map.of());
    }
}
