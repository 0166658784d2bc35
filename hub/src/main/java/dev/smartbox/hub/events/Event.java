package dev.smartbox.hub.events;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One decision at a kiosk.
 *
 * @param name the name that it was made under
 * @param at by the kiosk's clock
 * @param filedAt what lists are ordered and filtered by: {@code at} if that can be believed, else the time of arrival
 * @param assignable an unknown card that an admin could give to someone
 * @param credentialId the card or PIN, if it is known
 * @param cardLabel that card's label, while the hub keeps its history
 * @param sentAfterRevocation the device had been revoked or replaced when it sent the event
 */
public record Event(
        String id,
        String machineId,
        String machineName,
        @Nullable String userId,
        @Nullable String name,
        boolean granted,
        @Nullable String reason,
        Instant at,
        boolean clockTrusted,
        Instant filedAt,
        boolean assignable,
        @Nullable String credentialId,
        @Nullable String cardLabel,
        boolean sentAfterRevocation) {}
