package dev.smartbox.kiosk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.program.Failure;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;

/**
 * Reads a correct {@code kiosk run} without picocli, which would take a quarter of the time until the first swipe.
 * Anything else, a mistake included, is left to picocli.
 */
final class PlainRun {
    private PlainRun() {}

    static Optional<Callable<Integer>> of(String... arguments) {
        RunCommand run = new RunCommand();
        Set<String> seen = new HashSet<>();
        try {
            for (int i = 1; i < arguments.length; i += 2) {
                String name = arguments[i];
                boolean repeated = !seen.add(name) && !name.equals("--reader");
                if (repeated || i + 1 == arguments.length || !take(run, name, arguments[i + 1])) {
                    return Optional.empty();
                }
            }
            if (!seen.contains("--data")) {
                return Optional.empty();
            }
            LocalSettings settings = run.withFlags(new SettingsFile(run.data.path).read());
            return Optional.of(() -> run.serve(settings, new PrintWriter(System.out, true, UTF_8)));
        } catch (IllegalArgumentException | Failure mistake) {
            return Optional.empty();
        }
    }

    private static boolean take(RunCommand run, String name, String value) {
        switch (name) {
            case "--data" -> run.data.path = Path.of(value);
            case "--reader" -> run.readers.add(value);
            case "--port" -> run.port = Integer.valueOf(value);
            case "--sync-interval" -> run.syncSeconds = Integer.valueOf(value);
            default -> {
                return false;
            }
        }
        return !value.startsWith("-");
    }
}
