package dev.smartbox.hardware.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.protocol.card.CardNumber;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WiegandTest {
    private static final long MILLISECOND = 1_000_000;

    private final PulseTrain train = new PulseTrain();

    @ParameterizedTest
    @CsvSource({
        // Frames that users of these readers have published.
        "1 10001001 1100101101101110 1, dec, 9030510",
        "1 00010101 0011111000010010 0, facility-card, 2115890",
        "10100100110111001100110000011101, dec, 2765933597",
        "0 0000000011010001 1110001001001101 1, dec, 13754957",
        "10 010100111001 00000000100001011001 1, card, 2137",
        "0 0101100001001010 0010101110010100000 0, card, 89248",
        "0 0101100001001010 0010101110010100000 0, dec, 11850046624",
        // The card part is padded to 5, 7 and 6 digits.
        "1 00000001 0000000000000001 0, facility-card, 100001",
        "10 010100111001 00000000100001011001 1, facility-card, 13370002137",
        "0 0101100001001010 0010101110010100000 0, facility-card, 22602089248",
        "11111111111111111111111111111111, card, 4294967295",
    })
    void readsAFrame(String bits, String format, String number) {
        assertThat(Capture.decode("wiegand", null, bits, format, 10).cards())
                .extracting(CardNumber::value)
                .containsExactly(number);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "11000100111001011011011101",
                "0000000001101000111100010010011011",
                "10010100111001000000001000010110011",
                "0010110000100101000101011100101000000",
                "000000001000000100000111010011100100110111",
                "000000001010010001010101000000010100100010101011",
                "1000001001010001111000110110010101110001001100001100000001",
                "100000000000000000000000000000001000000000000000000000000000000001"
            })
    void refusesAnyFlippedBitAndNamesSwappedWires(String bits) {
        assertThat(decode(bits).cards()).hasSize(1);
        for (int at = 0; at < bits.length(); at++) {
            assertThat(decode(flip(bits, at, at + 1)).cards()).isEmpty();
        }
        assertThat(decode(flip(bits, 0, bits.length())).whyEmpty())
                .asString()
                .contains("swapped", bits.length() + " bits");
    }

    @ParameterizedTest
    @CsvSource({"00010100111001000000001000010110010, wrong parity", "101, 3 bits", "1100, no key", "00000101, no key"})
    void saysWhyAFrameIsRefused(String bits, String reason) {
        assertThat(Capture.decode("wiegand", null, bits, null, 10).whyEmpty())
                .asString()
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"0000, 0", "1001, 9", "1010, *", "1011, '#'", "10100101, 5", "01001011, '#'"})
    void readsAKey(String bits, char key) {
        assertThat(Wiegand.read(bits)).isEqualTo(new Frame.Key(key));
    }

    @Test
    void ordersPulsesByTimeAndSplitsThemAtGaps() {
        LongStream.of(0, 40, 200, 220, 240).forEach(millis -> train.pulse(false, millis * MILLISECOND));
        LongStream.of(20, 60, 260).forEach(millis -> train.pulse(true, millis * MILLISECOND));

        assertThat(train.silence()).containsExactly(new Frame.Key('5'), new Frame.Key('1'));
    }

    @Test
    void refusesTheLateTailOfAFrame() {
        LongStream.range(0, 2).forEach(millis -> train.pulse(true, millis * MILLISECOND));
        train.silence();
        LongStream.range(2, 34).forEach(millis -> train.pulse(true, millis * MILLISECOND));

        assertThat(train.silence()).singleElement().isInstanceOf(Frame.Bad.class);
    }

    @Test
    void endlessPulsesFillNoBufferAndMakeNoCard() {
        LongStream.range(0, 3 * PulseTrain.MAX_PULSES + 32).forEach(millis -> train.pulse(true, millis * MILLISECOND));

        assertThat(train.pending()).isEqualTo(32);
        assertThat(train.silence()).singleElement().isInstanceOf(Frame.Bad.class);
    }

    private static Capture decode(String bits) {
        return Capture.decode("wiegand", null, bits, null, 10);
    }

    private static String flip(String bits, int from, int to) {
        char[] flipped = bits.toCharArray();
        IntStream.range(from, to).forEach(at -> flipped[at] = flipped[at] == '0' ? '1' : '0');
        return new String(flipped);
    }
}
