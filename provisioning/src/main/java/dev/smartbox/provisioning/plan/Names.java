package dev.smartbox.provisioning.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** People's names as HR types them. */
public final class Names {
    public static final int MAX_LENGTH = 200;

    private static final Pattern GAPS = Pattern.compile("[\\h\\v\\p{Cc}\\p{Cs}]+");

    /** A comma between two digits belongs to a number. */
    private static final Pattern BETWEEN_WORDS = Pattern.compile(GAPS.pattern() + "|,(?:(?<!\\d,)|(?!\\d))");

    private static final Pattern HYPHENS = Pattern.compile("\\p{Pd}|−");

    private Names() {}

    /** On one line, with single spaces, and cut to {@link #MAX_LENGTH}. */
    public static String tidy(String name) {
        String line = GAPS.matcher(name).replaceAll(" ").strip();
        if (line.length() <= MAX_LENGTH) {
            return line;
        }
        return line.substring(0, Character.isLowSurrogate(line.charAt(MAX_LENGTH)) ? MAX_LENGTH - 1 : MAX_LENGTH)
                .strip();
    }

    /**
     * The folded words, for sameness and search. Case, diacritics, the kinds of apostrophe and dash, commas, and letters
     * typed in the wrong one of two scripts make no difference. The vowel signs of Indian scripts do.
     */
    public static List<String> words(String text) {
        String folded = Letters.fold(text);
        return (hasOnlySpacesBetweenWords(folded) ? Stream.of(folded.split(" ")) : BETWEEN_WORDS.splitAsStream(folded))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Most texts are like this, and splitting them needs no regular expression. */
    private static boolean hasOnlySpacesBetweenWords(String folded) {
        for (int at = 0; at < folded.length(); at++) {
            char sign = folded.charAt(at);
            if (sign < ' ' || sign > '~' || sign == ',') {
                return false;
            }
        }
        return true;
    }

    /** Whether the text has a letter whose marks {@link #words} keeps. */
    public static boolean mayHaveVowelSigns(String text) {
        return text.codePoints().anyMatch(Letters::needsMarks);
    }

    /**
     * The key by which namesakes are found. It is looser than {@link #same}, so it may raise a question and never answers
     * one.
     */
    public static String key(String name) {
        return String.join(
                " ",
                nameWords(name).stream()
                        .map(Letters::loosen)
                        .filter(word -> !word.isEmpty())
                        .sorted()
                        .toList());
    }

    /** Whether the names have the same {@link #words}, apart from hyphens, spaces or word order. */
    public static boolean same(String one, String other) {
        return one.equals(other)
                || sortedWords(one).equals(sortedWords(other))
                || String.join("", nameWords(one)).equals(String.join("", nameWords(other)));
    }

    public static boolean shareAWord(String one, String other) {
        return !Collections.disjoint(nameWords(one), nameWords(other));
    }

    static List<String> sortedWords(String name) {
        return nameWords(name).stream().sorted().toList();
    }

    private static List<String> nameWords(String name) {
        return words(HYPHENS.matcher(name).replaceAll(" "));
    }

    /** Whether all has each word of some, at least as often. */
    static boolean isWithin(List<String> some, List<String> all) {
        List<String> left = new ArrayList<>(all);
        return some.stream().allMatch(left::remove);
    }
}
