package dev.smartbox.hardware.gpio;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.hardware.failure.DeviceFailure;
import dev.smartbox.hardware.failure.SystemErrors;
import dev.smartbox.protocol.text.Message;
import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A running {@code gpiomon}, whose lines become pulses. */
final class GpiomonProcess implements PulseSource {
    /** Pin, seconds and nanoseconds. Version 1 does not pad the nanoseconds, so they are no decimal fraction. */
    private static final Pattern EDGE = Pattern.compile("([0-9]{1,4}) ([0-9]{1,10})\\.([0-9]{1,9})");

    /** It prints nothing on success; a missing chip or a busy pin ends it within this time. */
    private static final Duration START_WAIT = Duration.ofMillis(200);

    private static final Duration STOP_WAIT = Duration.ofSeconds(1);

    private final Process process;
    private final Thread pump;
    private volatile Message lastError = Message.of("gpio.no-reason");

    private GpiomonProcess(Process process, Consumer<Pulse> listener) {
        this.process = process;
        this.pump = Thread.ofPlatform().daemon().name("gpiomon").unstarted(() -> pump(listener));
    }

    static PulseSource start(List<String> command, Consumer<Pulse> listener) throws IOException, InterruptedException {
        GpiomonProcess source = new GpiomonProcess(
                new ProcessBuilder(command).redirectErrorStream(true).start(), listener);
        try {
            source.pump.start();
            source.pump.join(START_WAIT.toMillis());
            source.check();
            return source;
        } catch (IOException | InterruptedException e) {
            source.close();
            throw e;
        }
    }

    private void pump(Consumer<Pulse> listener) {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher edge = EDGE.matcher(line);
                if (edge.matches()) {
                    long nanos =
                            TimeUnit.SECONDS.toNanos(Long.parseLong(edge.group(2))) + Long.parseLong(edge.group(3));
                    listener.accept(new Pulse(Integer.parseInt(edge.group(1)), nanos));
                } else if (line.contains("gpiomon: ")) {
                    lastError = SystemErrors.explain(line.replaceFirst(".*gpiomon: ", ""));
                }
            }
        } catch (IOException e) {
            lastError = Message.of("os.cut-off");
        }
    }

    @Override
    public void check() throws IOException {
        if (!pump.isAlive()) {
            throw new DeviceFailure("gpio.gpiomon-stopped", lastError);
        }
    }

    /** Waits for the exit, since the pins are busy until then. */
    @Override
    public void close() {
        process.destroyForcibly()
                .onExit()
                .completeOnTimeout(process, STOP_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
