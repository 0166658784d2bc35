package dev.smartbox.hub.outbox;

import java.time.Instant;

/**
 * One message to deliver.
 *
 * @param id the same in every attempt, so that a receiver can drop a repeat
 * @param expiresAt no attempt is planned after this
 */
public record OutboxMessage(String id, OutboxChannel channel, String payload, Instant expiresAt) {}
