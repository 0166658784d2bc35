package dev.smartbox.protocol.card;

import static java.util.Objects.requireNonNullElse;
import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes off what spreadsheets and card software add to a number. It changes only spellings that have one meaning,
 * because a wrong guess would let someone else's card in.
 */
final class NumberCleaner {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern TEXT_MARK = Pattern.compile("=?\"(.*)\"|['’](.*?)['’]?");
    private static final Pattern HEX_PREFIX = Pattern.compile("0x([0-9a-f]+)", CASE_INSENSITIVE);
    private static final Pattern ZERO_FRACTION = Pattern.compile("([0-9]+)[.,]00?");
    private static final Pattern SEPARATED = Pattern.compile(
            String.join(
                    "|",
                    "[0-9]{0,3}, ?[0-9]{5}", // facility and card
                    "[0-9]{1,3}([.,])[0-9]{3}(\\1[0-9]{3})+", // thousands
                    "[0-9a-f]{0,2}(:[0-9a-f]{2}){2,}",
                    "[0-9a-f]{2}(-[0-9a-f]{2}){3,}",
                    "[0-9a-f]{1,2}( [0-9a-f]{2}){2,}",
                    "[0-9]+( [0-9]+)+"),
            CASE_INSENSITIVE);

    /** Without a sign or a fraction, as in 219E0124, it is hex. */
    private static final Pattern EXPONENT = Pattern.compile("[0-9]([.,][0-9]+e\\+?|e\\+)[0-9]{1,3}", CASE_INSENSITIVE);

    private NumberCleaner() {}

    static String clean(String written) {
        if (isPlain(written)) {
            return written;
        }
        String text = unwrap(written);
        for (Pattern wrapped : List.of(HEX_PREFIX, ZERO_FRACTION)) {
            Matcher match = wrapped.matcher(text);
            if (match.matches()) {
                return match.group(1);
            }
        }
        return SEPARATED.matcher(text).matches() ? text.replaceAll("[ .,:-]", "") : text;
    }

    /** Whether a spreadsheet has rounded it, as in 1,23457E+11. */
    static boolean isRounded(String written) {
        return !isPlain(written) && EXPONENT.matcher(unwrap(written)).matches();
    }

    private static boolean isPlain(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (!HexFormat.isHexDigit(text.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    private static String unwrap(String written) {
        String text = Normalizer.normalize(INVISIBLE.matcher(written).replaceAll(""), Normalizer.Form.NFKC)
                .strip();
        Matcher marked = TEXT_MARK.matcher(text);
        return marked.matches()
                ? requireNonNullElse(marked.group(1), marked.group(2)).strip()
                : text;
    }
}
