package dev.smartbox.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.UnsupportedEncodingException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** The log goes to standard error, one line for each event. Libraries log only warnings and errors. */
final class Logs {
    private static final String PROJECT = "dev.smartbox";

    static {
        // The JDK reads this when the first logger is made.
        System.setProperty("java.util.logging.manager", LastingLogManager.class.getName());
    }

    /** Held here because the JDK keeps loggers, and their levels, only while someone else does. */
    private static final Logger OURS = Logger.getLogger(PROJECT);

    private Logs() {}

    static void toStandardError() {
        Logger root = Logger.getLogger("");
        Arrays.stream(root.getHandlers()).forEach(root::removeHandler);

        ConsoleHandler handler = new ConsoleHandler();
        handler.setFormatter(new OneLine());
        try {
            handler.setEncoding(UTF_8.name());
        } catch (UnsupportedEncodingException e) {
            throw new IllegalStateException("Every JDK has UTF-8", e);
        }
        root.addHandler(handler);
        root.setLevel(Level.WARNING);
        OURS.setLevel(Level.INFO);
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> OURS.log(Level.SEVERE, "The " + thread.getName() + " thread failed", failure));
    }

    static final class OneLine extends Formatter {
        @Override
        public String format(LogRecord event) {
            String logger = String.valueOf(event.getLoggerName());
            String message = String.valueOf(formatMessage(event));
            String told = logger.startsWith(PROJECT) ? message : Redaction.of(message);
            String cause = event.getThrown() == null ? "" : ": " + describe(event.getThrown());
            return "%s %s %s: %s%n"
                    .formatted(
                            event.getInstant().truncatedTo(ChronoUnit.MILLIS),
                            event.getLevel().getName(),
                            logger.replaceFirst(".*\\.", ""),
                            Terminal.printable(told + cause));
        }

        private static String describe(Throwable failure) {
            String place = Arrays.stream(failure.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith(PROJECT))
                    .findFirst()
                    .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                    .orElse("");
            return Redaction.of(Failure.causeOf(failure)) + place;
        }
    }
}
