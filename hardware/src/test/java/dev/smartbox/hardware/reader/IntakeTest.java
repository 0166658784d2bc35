package dev.smartbox.hardware.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hardware.Frames;
import dev.smartbox.hardware.decode.Frame;
import dev.smartbox.hardware.decode.SerialProtocol;
import dev.smartbox.hardware.decode.TypedText;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class IntakeTest {
    private final Heard heard = new Heard();
    private final AtomicLong now = new AtomicLong();

    @Test
    void aHeldCardIsOneSwipeEvenWithGaps() {
        Intake intake = intake(heard);

        LongStream.of(0, 65, 65, 1200, 65, 1400, 65).forEach(gap -> show(intake, "1", gap));

        heard.assertExactly("1");
    }

    @Test
    void anotherCardOrALaterReturnIsAnotherSwipe() {
        Intake intake = intake(heard);

        show(intake, "1", 0);
        show(intake, "2", 1);
        show(intake, "2", 1500);

        heard.assertExactly("1", "2", "2");
    }

    @Test
    void aSlowListenerDoesNotMakeAHeldCardNew() {
        Intake intake =
                intake(heard.andThen(read -> now.addAndGet(Duration.ofSeconds(5).toNanos())));

        show(intake, "1", 0);
        show(intake, "1", 0);

        heard.assertExactly("1");
    }

    @Test
    void aFailingListenerStopsNoLaterRead() {
        Intake intake = intake(heard.andThen(read -> {
            throw new IllegalStateException();
        }));

        show(intake, "1", 0);
        show(intake, "2", 0);

        heard.assertExactly("1", "2");
    }

    @Test
    void aGoodCardClearsTheProblemButNotTheCount() {
        Intake intake = intake(heard);
        intake.connected();

        show(intake, "AB", 0);
        assertThat(intake.state().problem()).contains("no number in the format dec");

        show(intake, "1", 0);
        assertThat(intake.state()).isEqualTo(new ReaderState(true, null, 1));
    }

    @Test
    void strayBytesDoNotJoinACardThatComesAfterASilence() {
        Intake intake = intake(heard);
        Bursts bursts = new Bursts(SerialProtocol.named("line")::newDecoder, "check it");

        bursts.accept(Frames.ascii("9")).forEach(intake::accept);
        for (long wait = 0; wait < Bursts.SILENCE.dividedBy(DeviceInput.QUIET); wait++) {
            bursts.accept(new byte[0]).forEach(intake::accept);
        }
        bursts.accept(Frames.ascii("42\r")).forEach(intake::accept);

        heard.assertExactly("42");
        assertThat(intake.state().badFrames()).isEqualTo(1);
    }

    private Intake intake(Consumer<Read> listener) {
        return new Intake(ReaderSpec.parse("keyboard:/x?format=dec"), listener, now::get);
    }

    private void show(Intake intake, String card, long afterMillis) {
        now.addAndGet(Duration.ofMillis(afterMillis).toNanos());
        intake.accept(new Frame.Card(new TypedText(card)));
    }
}
