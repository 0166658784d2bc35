package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.audit.AuditSubject;
import dev.smartbox.hub.people.Person;
import dev.smartbox.protocol.rule.Rule;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kiosk.
 *
 * @param applicationId the application that a swipe signs in to, if any
 * @param enrolledAt absent until a code has been used
 * @param report what the kiosk last said of its own health
 * @param lastUploadMissingSince when a device was revoked or replaced that has not yet sent its last events
 */
public record Kiosk(
        String id,
        String name,
        Rule rule,
        @Nullable String applicationId,
        @Nullable Instant enrolledAt,
        boolean revoked,
        boolean online,
        @Nullable Instant lastSeenAt,
        long cacheVersion,
        long versionsBehind,
        @Nullable KioskHealth report,
        @Nullable Instant lastUploadMissingSince) {

    /** A kiosk that is connected asks at least once a minute. */
    public static final Duration ONLINE_FOR = Duration.ofSeconds(90);

    /** Whether it is enrolled and not revoked. */
    public boolean inService() {
        return enrolledAt != null && !revoked;
    }

    /** Whether its rule admits this person by name. */
    public boolean names(Person person) {
        return rule.admit() != null && rule.admit().users().contains(person.id());
    }

    /** All that an admin can set, for an {@link EditStamp}. */
    public List<Object> editable() {
        return List.of(name, rule, requireNonNullElse(applicationId, ""));
    }

    public AuditSubject subject() {
        return new AuditSubject(id, name);
    }
}
