package dev.smartbox.rig;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A program that keeps its port and its data from one start to the next. */
public abstract sealed class ServerProcess implements AutoCloseable permits HubProcess, KioskProcess {
    private final Path data;
    private final int port = Loopback.freePort();
    private @Nullable ChildProcess process;

    ServerProcess(Path data) {
        this.data = data;
    }

    /** Starts any of the program's commands with these settings, such as {@code run("backup", "--data", …)}. */
    public abstract ChildProcess run(String... words);

    final void awaitAnswer(String path, Duration limit) {
        process().awaitReady(limit, () -> Loopback.answers(url().resolve(path)));
    }

    /** Runs the command on this port and data. */
    final ChildProcess begin(Stream<String> command) {
        if (process != null && process.isAlive()) {
            throw new IllegalStateException("The program is running already");
        }
        Stream<String> place = Stream.of("--data", data.toString(), "--port", String.valueOf(port));
        process = run(Stream.concat(command, place).toArray(String[]::new));
        return process;
    }

    public URI url() {
        return Loopback.url(port);
    }

    public Path data() {
        return data;
    }

    /** The process last started, with its output. */
    public ChildProcess process() {
        return requireNonNull(process, "The program has not been started");
    }

    public void stop() {
        process().stop();
    }

    public void kill() {
        process().kill();
    }

    @Override
    public void close() {
        if (process != null) {
            process.close();
        }
    }
}
