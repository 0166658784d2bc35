package dev.smartbox.hardware.reader;

import java.io.IOException;
import java.time.Duration;

/** One way to reach a reader. */
interface Transport {

    /**
     * Connects and passes on frames, until the thread is interrupted or the input ends.
     *
     * @throws IOException with a sentence for the technician, if the device is missing or lost; it is then tried again
     */
    void run(FrameIntake intake) throws IOException, InterruptedException;

    default Duration retryAfter() {
        return Duration.ofMillis(500);
    }
}
