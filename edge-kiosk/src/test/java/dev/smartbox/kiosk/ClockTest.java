package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.maintenance.KioskStatus;
import dev.smartbox.kiosk.swipe.Outcome;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest extends OnBench {
    private static final String PIN = "12345678";
    private static final Instant IN_2036 = Instant.parse("2036-01-01T00:00:00Z");

    @BeforeEach
    void inviteAVisitorForAnHour() {
        hub.invite(PIN, Bench.START, Bench.START.plus(Duration.ofHours(1)));
        bench.sync();
    }

    @Test
    void aBootIn1970RefusesOnlyWhatDependsOnTime() {
        bench.reboot(Instant.EPOCH);

        assertThat(bench.kiosk.swipe("1001"))
                .extracting(Outcome::granted, Outcome::clockTrusted)
                .containsExactly(true, false);
        assertThat(bench.pin(PIN)).isEqualTo("CLOCK_UNSET");

        bench.sync();
        assertThat(bench.kiosk.enterPin(PIN))
                .extracting(Outcome::granted, Outcome::at)
                .containsExactly(true, Bench.START);
        bench.kiosk.uploads().uploadAll();
        assertThat(hub.events.values()).extracting(KioskEvent::clockTrusted).containsExactly(false, false, true);
    }

    @Test
    void trustOutlastsTheProcessAndAnyChangeOfTheWallClock() {
        bench.restart(() -> bench.wall = IN_2036);
        bench.pass(Duration.ofMinutes(5));

        assertThat(bench.kiosk.status())
                .extracting(KioskStatus::clockTrusted, KioskStatus::time)
                .containsExactly(true, Bench.START.plus(Duration.ofMinutes(5)));
    }

    @Test
    void aBatteryIsTrustedWithItsOffsetUnlessItWentBack(@TempDir Path data) {
        try (Bench withBattery = new Bench(data, true)) {
            withBattery.wall = Bench.START.minus(Duration.ofHours(2));
            withBattery.sync();

            withBattery.reboot(Bench.START.minus(Duration.ofHours(1)));
            assertThat(withBattery.kiosk.status())
                    .extracting(KioskStatus::clockTrusted, KioskStatus::time)
                    .containsExactly(true, Bench.START.plus(Duration.ofHours(1)));

            withBattery.reboot(Bench.START.minus(Duration.ofHours(2)));
            assertThat(withBattery.kiosk.status().clockTrusted()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 24 * 100})
    void aTechnicianWhoSetsTheClockBackRevivesNoPin(int hoursLater) {
        for (int day = 0; day < 20; day++) {
            bench.pass(Duration.ofHours(hoursLater).dividedBy(20));
            bench.kiosk.parts().clock().saveIfDue();
        }
        bench.reboot(Instant.EPOCH);

        bench.kiosk.parts().clock().confirmByTechnician(Bench.START);

        assertThat(bench.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @Test
    void aHubWhoseClockIsSetBackRevivesNoPin() {
        bench.pass(Duration.ofHours(2));
        bench.hubTime = Bench.START;
        bench.sync();

        assertThat(bench.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @Test
    void oneJumpOfTheHubTo2036DoesNoLastingHarm() {
        bench.hubTime = IN_2036;
        bench.sync();
        assertThat(bench.pin(PIN)).isEqualTo("PIN_EXPIRED");

        bench.hubTime = Bench.START;
        bench.sync();
        assertThat(bench.pin(PIN)).isEqualTo("GRANTED");
    }

    @Test
    void aTechnicianCanUndoASlipTo2036() {
        bench.kiosk.parts().clock().confirmByTechnician(IN_2036);
        bench.kiosk.parts().clock().confirmByTechnician(Bench.START.plusSeconds(60));

        assertThat(bench.pin(PIN)).isEqualTo("GRANTED");
    }

    @Test
    void theCacheAgesFromTheLastSync() {
        hub.rule = Json.tree(new Rule(null, null, 72));
        bench.sync();
        bench.pass(Duration.ofDays(3));
        assertThat(bench.swipe("1001")).isEqualTo("GRANTED");

        bench.pass(Duration.ofSeconds(1));
        assertThat(bench.swipe("1001")).isEqualTo("CACHE_TOO_OLD");
    }
}
