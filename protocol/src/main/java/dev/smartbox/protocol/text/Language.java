package dev.smartbox.protocol.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The languages that SmartBox speaks, each with its catalogue of messages. */
public enum Language {
    PL,
    EN;

    private static final Pattern PLACE = Pattern.compile("\\{([0-9])}");

    public static Optional<Language> named(String tag) {
        return Stream.of(values())
                .filter(language -> language.tag().equals(tag))
                .findFirst();
    }

    /** The one that an {@code Accept-Language} header prefers. English if it names neither, or is malformed. */
    public static Language preferredBy(String acceptLanguage) {
        try {
            List<String> tags = Stream.of(values()).map(Language::tag).toList();
            return Optional.ofNullable(Locale.lookupTag(Locale.LanguageRange.parse(acceptLanguage), tags))
                    .flatMap(Language::named)
                    .orElse(EN);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return EN;
        }
    }

    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Locale locale() {
        return Locale.of(tag());
    }

    /** Each code with its text, in which {@code {0}} stands for the first argument. */
    public Map<String, String> catalogue() {
        return Catalogue.of(this);
    }

    public boolean has(String code) {
        return catalogue().containsKey(code);
    }

    public String say(String code, Object... arguments) {
        return Message.of(code, arguments).in(this);
    }

    /** An unknown code is shown as it is, so that a message from a newer release breaks no page. */
    String fill(String code, List<String> arguments) {
        String text = catalogue().get(code);
        if (text == null) {
            return (code + " " + String.join(", ", arguments)).strip();
        }
        return PLACE.matcher(text).replaceAll(place -> {
            int index = Integer.parseInt(place.group(1));
            return index < arguments.size() ? Matcher.quoteReplacement(arguments.get(index)) : "";
        });
    }
}
