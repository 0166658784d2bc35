package dev.smartbox.protocol.rule;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;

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

    /** The date on which the span that includes this time started, if there is such a span. */
    Optional<LocalDate> startOfSpanAt(LocalDateTime wallClock) {
        LocalTime time = wallClock.toLocalTime();
        boolean begunToday = !time.isBefore(from);
        boolean within = endsNextDay() ? begunToday || time.isBefore(to) : begunToday && time.isBefore(to);
        LocalDate start = wallClock.toLocalDate().minusDays(begunToday ? 0 : 1);
        return within && days.contains(start.getDayOfWeek()) ? Optional.of(start) : Optional.empty();
    }

    private boolean endsNextDay() {
        return !from.isBefore(to);
    }
}
