package dev.smartbox.provisioning.ergoflow;

import java.time.Instant;

/**
 * What ErgoFlow is told of a visitor. The PIN is no part of it.
 *
 * @param idempotencyKey the same on every delivery of one notice; printable ASCII
 */
public record VisitorNotice(
        String idempotencyKey, String visitor, String kiosk, Instant validFrom, Instant validUntil) {}
