package dev.smartbox.kiosk.time;

import java.time.Duration;
import java.time.Instant;

/**
 * The time, and whether it is trusted.
 *
 * @param latest the furthest that trusted time has reached; a PIN that ended before it stays ended
 */
public record ClockReading(Instant now, boolean trusted, Instant latest, String bootId, Duration uptime) {}
