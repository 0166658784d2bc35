package dev.smartbox.hub.mirror;

import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.Employee;
import org.jspecify.annotations.Nullable;

/**
 * A listed person, with the number as it was first written.
 *
 * @param cardHash present if they are allowed, or ever were; a card is hashed once in its life
 */
public record MirroredEmployee(Employee employee, @Nullable CredentialHash cardHash) {}
