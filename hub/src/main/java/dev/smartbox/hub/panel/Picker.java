package dev.smartbox.hub.panel;

import dev.smartbox.hub.insight.Directory;
import java.util.List;

/**
 * A field that is filled by searching: what is chosen, then a few matches.
 *
 * @param more whether there are matches beyond those offered
 */
public record Picker(Field field, List<Directory.Entry> chosen, List<Directory.Entry> offered, boolean more) {
    /** The fields that are picked. */
    public enum Field {
        GROUPS("groups", Directory.Kind.GROUPS),
        PEOPLE("users", Directory.Kind.PEOPLE),
        PERSON("userId", Directory.Kind.PEOPLE),
        KIOSK("machineId", Directory.Kind.KIOSKS);

        private final String input;
        private final Directory.Kind kind;

        Field(String input, Directory.Kind kind) {
            this.input = input;
            this.kind = kind;
        }

        public String input() {
            return input;
        }

        public Directory.Kind kind() {
            return kind;
        }

        public boolean takesMany() {
            return this == GROUPS || this == PEOPLE;
        }
    }
}
