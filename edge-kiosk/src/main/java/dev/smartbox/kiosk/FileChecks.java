package dev.smartbox.kiosk;

import dev.smartbox.kiosk.maintenance.KioskServices;
import dev.smartbox.program.Loop;
import java.time.Duration;

/** Reads the cache and the journal through after the start, so that no swipe waits for that. */
final class FileChecks implements AutoCloseable {
    /** The rest of the start has the computer for this long. If damage is found later, its rescue begins as soon. */
    private static final Duration LOOK_EVERY = Duration.ofSeconds(2);

    private final KioskServices services;
    private final Loop loop = new Loop("check", this::stepUnlessFirst);
    private boolean waited;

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

    private Duration stepUnlessFirst() {
        boolean more = waited && step();
        waited = true;
        return more ? Duration.ZERO : LOOK_EVERY;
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
