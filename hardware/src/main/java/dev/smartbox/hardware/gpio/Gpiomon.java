package dev.smartbox.hardware.gpio;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.hardware.failure.DeviceFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** libgpiod's {@code gpiomon}, version 1 or 2, which reports falling edges with the kernel's timestamps. */
public final class Gpiomon {
    private static final Pattern VERSION_1 = Pattern.compile("\\(libgpiod\\) v1\\.");

    /** The header's chip, whose number differs between models and kernels. */
    private static final Pattern HEADER_CHIP = Pattern.compile("(gpiochip[0-9]+) \\[pinctrl-");

    private static final Duration ANSWER_WAIT = Duration.ofSeconds(5);

    private final Path program;

    private Gpiomon(Path program) {
        this.program = program;
    }

    /** Looks for the program in a list of folders such as {@code PATH}. */
    public static Optional<Gpiomon> find(String searchPath) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(searchPath)
                .map(folder -> Path.of(folder, "gpiomon"))
                .filter(path -> path.isAbsolute() && Files.isExecutable(path))
                .findFirst()
                .map(Gpiomon::new);
    }

    public PulseSource watch(List<Integer> pins, Consumer<Pulse> listener) throws IOException, InterruptedException {
        Path detect = program.resolveSibling("gpiodetect");
        Matcher header = HEADER_CHIP.matcher(Files.isExecutable(detect) ? outputOf(detect.toString()) : "");
        String chip = header.find() ? header.group(1) : "gpiochip0";

        List<String> command = new ArrayList<>(List.of(program.toString(), "--bias=pull-up"));
        if (VERSION_1.matcher(outputOf(program.toString(), "--version")).find()) {
            command.addAll(List.of("--falling-edge", "--line-buffered", "--format=%o %s.%n", chip));
        } else {
            command.addAll(List.of("--edges=falling", "--format=%o %S", "--chip=" + chip));
        }
        pins.forEach(pin -> command.add(pin.toString()));
        return GpiomonProcess.start(command, listener);
    }

    private static String outputOf(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            if (!process.waitFor(ANSWER_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new DeviceFailure("gpio.program-silent", command[0]);
            }
            return new String(process.getInputStream().readAllBytes(), UTF_8);
        } finally {
            process.destroyForcibly();
        }
    }
}
