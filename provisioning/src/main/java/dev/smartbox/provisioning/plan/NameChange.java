package dev.smartbox.provisioning.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a listed name relates to the stored one. */
public enum NameChange {
    /** Written another way, or repaired, or there was no name. The listed name is taken. */
    SAME,
    /** Empty, or lacking some words. The stored name stays. */
    INCOMPLETE,
    /** Read in a wrong encoding somewhere on its way. The stored name stays. */
    DAMAGED,
    /** It may be another person's. */
    OTHER;

    private static final List<Charset> ENCODINGS = Stream.of(
                    "UTF-8", "windows-1250", "ISO-8859-2", "windows-1252", "ISO-8859-1", "IBM852")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]");
    private static final Pattern LOST_LETTERS = Pattern.compile("[?\\uFFFD]+");

    public static NameChange between(String stored, String listed) {
        if (stored.isEmpty() || stored.equals(listed)) {
            return SAME;
        }
        if (isDamaged(stored, listed)) {
            return DAMAGED;
        }
        if (Names.same(stored, listed) || isRepaired(stored, listed)) {
            return SAME;
        }
        return isWithin(Names.sortedWords(listed), Names.sortedWords(stored)) ? INCOMPLETE : OTHER;
    }

    /** The name to store. */
    String choose(String stored, String listed) {
        return this == INCOMPLETE || this == DAMAGED ? stored : listed;
    }

    /** A name with no letter left, such as "???? ?????", could be anybody's. */
    private static boolean isRepaired(String stored, String listed) {
        return stored.chars().anyMatch(Character::isLetter)
                && Names.sortedWords(stored).size() >= Names.sortedWords(listed).size()
                && isDamaged(listed, stored);
    }

    /** Only what a real mix-up of encodings gives counts. Any other change of a letter makes another name. */
    private static boolean isDamaged(String whole, String listed) {
        String name = Normalizer.normalize(whole, Normalizer.Form.NFC);
        List<String> words = exactWords(Normalizer.normalize(listed, Normalizer.Form.NFC));
        if (!NOT_ASCII.matcher(name).find() || isWithin(words, exactWords(name))) {
            return false;
        }
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .flatMap(NameChange::damagedForms)
                .anyMatch(form -> isWithin(words, exactWords(form)));
    }

    private static Stream<String> damagedForms(String name) {
        return Stream.concat(
                Stream.of(NOT_ASCII.matcher(name).replaceAll("?")),
                ENCODINGS.stream()
                        .flatMap(written -> ENCODINGS.stream().flatMap(read -> misread(name, written, read).stream())));
    }

    /** Bytes that happen to be valid UTF-8 are the repair of a name, and not its damage. */
    private static Optional<String> misread(String name, Charset written, Charset read) {
        return Optional.of(new String(name.getBytes(written), read))
                .filter(form -> !read.equals(UTF_8) || form.contains("\uFFFD"));
    }

    private static List<String> exactWords(String name) {
        String line = LOST_LETTERS.matcher(Names.tidy(name)).replaceAll("?").toLowerCase(Locale.ROOT);
        return line.isEmpty() ? List.of() : List.of(line.split(" ", -1));
    }

    private static boolean isWithin(List<String> some, List<String> all) {
        List<String> left = new ArrayList<>(all);
        return some.stream().allMatch(left::remove);
    }
}
