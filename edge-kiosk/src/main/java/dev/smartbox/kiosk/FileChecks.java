package dev.smartbox.kiosk;

import dev.smartbox.kiosk.maintenance.KioskServices;
import dev.smartbox.program.Loop;
import java.time.Duration;

/** Reads the cache and the journal through after the start, so that no swipe waits for that. */
final class FileChecks implements AutoCloseable {
    /** Damage can also be found later, and its rescue then begins within this time. */
    private static final Duration LOOK_EVERY = Duration.ofSeconds(2);

    private final KioskServices services;
    private final Loop loop = new Loop("check", () -> step() ? Duration.ZERO : LOOK_EVERY);

    FileChecks(KioskServices services) {
        this.services = services;
    }

    void start() {
        loop.start();
    }

    /** Does it all on this thread. */
    void finish() {
        boolean more = true;
        while (more) {
            more = step();
        }
    }

    private boolean step() {
        services.cache().check();
        return services.journal().check();
    }

    @Override
    public void close() {
        loop.close();
    }
}
