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
        fixture.sync();
    }

    @Test
    void aPinStaysUsedAcrossARestartAndARebuild() {
        assertThat(fixture.kiosk.enterPin(PIN).role()).isEqualTo("VISITOR");

        fixture.restart();
        fixture.kiosk.feed().askForRebuild();
        fixture.sync();

        assertThat(fixture.pin(PIN)).isEqualTo("PIN_USED");
    }

    @Test
    void aPinIsNoCardAndACardNoPin() {
        hub.hire("87654321");
        fixture.sync();

        assertThat(fixture.swipe(PIN)).isEqualTo("UNKNOWN_CARD");
        assertThat(fixture.swipe("PIN:" + PIN)).isEqualTo("UNKNOWN_CARD");
        assertThat(fixture.pin("87654321")).isEqualTo("UNKNOWN_PIN");
    }

    @Test
    void fiveWrongPinsLockThePadForAGrowingTimeWhileCardsWork() {
        guessWrong(5);
        assertThat(fixture.pin(PIN)).isEqualTo("LOCKED_OUT");
        assertThat(fixture.swipe("1001")).isEqualTo("GRANTED");

        List<Long> locks = new ArrayList<>();
        for (int round = 0; round < 7; round++) {
            fixture.pass(Duration.ofHours(1));
            locks.add(fixture.kiosk.enterPin("00000000").lockedSeconds());
        }
        assertThat(locks).containsExactly(120L, 240L, 480L, 960L, 1920L, 3600L, 3600L);

        fixture.pass(Duration.ofHours(1));
        assertThat(fixture.pin(PIN)).isEqualTo("GRANTED");
        guessWrong(5);
    }

    @Test
    void neitherARestartNorARebootIntoTheFutureOpensThePad() {
        guessWrong(5);

        fixture.restart();
        assertThat(fixture.pin(PIN)).isEqualTo("LOCKED_OUT");
        fixture.reboot(KioskFixture.START.plus(Duration.ofDays(2)));
        assertThat(fixture.pin(PIN)).isEqualTo("LOCKED_OUT");

        fixture.pass(Duration.ofMinutes(1));
        fixture.sync();
        assertThat(fixture.pin(PIN)).isEqualTo("GRANTED");
    }

    @Test
    void slipsDaysApartDoNotAddUp() {
        guessWrong(4);
        fixture.pass(Duration.ofDays(2));
        guessWrong(4);

        assertThat(fixture.pin(PIN)).isEqualTo("GRANTED");
    }

    private void guessWrong(int times) {
        IntStream.range(0, times)
                .forEach(i ->
                        assertThat(fixture.pin(i == 0 ? "123" : "0000000" + i)).isEqualTo("UNKNOWN_PIN"));
    }
}
