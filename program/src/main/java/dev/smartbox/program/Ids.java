package dev.smartbox.program;

import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Ids for rows that come in thousands. A database writes a whole page of an index for each random key. So the first 32
 * bits count up from a random start, and ids that are made together share their pages. The other 90 bits are random.
 */
public final class Ids {
    private static final AtomicInteger COUNTER =
            new AtomicInteger(ThreadLocalRandom.current().nextInt());

    private Ids() {}

    /** It tells no time. */
    public static UUID next() {
        UUID random = UUID.randomUUID();
        return new UUID(
                ((long) COUNTER.getAndIncrement() << Integer.SIZE)
                        | Integer.toUnsignedLong((int) random.getMostSignificantBits()),
                random.getLeastSignificantBits());
    }
}
