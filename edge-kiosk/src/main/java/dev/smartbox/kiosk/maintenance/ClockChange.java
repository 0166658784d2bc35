package dev.smartbox.kiosk.maintenance;

import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.kiosk.time.ClockReading;
import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time that a technician typed, and how it differs from the time that the kiosk knows.
 *
 * @param doubt what the technician should check before confirming; missing if a trusted clock agrees
 */
public record ClockChange(
        Instant time, ZoneId zone, @Nullable Message doubt) {
    private static final Pattern TYPED =
            Pattern.compile("(20[2-9][0-9])\\D?([0-9]{2})\\D?([0-9]{2})\\D?([0-9]{2})\\D?([0-9]{2})");
    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");
    /** A time is typed without seconds, and typing takes a while. */
    private static final Duration AGREES = Duration.ofMinutes(2);

    /** Takes the site's local time as year, month, day, hour and minute. An empty text means the time that is shown. */
    static ClockChange to(String typed, ClockReading clock, ZoneId zone) {
        Instant time =
                typed.isBlank() ? clock.now() : localTime(typed).atZone(zone).toInstant();
        if (time.atZone(zone).getYear() < 2020) {
            throw new KioskFailure("menu.time-too-early");
        }
        return new ClockChange(time, zone, doubt(time, clock, zone));
    }

    private static @Nullable Message doubt(Instant time, ClockReading clock, ZoneId zone) {
        // A computer with no battery may have booted in 1970. The last trusted time then says more.
        Instant known = !clock.trusted() && clock.latest().isAfter(clock.now()) ? clock.latest() : clock.now();
        Duration step = Duration.between(known, time);
        if (step.abs().compareTo(AGREES) <= 0) {
            return clock.trusted() ? null : Message.of("menu.time-stale");
        }
        return Message.of(
                step.isNegative() ? "menu.time-earlier" : "menu.time-later", inWords(step.abs()), local(known, zone));
    }

    private static Message inWords(Duration step) {
        Duration rounded = step.plusSeconds(30);
        return rounded.toDays() >= 2
                ? Message.of("menu.days", step.plusHours(12).toDays())
                : Message.of("menu.hours-minutes", rounded.toHours(), rounded.toMinutesPart());
    }

    static String local(Instant time, ZoneId zone) {
        return SHOWN.format(time.atZone(zone));
    }

    private static LocalDateTime localTime(String typed) {
        Matcher fields = TYPED.matcher(typed.strip());
        if (!fields.matches()) {
            throw new KioskFailure("menu.time-form");
        }
        try {
            return LocalDateTime.parse(fields.replaceFirst("$1-$2-$3T$4:$5"));
        } catch (DateTimeParseException e) {
            throw new KioskFailure(Message.of("menu.no-such-time", Message.of("menu.time-form")), e);
        }
    }
}
