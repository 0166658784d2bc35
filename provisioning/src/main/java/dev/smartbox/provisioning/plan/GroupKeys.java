package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Says which stored group a number means. Case, spacing and Unicode form make no difference. A group keeps the key that
 * it was first stored under, because rules and kiosks know it by that key.
 */
public final class GroupKeys {
    /** Keys that begin like this belong to groups made in the hub, and never to one of ErgoFlow's. */
    public static final String LOCAL_PREFIX = "local:";

    private static final Pattern GAPS = Pattern.compile("[\\h\\v\\p{Cf}]+");

    /** "Line 1 12" is not "Line 11 2". */
    private static final Pattern SPACE_NOT_BETWEEN_DIGITS = Pattern.compile("(?<![0-9]) | (?![0-9])");

    private final Set<String> listed;
    private final Map<String, List<String>> byPlainForm;

    /** {@code listed} are those of the stored keys that ErgoFlow still lists. */
    public GroupKeys(Set<String> stored, Set<String> listed) {
        this.listed = listed;
        byPlainForm = stored.stream().collect(groupingBy(GroupKeys::plainForm));
    }

    /** The same text for all spellings of one number. */
    static String plainForm(String number) {
        String spaced = GAPS.matcher(number).replaceAll(" ");
        String joined = SPACE_NOT_BETWEEN_DIGITS.matcher(spaced).replaceAll("");
        return Normalizer.normalize(joined.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    }

    /** Release 1.0.0 stored each spelling as a group. Those stay apart, so that an upgrade admits nobody new. */
    public Optional<String> find(String number) {
        if (listed.contains(number)) {
            return Optional.of(number);
        }
        List<String> all = byPlainForm.getOrDefault(plainForm(number), List.of());
        List<String> stillListed = all.stream().filter(listed::contains).toList();
        if (stillListed.size() == 1) {
            return Optional.of(stillListed.getFirst());
        }
        if (all.contains(number)) {
            return Optional.of(number);
        }
        return all.size() == 1 ? Optional.of(all.getFirst()) : Optional.empty();
    }

    /** The stored key, or the number itself if no stored group has it. */
    public String keyOf(String number) {
        return find(number).orElse(number);
    }

    /** How a sentence names a group. */
    public static String label(String key, String name) {
        if (key.startsWith(LOCAL_PREFIX)) {
            return name;
        }
        return name.isBlank() || plainForm(name).equals(plainForm(key)) ? key : name + " (" + key + ")";
    }
}
