package dev.smartbox.program;

import java.util.regex.Pattern;

/** Removes secrets from libraries' messages, which may quote their input. Our own messages hold no secret. */
final class Redaction {
    private static final String HIDDEN = "[hidden]";

    private static final Pattern SECRET = Pattern.compile(
            "(?i)((?:password|secret|token)\"?\\s?=\\s?|Bearer |://[^/\\s:@]{0,200}:(?=[^/\\s]*@))[^\\s&@]+");
    private static final Pattern QUERY = Pattern.compile("(\\?)[\\w.-]+=\\S*");

    /** Six or more decimal or hexadecimal digits on their own, but no word such as "facade". */
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{Alnum}])(?=\\p{XDigit}{0,63}[0-9])\\p{XDigit}{6,}+(?![\\p{Alnum}])");

    private Redaction() {}

    /** The text without passwords, tokens, the queries of addresses, and anything that could be a card's number. */
    static String of(String foreignText) {
        String text = QUERY.matcher(foreignText).replaceAll("$1" + HIDDEN);
        text = SECRET.matcher(text).replaceAll("$1" + HIDDEN);
        return NUMBER.matcher(text).replaceAll(HIDDEN);
    }
}
