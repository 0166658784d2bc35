package dev.smartbox.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.program.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A program that this JVM started. It and all its descendants end when it is closed, or when the JVM exits. */
public final class ChildProcess implements AutoCloseable {
    private static final int LAST_WORDS = 15;

    private final String name;
    private final Process process;
    private final Lines out = new Lines(this::describe);
    private final Lines err = new Lines(this::describe);
    private final List<Thread> collectors;
    private final Thread atExit = new Thread(this::killTree);

    private ChildProcess(String name, Process process) {
        this.name = name;
        this.process = process;
        try {
            Runtime.getRuntime().addShutdownHook(atExit);
        } catch (IllegalStateException alreadyExiting) {
            killTree();
            throw alreadyExiting;
        }
        collectors = List.of(
                Thread.ofPlatform().daemon().start(() -> out.collect(process.inputReader(UTF_8))),
                Thread.ofPlatform().daemon().start(() -> err.collect(process.errorReader(UTF_8))));
    }

    /** The child inherits this environment, except for SmartBox's own settings, and gets the given variables. */
    public static ChildProcess start(String name, List<String> command, Map<String, String> environment) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(variable -> variable.startsWith("SMARTBOX_"));
        builder.environment().putAll(environment);
        try {
            return new ChildProcess(name, builder.start());
        } catch (IOException e) {
            throw new Failure("Cannot start " + name + ": " + Failure.causeOf(e) + ".", e);
        }
    }

    public Lines out() {
        return out;
    }

    public Lines err() {
        return err;
    }

    public long pid() {
        return process.pid();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Writes the text and a line break to standard input. */
    public void type(String line) {
        try {
            process.getOutputStream().write((line + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new Failure("Cannot write to " + describe(), e);
        }
    }

    public void endInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the condition, and fails at once with the process's last words if it ends first. */
    public void awaitReady(Duration limit, BooleanSupplier ready) {
        try {
            Wait.until("it was ready", limit, () -> !isAlive() || ready.getAsBoolean());
        } catch (Failure e) {
            close();
            throw new Failure("Gave up waiting for " + describe(), e);
        }
        if (!isAlive()) {
            throw ended(awaitExit());
        }
    }

    /** The exit code. Afterwards {@link #out()} and {@link #err()} are whole. */
    public int awaitExit() {
        return awaitExit(Wait.PATIENCE);
    }

    public int awaitExit(Duration limit) {
        try {
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                killTree();
                throw new Failure("Waited " + limit.toSeconds() + " s in vain for the end of " + describe());
            }
            for (Thread collector : collectors) {
                collector.join(Wait.PATIENCE);
            }
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (InterruptedException e) {
            throw Wait.interrupted(e);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and finds nothing left to end.
        }
        return process.exitValue();
    }

    /** Waits for the exit code 0, and fails with the process's last words on any other. */
    public ChildProcess awaitSuccess(Duration limit) {
        int code = awaitExit(limit);
        if (code != 0) {
            throw ended(code);
        }
        return this;
    }

    /** Sends SIGTERM, and gives the exit code. */
    public int stop() {
        // Process.destroy() would also close the streams, and lose what the program says as it stops.
        process.toHandle().destroy();
        return awaitExit();
    }

    /** As {@code kill -9}, for the whole tree. */
    public void kill() {
        killTree();
        awaitExit();
    }

    private void killTree() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    private Failure ended(int code) {
        return new Failure("Exit code " + code + " from " + describe());
    }

    private String describe() {
        List<String> said = Stream.concat(lastOf(out), lastOf(err)).toList();
        return name + (said.isEmpty() ? ", which said nothing." : ", which last said: " + String.join(" | ", said));
    }

    private static Stream<String> lastOf(Lines lines) {
        return lines.all().stream().skip(Math.max(0, lines.count() - LAST_WORDS));
    }

    @Override
    public void close() {
        kill();
    }
}
