package dev.smartbox.hub.history.reports;

import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.RulePeriod;
import dev.smartbox.protocol.rule.Closure;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Why a kiosk refused people whom its rule admitted. The page and the file say it in the same words.
 *
 * @param span a moment, or at most one day
 * @param rules those in force in that time, oldest first
 */
record AccessNotes(Site site, Kiosk kiosk, TimeSpan span, List<RulePeriod> rules) {

    List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (kiosk.enrolledAt() == null) {
            notes.add(Message.of("access.never-enrolled"));
        } else {
            when(period -> !period.inService())
                    .ifPresent(time -> notes.add(Message.of("access.out-of-service-at", time)));
        }
        when(RulePeriod::lockedDown).ifPresent(time -> notes.add(Message.of("access.locked-at", time)));

        if (rules.stream().anyMatch(this::closesTheDay)) {
            notes.add(Message.of("access.closed"));
        } else if (rules.stream().anyMatch(this::cancelsTheNightShift)) {
            notes.add(Message.of("access.closed-shift"));
        }
        return notes;
    }

    private boolean closesTheDay(RulePeriod period) {
        LocalDate day = LocalDate.ofInstant(span.from(), site.zone());
        List<Closure> closed = period.rule().closed();
        return closed != null && closed.stream().anyMatch(closure -> closure.includes(day));
    }

    private boolean cancelsTheNightShift(RulePeriod period) {
        LocalDateTime start = LocalDateTime.ofInstant(partOf(period).from(), site.zone());
        return period.rule().refusalAt(start).equals(Optional.of(Reason.CLOSED));
    }

    /** Empty if it was never so in that time. */
    private Optional<Message> when(Predicate<RulePeriod> wasSo) {
        List<TimeSpan> parts = new ArrayList<>();
        for (TimeSpan part : rules.stream().filter(wasSo).map(this::partOf).toList()) {
            boolean continues = !parts.isEmpty() && parts.getLast().until().equals(part.from());
            parts.add(continues ? new TimeSpan(parts.removeLast().from(), part.until()) : part);
        }
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                parts.equals(List.of(span))
                        ? Message.of("access.throughout")
                        : Message.of(
                                "access.during",
                                parts.stream()
                                        .map(part -> site.localTime(part.from()) + " – " + site.localEnd(part.until()))
                                        .toList()));
    }

    private TimeSpan partOf(RulePeriod period) {
        return TimeSpan.of(period.since(), period.until()).within(span);
    }
}
