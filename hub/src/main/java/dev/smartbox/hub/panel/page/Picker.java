package dev.smartbox.hub.panel.page;

import static java.util.stream.Collectors.joining;

import dev.smartbox.hub.base.text.WrittenNumber;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.protocol.text.Message;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A field that is filled by searching: what is chosen, then a few matches.
 *
 * @param more whether there are matches beyond those offered
 * @param hints by id, for people who share a name
 */
public record Picker(
        Field field,
        List<NameDirectory.Entry> chosen,
        List<NameDirectory.Entry> offered,
        boolean more,
        Map<String, Hint> hints) {
    /** What tells a person from a namesake. {@code number} is empty if they have none. */
    public record Hint(Message source, WrittenNumber number, List<String> groups) {
        public String line(Ui ui) {
            return Stream.of(
                            ui.say(source),
                            number.equals(number.masked()) ? "" : ui.t("picker.number", number.value()),
                            groups.isEmpty() ? "" : ui.t("picker.groups", groups))
                    .filter(part -> !part.isEmpty())
                    .collect(joining(" · "));
        }
    }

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
