package dev.smartbox.protocol.rule;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;

/**
 * A span on the wall clock that starts on each of the given days. It includes {@code from} and excludes {@code to}.
 * If {@code to} is not later than {@code from}, the span ends on the next day, so 00:00 to 00:00 is a whole day.
 */
public record Hours(
        List<DayOfWeek> days,
        @JsonFormat(pattern = "HH:mm") LocalTime from,
        @JsonFormat(pattern = "HH:mm") LocalTime to) {

    public Hours {
        days = days.stream().distinct().sorted().toList();
    }

    boolean includes(LocalDateTime wallClock) {
        DayOfWeek day = wallClock.getDayOfWeek();
        LocalTime time = wallClock.toLocalTime();
        boolean startedToday = days.contains(day) && !time.isBefore(from);

        if (from.isBefore(to)) {
            return startedToday && time.isBefore(to);
        }
        return startedToday || (days.contains(day.minus(1)) && time.isBefore(to));
    }
}
