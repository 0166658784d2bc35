package dev.smartbox.program;

import java.util.logging.LogManager;

/**
 * The JDK's own manager removes its handlers as soon as the process is told to stop, which loses the last log lines.
 */
public final class LastingLogManager extends LogManager {
    @Override
    public void reset() {}
}
