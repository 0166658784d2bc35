package dev.smartbox.hub.events;

import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which events are wanted. A null sets no limit.
 *
 * @param from included
 * @param until excluded
 */
public record EventFilter(
        @Nullable String userId,
        @Nullable String machineId,
        @Nullable Boolean granted,
        @Nullable Instant from,
        @Nullable Instant until) {

    public static EventFilter ofUser(String userId) {
        return new EventFilter(userId, null, null, null, null);
    }

    /** From the query's {@code userId}, {@code machineId}, {@code granted}, and {@code from} and {@code to}, which are days in the site's zone. */
    public static EventFilter of(Call call, ZoneId zone) {
        return new EventFilter(
                call.query("userId").orElse(null),
                call.query("machineId").orElse(null),
                call.query("granted").isPresent() ? call.flag("granted") : null,
                day(call, "from").map(day -> day.atStartOfDay(zone).toInstant()).orElse(null),
                day(call, "to")
                        .map(day -> day.plusDays(1).atStartOfDay(zone).toInstant())
                        .orElse(null));
    }

    private static Optional<LocalDate> day(Call call, String field) {
        try {
            return call.query(field)
                    .map(text -> LocalDate.parse(
                            text, DateTimeFormatter.ofPattern("uuuu-MM-dd").withResolverStyle(ResolverStyle.STRICT)))
                    .map(day -> day.withYear(Math.clamp(day.getYear(), 1970, 9998)));
        } catch (DateTimeParseException e) {
            throw Refusal.invalid("bad_day", field);
        }
    }
}
