package dev.smartbox.hub.panel.view;

import dev.smartbox.hub.web.Call;
import io.helidon.http.HeaderNames;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/** The panel's languages, each with its messages. */
public enum Language {
    PL("dd.MM.uuuu"),
    EN("d MMM uuuu");

    private final String datePattern;

    Language(String datePattern) {
        this.datePattern = datePattern;
    }

    /** The one chosen with the switch, else the browser's. A browser that asks for neither gets English. */
    public static Language of(Call call) {
        return PanelCookie.LANGUAGE
                .read(call)
                .flatMap(Language::named)
                .orElseGet(() -> call.request()
                        .headers()
                        .value(HeaderNames.ACCEPT_LANGUAGE)
                        .map(Language::preferred)
                        .orElse(PL));
    }

    public static Optional<Language> named(String tag) {
        return Stream.of(values())
                .filter(language -> language.tag().equals(tag))
                .findFirst();
    }

    private static Language preferred(String acceptLanguage) {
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

    public ResourceBundle messages() {
        return ResourceBundle.getBundle("dev.smartbox.hub.panel.view.messages", locale());
    }

    Locale locale() {
        return Locale.of(tag());
    }

    String datePattern() {
        return datePattern;
    }
}
