package dev.smartbox.hardware.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.hardware.Frames;
import dev.smartbox.protocol.card.CardNumber;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialProtocolsTest {

    @ParameterizedTest
    @CsvSource({
        // Frames that makers and users of these readers have published.
        "rdm6300, 02 30373030393532463232 3946 03, dec32, 9776930",
        "rdm6300, 02 33433030434537353443 4342 03, dec32, 13530444",
        "rdm6300, 02 36373030334235314336 4342 03, dec32, 3887558",
        "rdm6300, 02 30303034313443443745 4133 03, hex, 414cd7e",
        "rdm6300, 02 30314338463030383030 3331 03, dec32, 3371173888",
        "rdm6300, 02 30313134414533424243 3C 03, hex, 114ae3bbc",
        "rdm6300, 02 30353030323037423332 3643 0D0A 03, hex, 500207b32",
        "parallax, 0A 30463031383446303741 0D, hex, f0184f07a",
        "7941, 02 0A 02 2E00B6D7B5 F2 03, hex, 2e00b6d7b5",
        "pn532, 0000FF00FF00 0000FF0CF4 D54B0101000408 04 9EB36E66 A900, hex, 9eb36e66",
        "pn532, 0000FF0FF1 D54B0101004400 07 047BCB51962280 C000, hex, 47bcb51962280",
        // Raw checksums that look like STX and ETX, and ids made of them.
        "rdm6300, 02 30303030303030303032 02 03, , 2",
        "rdm6300, 02 30303030303030303033 03 03, , 3",
        "7941, 02 09 01 02030203 08 03, hex, 2030203",
        "parallax, 0A 30303030303030306666 0D, , 255",
        "line, 02 30303432 03, , 42",
        // The 7941's other types of card, and an id of seven bytes.
        "7941, 02 09 03 01020304 0E 03, hex, 1020304",
        "7941, 02 0A 10 0102030405 1B 03, hex, 102030405",
        "7941, 02 0A 11 0102030405 1A 03, hex, 102030405",
        "7941, 02 0C 01 01020304050607 0D 03, hex, 1020304050607",
    })
    void readsAFrame(String protocol, String hex, String format, String number) {
        Capture capture = Capture.decode(protocol, hex, null, format, 10);

        assertThat(capture.cards()).extracting(CardNumber::value).containsExactly(number);
        assertThat(capture.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "rdm6300, 02 36383030334235314336 4342 03, checksum",
        "rdm6300, 02 30303030303030303030 3030 03, holds no card",
        "rdm6300, 02 303730303935, middle of a frame",
        "parallax, 0A 304630313834463037 0D, cut short",
        "7941, 02 0A 02 2E00B6D7B4 F2 03, checksum",
        "pn532, 0000FF0CF4 D54B0101000408 04 9EB36E67 A900, checksum",
        "pn532, 0000FF00FF00, holds no card",
        "pn532, 0000FF03FD D54B00 E000, holds no card",
        "line, 3132 F0 33 0D, not text",
        "line, 5265616479 20 7631 0D, was skipped",
        "line, 5549443A 20 3132 0D, line with a label",
        // Keys that were typed on a 7941's keypad are no card.
        "7941, 02 09 FF 01020304 F2 03, holds no card",
    })
    void saysWhyAFrameIsNoCard(String protocol, String hex, String reason) {
        Capture capture = Capture.decode(protocol, hex, null, null, 10);

        assertThat(capture.cards()).isEmpty();
        assertThat(capture.whyEmpty()).asString().contains(reason);
    }

    @Test
    void readsATenByteUidThatHoldsAnAcknowledgement() {
        byte[] frame = Frames.pn532("D54B01010084200A" + "FE0000FF00FF00010203" + "0578");

        assertThat(numbers("pn532", frame)).containsExactly("fe0000ff00ff00010203");
    }

    @Test
    void refusesAUidLongerThanItsFrame() {
        assertThat(numbers("pn532", Frames.pn532("D54B01010044000701020304"))).isEmpty();
    }

    @Test
    void takesAnyLineEndAndSkipsBannersAndOverlongLines() {
        String text = "\0\377Card Reader v1.2\r\n11\r22\n" + "7".repeat(300) + "\r\n\00033\r\n04 A3\n";

        assertThat(numbers("line", Frames.ascii(text))).containsExactly("11", "22", "33", "4 a3");
    }

    @ParameterizedTest
    @CsvSource({
        "rdm, 00, , , 'use rdm6300, parallax, 7941, line, pn532 or wiegand.'",
        "rdm6300, 00, , octal, 'use dec, dec32'",
        "rdm6300, 00, , text, only for readers that type",
        "rdm6300, 0, , , pairs of hex digits",
        "rdm6300, zz, , , pairs of hex digits",
        "rdm6300, , 01, , takes --hex",
        "wiegand, 00, , , takes --bits",
        "wiegand, , 012, , only 0 and 1",
    })
    void namesAWrongArgument(String protocol, String hex, String bits, String format, String message) {
        assertThatThrownBy(() -> Capture.decode(protocol, hex, bits, format, 10))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    private static List<String> numbers(String protocol, byte[] bytes) {
        return Capture.decode(protocol, HexFormat.of().formatHex(bytes), null, null, 10).cards().stream()
                .map(CardNumber::value)
                .toList();
    }
}
