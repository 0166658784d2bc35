package dev.smartbox.kiosk.settings;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Text as editors save it: UTF-8 or UTF-16, with or without a mark, or Polish Windows' "ANSI"; any line ends. */
final class SavedText {
    private static final Charset POLISH_WINDOWS = Charset.forName("windows-1250");

    private SavedText() {}

    /**
     * The text with LF line ends and no byte order mark. Non-breaking spaces, pasted from a web page, become spaces.
     */
    static String of(byte[] bytes) {
        return decode(bytes)
                .replaceAll("^\uFEFF+|\u001A$", "")
                .replaceAll("\r+\n|\r", "\n")
                .replace('\u00A0', ' ');
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return new String(bytes, UTF_16BE);
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return new String(bytes, UTF_16LE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, POLISH_WINDOWS);
        }
    }
}
