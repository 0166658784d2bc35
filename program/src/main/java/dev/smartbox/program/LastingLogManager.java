package dev.smartbox.program;

import java.util.logging.LogManager;

/** The JDK's own manager drops every handler as soon as the process is told to stop, and with them its last words. */
public final class LastingLogManager extends LogManager {
    @Override
    public void reset() {}
}
