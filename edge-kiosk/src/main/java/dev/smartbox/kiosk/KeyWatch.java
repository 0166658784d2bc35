package dev.smartbox.kiosk;

import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.FolderKeys;
import dev.smartbox.program.Loop;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Looks for a better device key. It begins after the start, so that no swipe waits, and tries again if a key's source
 * or the hub failed. When it finds one it restarts the kiosk, because files are sealed again only at a start.
 */
final class KeyWatch {
    private static final Duration LOOK_EVERY = Duration.ofMinutes(1);

    private final DataFolder folder;
    private final Consumer<FolderKeys> handToHub;
    private final BooleanSupplier mayRestart;
    private final Runnable restart;
    private final Loop loop = new Loop("keys", this::stepUnlessFirst);
    private boolean waited;
    private boolean settled;
    private boolean raised;

    KeyWatch(DataFolder folder, Consumer<FolderKeys> handToHub, BooleanSupplier mayRestart, Runnable restart) {
        this.folder = folder;
        this.handToHub = handToHub;
        this.mayRestart = mayRestart;
        this.restart = restart;
    }

    void start() {
        loop.start();
    }

    private Duration stepUnlessFirst() {
        if (waited) {
            step();
        }
        waited = true;
        return LOOK_EVERY;
    }

    /** The device key service may take long, so this checks before and after it that nobody uses the kiosk. */
    void step() {
        if (!settled && folder.keys().isSealed() && mayRestart.getAsBoolean()) {
            raised = folder.keyRing().raise(handToHub);
            settled = raised || folder.keyRing().fault().isEmpty();
        }
        if (raised && mayRestart.getAsBoolean()) {
            restart.run();
        }
    }
}
