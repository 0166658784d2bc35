package dev.smartbox.kiosk.screen;

import dev.smartbox.protocol.card.CardNumber;
import java.util.List;

/** A card that the demo's screen offers to click. Its number stays in memory, and never reaches the page. */
public record DemoCard(String label, CardNumber number) {
    private static final int MOST = 8;

    /** Reads lines of {@code NUMBER=LABEL}. */
    public static List<DemoCard> parse(String lines) {
        return lines.lines()
                .map(line -> line.split("=", 2))
                .filter(parts -> parts.length == 2)
                .flatMap(parts ->
                        CardNumber.parse(parts[0]).map(number -> new DemoCard(parts[1].strip(), number)).stream())
                .limit(MOST)
                .toList();
    }
}
