package dev.smartbox.program;

import java.util.regex.Pattern;

/** Keeps users' text from acting on a terminal or forging a line of a log. */
public final class Terminal {
    private static final Pattern ACTIVE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private Terminal() {}

    /** The text with each control character, line break and direction override replaced by a visible mark. */
    public static String printable(String text) {
        return ACTIVE.matcher(text).replaceAll("\uFFFD");
    }
}
