package dev.smartbox.protocol.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** Reads a language's messages when they are first needed. They lie in one folder, with a file for each topic. */
final class Catalogue {
    private static final List<String> TOPICS = List.of(
            "values",
            "panel",
            "people",
            "refusals",
            "ergoflow",
            "keycloak",
            "hardware",
            "kiosk",
            "alerts",
            "guard",
            "applications",
            "signin",
            "site",
            "roles",
            "local",
            "restore",
            "sources",
            "lists",
            "directory",
            "qualifications",
            "office",
            "sheet",
            "requires",
            "profile",
            "join",
            "devices",
            "sealing");
    private static final Map<Language, Map<String, String>> LOADED = new ConcurrentHashMap<>();

    private Catalogue() {}

    static Map<String, String> of(Language language) {
        return LOADED.computeIfAbsent(language, Catalogue::read);
    }

    private static Map<String, String> read(Language language) {
        Properties texts = new Properties();
        for (String topic : TOPICS) {
            String file = language.tag() + "/" + topic + ".properties";
            try (InputStream in = requireNonNull(Catalogue.class.getResourceAsStream(file), file)) {
                texts.load(new InputStreamReader(in, UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Map.copyOf(texts.stringPropertyNames().stream().collect(toMap(code -> code, texts::getProperty)));
    }
}
