package dev.smartbox.hub.audit;

import java.time.Instant;

/**
 * One change.
 *
 * @param action a dotted name, such as {@code user.block}
 * @param subjectId the id of the person, kiosk or visitor concerned; empty if there is none
 * @param detail never a secret or a card number; may be empty
 */
public record AuditEntry(
        String id,
        Instant at,
        String actorId,
        String actor,
        String action,
        String subjectId,
        String subject,
        String detail) {}
