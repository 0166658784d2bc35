package dev.smartbox.hardware.decode;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the keys of a keyboard-style reader mean. A reader does not say which layout it was set for. */
@SuppressWarnings("ImmutableEnumChecker") // The maps are unmodifiable.
enum KeyLayout {
    /** A US keyboard on which Shift leaves digits alone. The format {@code text} depends on it, so it must not change. */
    BY_POSITION(
            "1234567890-= qwertyuiop[] asdfghjkl;'` \\zxcvbnm,./",
            "1234567890_+ qwertyuiop[] asdfghjkl:'` \\zxcvbnm,.?"),
    US("1234567890-= qwertyuiop[] asdfghjkl;'` \\zxcvbnm,./", "!@#$%^&*()_+ qwertyuiop{} asdfghjkl:\"~ |zxcvbnm<>?"),
    /** A tilde stands for each sign that is not in ASCII. */
    AZERTY("&~\"'(-~_~~)= azertyuiop^$ qsdfghjklm~~ *wxcvbn,;:!", "1234567890~+ azertyuiop~~ qsdfghjklm%~ ~wxcvbn?./~");

    private final Map<Integer, Character> plain;
    private final Map<Integer, Character> shifted;

    /** Each text holds the four rows of the main block, separated by spaces. */
    KeyLayout(String plain, String shifted) {
        this.plain = byCode(plain, "789-456+1230.");
        this.shifted = byCode(shifted, "789_456+1230.");
    }

    private static Map<Integer, Character> byCode(String mainBlock, String keypad) {
        String[] rows = mainBlock.split(" ", -1);
        Map<Integer, Character> keys = new HashMap<>();
        Map.of(2, rows[0], 16, rows[1], 30, rows[2], 43, rows[3], 55, "*", 57, " ", 71, keypad)
                .forEach((first, row) ->
                        IntStream.range(0, row.length()).forEach(at -> keys.put(first + at, row.charAt(at))));
        return Map.copyOf(keys);
    }

    /** Nothing for a key that types no text. */
    Optional<Character> meaningOf(int code, boolean shift) {
        return Optional.ofNullable((shift ? shifted : plain).get(code));
    }
}
