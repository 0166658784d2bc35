package dev.smartbox.kiosk.time;

import java.time.Duration;
import java.time.Instant;

/**
 * One look at the clock.
 *
 * @param latest the furthest that trusted time has reached; a PIN that ended before it stays ended
 */
public record ClockReading(Instant now, boolean trusted, Instant latest, String bootId, Duration uptime) {}
