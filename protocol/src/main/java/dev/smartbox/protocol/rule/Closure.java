package dev.smartbox.protocol.rule;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.smartbox.protocol.text.InvalidValue;
import java.time.LocalDate;

/** Days on which a kiosk is closed to staff. They are dates in the site's zone, and both ends are included. */
public record Closure(
        @JsonFormat(pattern = "uuuu-MM-dd", lenient = OptBoolean.FALSE)
        LocalDate from,

        @JsonFormat(pattern = "uuuu-MM-dd", lenient = OptBoolean.FALSE)
        LocalDate to) {
    public static final int FIRST_YEAR = 2000;
    public static final int LAST_YEAR = 2999;

    public Closure {
        if (to.isBefore(from)) {
            throw new InvalidValue("value.closure-order", from.toString(), to.toString());
        }
        if (from.getYear() < FIRST_YEAR || to.getYear() > LAST_YEAR) {
            throw new InvalidValue("value.closure-years", String.valueOf(FIRST_YEAR), String.valueOf(LAST_YEAR));
        }
    }

    public boolean includes(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(to);
    }
}
