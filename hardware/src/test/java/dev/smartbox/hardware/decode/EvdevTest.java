package dev.smartbox.hardware.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hardware.Frames;
import java.util.List;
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

        assertThat(new Evdev(longSize).accept(events)).containsExactly(typed("10abcdef1590"));
    }

    @Test
    void shiftLeavesDigitsAloneAndAHeldKeyTypesOnce() {
        byte[] events = Frames.join(
                Frames.event(8, 1, 42, 1), Frames.keys(8, 2, 39), Frames.event(8, 1, 2, 2), Frames.keys(8, 3, ENTER));

        assertThat(new Evdev(8).accept(events)).containsExactly(typed("1:2"));
    }

    @ParameterizedTest
    @CsvSource({"0, 3, 0", "1, 56, 1"})
    void lostEventsOrAltCodesSpoilOnlyTheirOwnCard(int type, int code, int value) {
        byte[] events = Frames.join(Frames.event(8, type, code, value), Frames.keys(8, 2, ENTER, 3, ENTER));

        List<Frame> frames = new Evdev(8).accept(events);

        assertThat(frames).hasSize(2).endsWith(typed("2"));
        assertThat(frames.getFirst()).isInstanceOf(Frame.Bad.class);
    }

    private static Frame typed(String text) {
        return new Frame.Card(new TypedText(text));
    }
}
