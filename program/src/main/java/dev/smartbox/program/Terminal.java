package dev.smartbox.program;

import java.io.Console;
import java.util.regex.Pattern;

/** What a program needs to know about its terminal, and how to print users' text there safely. */
public final class Terminal {
    private static final Pattern ACTIVE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private Terminal() {}

    /** Whether both standard input and standard output are a terminal, and not a pipe or a file. */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean isInteractive() {
        Console console = System.console();
        try {
            // Java 22 to 24 give a console even for a pipe. Java 21 does not, and has no such method.
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException java21) {
            return true;
        }
    }

    /** The text with each control character, line break and direction override replaced by a visible mark. */
    public static String printable(String text) {
        return ACTIVE.matcher(text).replaceAll("\uFFFD");
    }
}
