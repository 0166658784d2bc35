package dev.smartbox.provisioning.keycloak;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * The admin client fetches its token while it holds a monitor. On Java 21 a virtual thread that waits there keeps its
 * carrier, so a slow Keycloak would stop every request to the hub.
 */
final class PlatformThread {
    private PlatformThread() {}

    /** Runs the work on this thread if it is a platform thread, and otherwise waits for one. */
    static <T> T run(Supplier<T> work) {
        if (!Thread.currentThread().isVirtual()) {
            return work.get();
        }

        try {
            return CompletableFuture.supplyAsync(
                            work, Thread.ofPlatform().name("keycloak").daemon()::start)
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
