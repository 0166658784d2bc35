package dev.smartbox.testbed.demo;

import dev.smartbox.rig.Folders;
import java.nio.file.Path;
import java.util.List;

/** The demo's folder and its processes. They are removed when the demo ends, unless the JVM is killed. */
final class Workspace implements AutoCloseable {
    private final Path folder = Folders.temporary("demo");
    private volatile boolean closed;

    Workspace() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "demo-shutdown"));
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
