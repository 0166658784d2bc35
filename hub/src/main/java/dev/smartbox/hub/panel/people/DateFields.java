package dev.smartbox.hub.panel.people;

import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.people.NewTime;
import dev.smartbox.hub.people.PersonDates;
import dev.smartbox.hub.people.qualifications.QualificationHolders;
import dev.smartbox.provisioning.plan.Validity;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A person's dates as whole days in the site's zone, and a lent card's end as a time. */
public final class DateFields {
    private DateFields() {}

    public static @Nullable LocalDate firstDay(Ui ui, PersonDates dates) {
        return dates.from() == null
                ? null
                : LocalDate.ofInstant(dates.from(), ui.words().zone());
    }

    public static @Nullable LocalDate lastDay(Ui ui, PersonDates dates) {
        return dates.until() == null
                ? null
                : LocalDate.ofInstant(dates.until().minusMillis(1), ui.words().zone());
    }

    /** A day that was left as it is keeps the time that the API may have given it. */
    static NewTime start(Ui ui, PersonDates old) {
        LocalDate day = day(ui, "validFrom");
        return new NewTime(Objects.equals(day, firstDay(ui, old)) ? old.from() : startOf(ui, day, 0));
    }

    static NewTime end(Ui ui, PersonDates old) {
        LocalDate day = day(ui, "validUntil");
        return new NewTime(Objects.equals(day, lastDay(ui, old)) ? old.until() : startOf(ui, day, 1));
    }

    /** A qualification's period. It has no end only if the form says so, since a last day is easy to forget. */
    static Validity period(Ui ui) {
        if (ui.posted().has("validUntil") == ui.posted().has("noEnd")) {
            throw Refusal.invalid("last_day_or_no_end");
        }
        return QualificationHolders.period(startOf(ui, day(ui, "validFrom"), 0), startOf(ui, day(ui, "validUntil"), 1));
    }

    public static @Nullable Instant lentUntil(Ui ui) {
        return ui.posted().has("validUntil")
                ? ui.posted().time("validUntil", ui.words().zone())
                : null;
    }

    private static @Nullable Instant startOf(Ui ui, @Nullable LocalDate day, int daysLater) {
        return day == null
                ? null
                : day.plusDays(daysLater).atStartOfDay(ui.words().zone()).toInstant();
    }

    private static @Nullable LocalDate day(Ui ui, String field) {
        if (!ui.posted().has(field)) {
            return null;
        }
        try {
            LocalDate day = LocalDate.parse(ui.posted().text(field));
            return day.withYear(Math.min(day.getYear(), 9999));
        } catch (DateTimeException e) {
            throw Refusal.invalid("bad_day", field);
        }
    }
}
