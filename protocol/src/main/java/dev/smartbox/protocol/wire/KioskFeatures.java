package dev.smartbox.protocol.wire;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.InvalidValue;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a kiosk understands. It names its features in each poll, and the hub sends it nothing else that could harm it.
 * Each field of a rule is a feature, named by its path, such as {@code rule.admit.groups}.
 */
public record KioskFeatures(Set<String> names) {
    public static final int MAX_TEXT = 2000;

    public static final String CLOSED_DATES = "rule.closed";

    /** It reads {@code validUntil} on people and cards. */
    public static final String END_DATES = "validUntil";

    public static final String LOCKDOWN = "lockdown";

    /** It takes its language and relay time from the hub. */
    public static final String HUB_SETTINGS = "settings";

    public static final String COMMANDS = "commands";

    /** The kiosk signs people in to a {@link KioskApplication}. */
    public static final String SIGN_IN = "sign-in";

    /** A kiosk that names no features is from release 1.0.0. This list never changes. */
    public static final KioskFeatures FIRST_RELEASE = new KioskFeatures(Set.of(
            "rule.admit",
            "rule.admit.groups",
            "rule.admit.users",
            "rule.hours",
            "rule.hours.days",
            "rule.hours.from",
            "rule.hours.to",
            "rule.maxOfflineHours"));

    /** Those of this build. */
    public static final KioskFeatures CURRENT = new KioskFeatures(
            Stream.concat(Stream.of(SIGN_IN, END_DATES, LOCKDOWN, HUB_SETTINGS, COMMANDS), fieldsOf("rule", Rule.class))
                    .collect(toSet()));

    private static final Pattern FORM = Pattern.compile("[A-Za-z0-9.,-]{0," + MAX_TEXT + "}");

    public KioskFeatures {
        names = Set.copyOf(names);
    }

    /** Reads names that are separated by commas. */
    public static KioskFeatures parse(String text) {
        if (!FORM.matcher(text).matches()) {
            throw new InvalidValue("value.features", MAX_TEXT);
        }
        return text.isEmpty() ? FIRST_RELEASE : new KioskFeatures(Set.copyOf(List.of(text.split(",", -1))));
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    /** As {@link #parse} reads it. */
    public String text() {
        return names.stream().sorted().collect(joining(","));
    }

    private static Stream<String> fieldsOf(String path, Type type) {
        return switch (type) {
            case ParameterizedType list -> fieldsOf(path, list.getActualTypeArguments()[0]);
            case Class<?> record
            when record.isRecord() ->
                Stream.of(record.getRecordComponents()).flatMap(field -> {
                    String name = path + "." + field.getName();
                    return Stream.concat(Stream.of(name), fieldsOf(name, field.getGenericType()));
                });
            default -> Stream.empty();
        };
    }
}
