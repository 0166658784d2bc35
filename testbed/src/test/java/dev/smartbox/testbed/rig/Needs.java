package dev.smartbox.testbed.rig;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;

/** What a test needs from the machine. A missing program skips the test, or fails it when CI is set. */
public final class Needs {
    private Needs() {}

    public static Path program(String name, String debianPackage, Path... folders) {
        return orSkip(() -> Installed.program(name, debianPackage, folders));
    }

    /** The one instance for all tests in this JVM, which JUnit closes after the last of them. */
    static <T extends AutoCloseable> T shared(ExtensionContext context, Class<T> type, Supplier<T> start) {
        return orSkip(() ->
                context.getRoot().getStore(Namespace.GLOBAL).getOrComputeIfAbsent(type, key -> start.get(), type));
    }

    private static <T> T orSkip(Supplier<T> need) {
        try {
            return need.get();
        } catch (MissingProgram e) {
            if (System.getenv("CI") != null) {
                throw e;
            }
            return Assumptions.abort(e.getMessage());
        }
    }
}
