package dev.smartbox.protocol.rule;

import java.time.Instant;

/** What a visitor's PIN is good for: one entry at one kiosk, from {@code validFrom} until just before {@code validUntil}. */
public record Pass(String machineId, Instant validFrom, Instant validUntil, boolean used) {}
