package dev.smartbox.hub.people.qualifications;

import dev.smartbox.hub.base.audit.AuditSubject;
import java.time.Duration;
import java.util.List;

/**
 * A licence, a training or a medical check.
 *
 * @param warnDays how long before its end a holder is named in the warning
 * @param emails who gets that warning
 */
public record Qualification(String id, String name, int warnDays, List<String> emails) {
    private static final int DAYS_IN_WEEK = 7;

    /** A warning that looks less than a week ahead goes daily, or an end could fall between two of them. */
    public boolean warnsDaily() {
        return warnDays < DAYS_IN_WEEK;
    }

    public Duration warningPause() {
        return Duration.ofDays(warnsDaily() ? 1 : DAYS_IN_WEEK);
    }

    public AuditSubject subject() {
        return new AuditSubject(id, name);
    }
}
