package dev.smartbox.testbed.crib;

import dev.smartbox.protocol.text.Language;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the crib hands out. */
public enum CribItem {
    GLOVES("Gloves", "Rękawice"),
    GOGGLES("Safety goggles", "Okulary ochronne"),
    DRILL("Drill bit, 8 mm", "Wiertło 8 mm"),
    DISC("Cutting disc", "Tarcza tnąca");

    private final String english;
    private final String polish;

    CribItem(String english, String polish) {
        this.english = english;
        this.polish = polish;
    }

    static Optional<CribItem> named(String key) {
        return Stream.of(values()).filter(item -> item.key().equals(key)).findFirst();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String in(Language language) {
        return language == Language.PL ? polish : english;
    }
}
