package dev.smartbox.hub.panel.view;

import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.program.net.UrlForm;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a posted form or a query. */
public final class FormFields {
    public static final FormFields NONE = parse("");

    private static final int MAX_FIELDS = 5000;

    private final UrlForm form;

    private FormFields(UrlForm form) {
        this.form = form;
    }

    public static FormFields parse(String encoded) {
        if (encoded.chars().filter(letter -> letter == '&').count() >= MAX_FIELDS) {
            throw Refusal.invalid("too_many_fields", MAX_FIELDS);
        }
        return new FormFields(Refusal.unlessValid("bad_path", () -> UrlForm.parse(encoded)));
    }

    /** Empty for a field that is not there. */
    public String text(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    public List<String> all(String name) {
        return form.all(name);
    }

    /** E-mail addresses in one field, with commas, semicolons or spaces between them. */
    public List<String> addresses(String name) {
        return Pattern.compile("[,;\\s]+")
                .splitAsStream(text(name))
                .filter(address -> !address.isEmpty())
                .toList();
    }

    public boolean has(String name) {
        return !text(name).isEmpty();
    }

    /** For a field in which something must be chosen. */
    public String chosen(String name) {
        if (!has(name)) {
            throw Form.unchosen(name);
        }
        return text(name);
    }

    public int number(String name, int least, int most) {
        return (int) Input.number(name, text(name), least, most);
    }

    /** A date and a time in this zone. */
    public Instant time(String name, ZoneId zone) {
        try {
            return LocalDateTime.parse(text(name)).atZone(zone).toInstant();
        } catch (DateTimeException e) {
            throw Refusal.invalid("bad_time", name);
        }
    }

    /** The moment at which the day in this field is over. Null if the field is empty. */
    public @Nullable Instant endOfDay(String name, ZoneId zone) {
        try {
            return has(name)
                    ? LocalDate.parse(text(name)).plusDays(1).atStartOfDay(zone).toInstant()
                    : null;
        } catch (DateTimeException e) {
            throw Refusal.invalid("bad_day", name);
        }
    }

    /** A choice among an enum's constants. */
    public <E extends Enum<E>> E choice(String name, Class<E> type) {
        return Stream.of(type.getEnumConstants())
                .filter(constant -> constant.name().equals(text(name)))
                .findFirst()
                .orElseThrow(() -> Form.unchosen(name));
    }

    Set<String> names() {
        return form.names();
    }
}
