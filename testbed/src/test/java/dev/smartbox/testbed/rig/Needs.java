package dev.smartbox.testbed.rig;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.opentest4j.TestAbortedException;

/** What a test needs from the machine. A missing program skips the test, or fails it when CI is set. */
public final class Needs {
    private Needs() {}

    public static Path program(String name, String debianPackage, Path... folders) {
        return orSkip(() -> Installed.program(name, debianPackage, folders));
    }

    /** Something other than a program, such as a right. */
    public static void that(boolean present, String otherwise) {
        if (!present) {
            throw lack(new IllegalStateException(otherwise));
        }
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
            throw lack(e);
        }
    }

    private static RuntimeException lack(RuntimeException what) {
        return System.getenv("CI") != null ? what : new TestAbortedException(what.getMessage());
    }
}
