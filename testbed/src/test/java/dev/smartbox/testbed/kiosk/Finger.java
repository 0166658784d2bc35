package dev.smartbox.testbed.kiosk;

import dev.smartbox.hub.fixtures.Browser;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Touches Chromium's screen. Each touch carries its own time, so a double tap is one however slow the machine is. */
final class Finger {
    private static final Duration BETWEEN_TAPS = Duration.ofSeconds(3);
    private static final Duration WITHIN_DOUBLE_TAP = Duration.ofMillis(200);

    private final Browser browser;
    private Instant now = Instant.now();
    private Map<String, Integer> point = Map.of();

    Finger(Browser browser) {
        this.browser = browser;
    }

    void tap(String selector) {
        List<?> centre = browser.until(page -> (List<?>) page.executeScript("""
        const box = document.querySelector(arguments[0])?.getBoundingClientRect();
        return box?.width ? [box.x + box.width / 2, box.y + box.height / 2] : null;""", selector));
        tapAt(((Number) centre.getFirst()).intValue(), ((Number) centre.getLast()).intValue());
    }

    void tapAt(int x, int y) {
        point = Map.of("x", x, "y", y);
        touch(BETWEEN_TAPS);
    }

    void tapKeys(String keys) {
        keys.chars().forEach(key -> tap("[id='key-" + (char) key + "']"));
    }

    /** Makes the last tap a double tap. */
    void bounce() {
        touch(WITHIN_DOUBLE_TAP);
    }

    /** The id of the button that a bounce would hit. */
    String over() {
        return (String) browser.driver()
                .executeScript(
                        "return document.elementFromPoint(...arguments).closest('button, #result')?.id ?? ''",
                        point.get("x"),
                        point.get("y"));
    }

    private void touch(Duration later) {
        now = now.plus(later);
        double seconds = now.toEpochMilli() / 1000.0;
        browser.driver()
                .executeCdpCommand(
                        "Input.dispatchTouchEvent",
                        Map.of("type", "touchStart", "touchPoints", List.of(point), "timestamp", seconds));
        browser.driver()
                .executeCdpCommand(
                        "Input.dispatchTouchEvent",
                        Map.of("type", "touchEnd", "touchPoints", List.of(), "timestamp", seconds + 0.05));
    }
}
