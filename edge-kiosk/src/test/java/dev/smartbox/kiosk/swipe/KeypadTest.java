package dev.smartbox.kiosk.swipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeypadTest {
    /** A dash is a pause of eleven seconds. */
    @ParameterizedTest
    @CsvSource({
        "12345678, 12345678",
        "12345678#, 12345678",
        "123#, 123",
        "99*12345678, 12345678",
        "99-12345678, 12345678",
        "'#*#', ''"
    })
    void keysMakePins(String keys, String pins) {
        Keypad keypad = new Keypad();
        Duration uptime = Duration.ZERO;
        List<String> typed = new ArrayList<>();
        for (int i = 0; i < keys.length(); i++) {
            char key = keys.charAt(i);
            uptime = uptime.plusSeconds(key == '-' ? 11 : 1);
            if (key != '-') {
                keypad.press(key, uptime).ifPresent(typed::add);
            }
        }

        assertThat(String.join(" ", typed)).isEqualTo(pins);
    }
}
