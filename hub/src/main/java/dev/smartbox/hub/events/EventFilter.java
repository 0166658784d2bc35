package dev.smartbox.hub.events;

import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.DayRange;
import java.time.Instant;
import java.time.ZoneId;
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
        DayRange days = DayRange.of(call, zone);
        return new EventFilter(
                call.query("userId").orElse(null),
                call.query("machineId").orElse(null),
                call.query("granted").isPresent() ? call.flag("granted") : null,
                days.from(),
                days.until());
    }
}
