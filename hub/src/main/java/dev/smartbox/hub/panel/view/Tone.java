package dev.smartbox.hub.panel.view;

import java.util.Locale;

/** The colour of a status. Words and an icon always go with it. */
public enum Tone {
    GOOD(Icon.CHECK),
    INFO(Icon.INFO),
    WARN(Icon.WARNING),
    BAD(Icon.ERROR),
    QUIET(Icon.DASH);

    private final Icon icon;

    Tone(Icon icon) {
        this.icon = icon;
    }

    public Icon icon() {
        return icon;
    }

    public String css() {
        return "tone-" + name().toLowerCase(Locale.ROOT);
    }
}
