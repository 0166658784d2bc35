package dev.smartbox.rig;

import dev.smartbox.program.Failure;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for a condition, where Awaitility is not at hand. */
public final class Wait {
    /** Long enough for a loaded machine; only a failure waits this long. */
    public static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final Duration PAUSE = Duration.ofMillis(25);

    private Wait() {}

    public static void until(String what, BooleanSupplier condition) {
        until(what, PATIENCE, condition);
    }

    public static void until(String what, Duration limit, BooleanSupplier condition) {
        forValue(what, limit, () -> Optional.of(condition).filter(BooleanSupplier::getAsBoolean));
    }

    public static <T> T forValue(String what, Duration limit, Supplier<Optional<T>> attempt) {
        long deadline = System.nanoTime() + limit.toNanos();
        while (true) {
            Optional<T> value = attempt.get();
            if (value.isPresent()) {
                return value.get();
            }
            if (System.nanoTime() - deadline > 0) {
                throw new Failure("Waited " + limit.toSeconds() + " s in vain until " + what + ".");
            }
            try {
                Thread.sleep(PAUSE);
            } catch (InterruptedException e) {
                throw interrupted(e);
            }
        }
    }

    static Failure interrupted(InterruptedException interruption) {
        Thread.currentThread().interrupt();
        return new Failure("Interrupted while waiting.", interruption);
    }
}
