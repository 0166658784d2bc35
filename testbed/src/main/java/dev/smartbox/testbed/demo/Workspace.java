package dev.smartbox.testbed.demo;

import static java.util.stream.Collectors.joining;

import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** The demo's folder and its processes. They are removed when the demo ends, also if its JVM is killed. */
final class Workspace implements AutoCloseable {
    /** Each line of its input names the demo's processes. The input ends when this JVM does. */
    private static final String CLEAN_UP_AFTER_A_KILL = """
            while read -r line; do processes=$line; done
            kill -KILL $processes
            rm -rf "$0" || { sleep 1; rm -rf "$0"; }
            """;

    private final Path folder = Folders.temporary("demo");
    private final ChildProcess cleaner =
            ChildProcess.start("the cleaner", List.of("sh", "-c", CLEAN_UP_AFTER_A_KILL, folder.toString()), Map.of());
    private volatile boolean closed;

    Workspace() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "demo-shutdown"));
        var unused = Executors.newSingleThreadScheduledExecutor(
                        Thread.ofPlatform().daemon().factory())
                .scheduleWithFixedDelay(this::noteProcesses, 1, 1, TimeUnit.SECONDS);
    }

    /** Tells the cleaner what runs now. This also happens every second. */
    synchronized void noteProcesses() {
        if (!isEnding()) {
            cleaner.type(ProcessHandle.current()
                    .descendants()
                    .map(ProcessHandle::pid)
                    .filter(id -> id != cleaner.pid())
                    .map(String::valueOf)
                    .collect(joining(" ")));
        }
    }

    Path folder() {
        return folder;
    }

    /** Whether it is closed, or a signal is ending the JVM. The JVM shows that only by refusing to change its hooks. */
    boolean isEnding() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(this::close));
            return closed;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    /** The data is thrown away, so nothing is gained by letting the processes stop in their own time. */
    @Override
    public synchronized void close() {
        closed = true;
        List<ProcessHandle> children = ProcessHandle.current().children().toList();
        ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
        children.forEach(child -> child.onExit().join());
        Folders.delete(folder);
    }
}
