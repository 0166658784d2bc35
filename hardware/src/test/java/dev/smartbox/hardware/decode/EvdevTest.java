package dev.smartbox.hardware.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hardware.Frames;
import dev.smartbox.protocol.card.CardNumber;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvdevTest {
    private static final int ENTER = 28;

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void readsDigitsLettersAndTheKeypadInBothEventSizes(int longSize) {
        byte[] events = Frames.keys(longSize, 2, 11, 30, 48, 46, 32, 18, 33, 69, 79, 76, 73, 82, 96);

        assertThat(numbers(new Evdev(longSize).accept(events), NamedFormat.TEXT, 10))
                .containsExactly("10abcdef1590");
    }

    @Test
    void shiftLeavesDigitsAloneAndAHeldKeyTypesOnce() {
        byte[] events = Frames.join(
                Frames.event(8, 1, 42, 1), Frames.keys(8, 2, 39), Frames.event(8, 1, 2, 2), Frames.keys(8, 3, ENTER));

        assertThat(numbers(new Evdev(8).accept(events), NamedFormat.TEXT, 10)).containsExactly("1:2");
    }

    /** A negative code is a key with Shift. The text is what release 1.0.0 made of the keys. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "%123? on a US layout | -6 2 3 4 -53 | dec | 10 | 123 | 5123?",
                ";123? on AZERTY | 51 -2 -3 -4 -50 | dec | 10 | 123 | ,123m",
                "4A3B on AZERTY | -5 -16 -4 -48 | hex | 16 | 4a3b | 4q3b",
                "4A:3B on AZERTY | -5 -16 52 -4 -48 | hex | 16 | 4a3b | 4q.3b",
                "123 on AZERTY | -2 -3 -4 | dec | 10 | 123 | 123",
            })
    void readsTheLayoutThatMakesANumberAndLeavesTextAlone(
            String what, String codes, String format, int radix, String number, String text) {
        byte[] keys = Frames.join(Stream.of(codes.split(" "))
                .map(Integer::valueOf)
                .map(code -> Frames.join(Frames.event(8, 1, 42, code < 0 ? 1 : 0), Frames.keys(8, Math.abs(code))))
                .toArray(byte[][]::new));

        List<Frame> frames = new Evdev(8).accept(Frames.join(keys, Frames.keys(8, ENTER)));

        assertThat(numbers(frames, Format.parse(format), radix)).as(what).containsExactly(number);
        assertThat(numbers(frames, NamedFormat.TEXT, 10)).as(what).containsExactly(text);
    }

    @ParameterizedTest
    @CsvSource({"0, 3, 0", "1, 56, 1"})
    void lostEventsOrAltCodesSpoilOnlyTheirOwnCard(int type, int code, int value) {
        byte[] events = Frames.join(Frames.event(8, type, code, value), Frames.keys(8, 2, ENTER, 3, ENTER));

        List<Frame> frames = new Evdev(8).accept(events);

        assertThat(numbers(frames, NamedFormat.TEXT, 10)).containsExactly("2");
        assertThat(frames.getFirst()).isInstanceOf(Frame.Bad.class);
    }

    private static List<String> numbers(List<Frame> frames, Format format, int radix) {
        return frames.stream()
                .flatMap(frame -> frame instanceof Frame.Card(RawCard raw)
                        ? format.numberOf(raw, radix).stream()
                        : Stream.empty())
                .map(CardNumber::value)
                .toList();
    }
}
