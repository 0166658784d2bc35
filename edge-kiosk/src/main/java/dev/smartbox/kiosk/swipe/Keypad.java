package dev.smartbox.kiosk.swipe;

import dev.smartbox.protocol.card.Pin;
import java.time.Duration;
import java.util.Optional;

/** Gathers one keypad's keys into a PIN. The eighth digit or {@code #} sends it; {@code *} or a pause starts again. */
final class Keypad {
    private static final Duration PAUSE = Duration.ofSeconds(10);

    private final StringBuilder digits = new StringBuilder();
    private Duration lastKeyAt = Duration.ZERO;

    Optional<String> press(char key, Duration uptime) {
        if (key == '*' || uptime.minus(lastKeyAt).compareTo(PAUSE) > 0) {
            digits.setLength(0);
        }
        lastKeyAt = uptime;
        if (Character.isDigit(key)) {
            digits.append(key);
        }

        if (digits.length() < Pin.LENGTH && (key != '#' || digits.isEmpty())) {
            return Optional.empty();
        }
        String typed = digits.toString();
        digits.setLength(0);
        return Optional.of(typed);
    }
}
