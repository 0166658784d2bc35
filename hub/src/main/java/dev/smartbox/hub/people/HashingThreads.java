package dev.smartbox.hub.people;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Threads for hashing many cards. They are not virtual, because bcrypt would occupy the carriers that serve requests. */
public final class HashingThreads {
    private HashingThreads() {}

    /** The caller shuts them down. */
    public static ExecutorService onePerCore() {
        return Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(),
                Thread.ofPlatform().name("hashing-", 1).daemon().factory());
    }
}
