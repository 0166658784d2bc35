package dev.smartbox.hub.panel.page;

import dev.smartbox.hub.people.directory.NameDirectory;
import java.util.List;
import java.util.Map;

/**
 * A field that is filled by searching: what is chosen, then a few matches.
 *
 * @param more whether there are matches beyond those offered
 * @param hints by id, for people who share a name: their groups and their source
 */
public record Picker(
        Field field,
        List<NameDirectory.Entry> chosen,
        List<NameDirectory.Entry> offered,
        boolean more,
        Map<String, String> hints) {
    /** The fields that are picked. */
    public enum Field {
        GROUPS("groups", NameDirectory.Kind.GROUPS),
        REPLACEMENT("replacement", NameDirectory.Kind.GROUPS),
        GROUP("groupKey", NameDirectory.Kind.GROUPS),
        PEOPLE("users", NameDirectory.Kind.PEOPLE),
        PERSON("userId", NameDirectory.Kind.PEOPLE),
        KIOSK("machineId", NameDirectory.Kind.KIOSKS);

        private final String input;
        private final NameDirectory.Kind kind;

        Field(String input, NameDirectory.Kind kind) {
            this.input = input;
            this.kind = kind;
        }

        public String input() {
            return input;
        }

        public NameDirectory.Kind kind() {
            return kind;
        }

        public boolean takesMany() {
            return this == GROUPS || this == PEOPLE;
        }
    }
}
