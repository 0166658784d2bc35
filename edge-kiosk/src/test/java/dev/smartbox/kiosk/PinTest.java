package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PinTest extends WithKioskFixture {
    private static final String PIN = "12345678";

    @BeforeEach
    void inviteAVisitorForAWeek() {
        hub.invite(PIN, KioskFixture.START, KioskFixture.START.plus(Duration.ofDays(7)));
        bench.sync();
    }

    @Test
    void aPinStaysUsedAcrossARestartAndARebuild() {
        assertThat(bench.kiosk.enterPin(PIN).role()).isEqualTo("VISITOR");

        bench.restart();
        bench.kiosk.feed().askForRebuild();
        bench.sync();

        assertThat(bench.pin(PIN)).isEqualTo("PIN_USED");
    }

    @Test
    void aPinIsNoCardAndACardNoPin() {
        hub.hire("87654321");
        bench.sync();

        assertThat(bench.swipe(PIN)).isEqualTo("UNKNOWN_CARD");
        assertThat(bench.swipe("PIN:" + PIN)).isEqualTo("UNKNOWN_CARD");
        assertThat(bench.pin("87654321")).isEqualTo("UNKNOWN_PIN");
    }

    @Test
    void fiveWrongPinsLockThePadForAGrowingTimeWhileCardsWork() {
        guessWrong(5);
        assertThat(bench.pin(PIN)).isEqualTo("LOCKED_OUT");
        assertThat(bench.swipe("1001")).isEqualTo("GRANTED");

        List<Long> locks = new ArrayList<>();
        for (int round = 0; round < 7; round++) {
            bench.pass(Duration.ofHours(1));
            locks.add(bench.kiosk.enterPin("00000000").lockedSeconds());
        }
        assertThat(locks).containsExactly(120L, 240L, 480L, 960L, 1920L, 3600L, 3600L);

        bench.pass(Duration.ofHours(1));
        assertThat(bench.pin(PIN)).isEqualTo("GRANTED");
        guessWrong(5);
    }

    @Test
    void neitherARestartNorARebootIntoTheFutureOpensThePad() {
        guessWrong(5);

        bench.restart();
        assertThat(bench.pin(PIN)).isEqualTo("LOCKED_OUT");
        bench.reboot(KioskFixture.START.plus(Duration.ofDays(2)));
        assertThat(bench.pin(PIN)).isEqualTo("LOCKED_OUT");

        bench.pass(Duration.ofMinutes(1));
        bench.sync();
        assertThat(bench.pin(PIN)).isEqualTo("GRANTED");
    }

    @Test
    void slipsDaysApartDoNotAddUp() {
        guessWrong(4);
        bench.pass(Duration.ofDays(2));
        guessWrong(4);

        assertThat(bench.pin(PIN)).isEqualTo("GRANTED");
    }

    private void guessWrong(int times) {
        IntStream.range(0, times)
                .forEach(i ->
                        assertThat(bench.pin(i == 0 ? "123" : "0000000" + i)).isEqualTo("UNKNOWN_PIN"));
    }
}
