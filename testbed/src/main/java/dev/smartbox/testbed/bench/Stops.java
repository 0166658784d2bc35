package dev.smartbox.testbed.bench;

import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** An admin who blocks a person and locks the site down, and undoes both, while other work runs. */
final class Stops {
    /** The target for each of these requests. */
    static final Duration LONGEST_WAIT = Duration.ofMillis(500);

    private static final Duration PAUSE = Duration.ofMillis(200);

    private final List<Supplier<HttpReply>> round;
    private final AtomicInteger failures = new AtomicInteger();
    private boolean warm;

    Stops(HubClient admin) {
        String person = "/users/" + admin.create("/users", Map.of("name", "Blocked again and again"));
        round = List.of(
                () -> admin.patch(person, Map.of("blocked", true)),
                () -> admin.send("PUT", "/lockdown", null),
                () -> admin.patch(person, Map.of("blocked", false)),
                () -> admin.delete("/lockdown"));
        warmUp();
    }

    /** Untimed, since a JVM's first answer is mostly the loading of classes. */
    private void warmUp() {
        if (!warm) {
            round.forEach(request -> request.get().ok());
            warm = true;
        }
    }

    /** The next work begins with a round that is not timed. That work starts with the hub, so there is no time before it. */
    void hubHasRestarted() {
        warm = false;
    }

    /** Sends one request after each pause until the work ends, and gives the time of the slowest. */
    Duration slowestDuring(Runnable work) {
        CompletableFuture<Void> working = CompletableFuture.runAsync(work, Thread.ofVirtual()::start);
        warmUp();
        Samples waits = new Samples();
        do {
            for (Supplier<HttpReply> request : round) {
                if (!working.isDone()) {
                    LockSupport.parkNanos(PAUSE.toNanos());
                }
                waits.time(() -> failures.addAndGet(request.get().status() / 100 == 2 ? 0 : 1));
            }
        } while (!working.isDone());
        working.join();
        return waits.slowest();
    }

    /** The requests that the hub has refused so far. */
    int failures() {
        return failures.get();
    }
}
