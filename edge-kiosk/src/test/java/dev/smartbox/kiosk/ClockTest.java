package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.kiosk.maintenance.KioskStatus;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.kiosk.swipe.SwipeResult;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest extends WithKioskFixture {
    private static final String PIN = "12345678";
    private static final Instant IN_2036 = Instant.parse("2036-01-01T00:00:00Z");

    @BeforeEach
    void inviteAVisitorForAnHour() {
        hub.invite(PIN, KioskFixture.START, KioskFixture.START.plus(Duration.ofHours(1)));
        bench.sync();
    }

    @Test
    void aBootIn1970RefusesOnlyWhatDependsOnTime() {
        bench.reboot(Instant.EPOCH);

        assertThat(bench.kiosk.swipe("1001"))
                .extracting(SwipeResult::granted, SwipeResult::clockTrusted)
                .containsExactly(true, false);
        assertThat(bench.pin(PIN)).isEqualTo("CLOCK_UNSET");

        bench.sync();
        assertThat(bench.kiosk.enterPin(PIN))
                .extracting(SwipeResult::granted, SwipeResult::at)
                .containsExactly(true, KioskFixture.START);
        bench.kiosk.uploads().uploadAll();
        assertThat(hub.events.values()).extracting(KioskEvent::clockTrusted).containsExactly(false, false, true);
    }

    @Test
    void trustOutlastsTheProcessAndAnyChangeOfTheWallClock() {
        bench.restart(() -> bench.wall = IN_2036);
        bench.pass(Duration.ofMinutes(5));

        assertThat(bench.kiosk.status())
                .extracting(KioskStatus::clockTrusted, KioskStatus::time)
                .containsExactly(true, KioskFixture.START.plus(Duration.ofMinutes(5)));
    }

    @Test
    void aBatteryIsTrustedWithItsOffsetUnlessItWentBack(@TempDir Path data) {
        try (KioskFixture withBattery = new KioskFixture(data, true)) {
            withBattery.wall = KioskFixture.START.minus(Duration.ofHours(2));
            withBattery.sync();

            withBattery.reboot(KioskFixture.START.minus(Duration.ofHours(1)));
            assertThat(withBattery.kiosk.status())
                    .extracting(KioskStatus::clockTrusted, KioskStatus::time)
                    .containsExactly(true, KioskFixture.START.plus(Duration.ofHours(1)));

            withBattery.reboot(KioskFixture.START.minus(Duration.ofHours(2)));
            assertThat(withBattery.kiosk.status().clockTrusted()).isFalse();
            withBattery.pass(Duration.ofDays(1));
            assertThat(withBattery.kiosk.status().clockTrusted())
                    .as("past the last trusted time")
                    .isFalse();
            withBattery.reboot(withBattery.wall);
            assertThat(withBattery.kiosk.status().clockTrusted())
                    .as("after another boot")
                    .isFalse();

            withBattery.sync();
            withBattery.reboot(withBattery.wall);
            assertThat(withBattery.kiosk.status().clockTrusted()).isTrue();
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

        bench.kiosk.parts().clock().confirmByTechnician(KioskFixture.START);

        assertThat(bench.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @Test
    void aHubWhoseClockIsSetBackRevivesNoPin() {
        bench.pass(Duration.ofHours(2));
        bench.hubTime = KioskFixture.START;
        bench.sync();

        assertThat(bench.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @Test
    void oneJumpOfTheHubTo2036DoesNoLastingHarm() {
        bench.hubTime = IN_2036;
        bench.sync();
        assertThat(bench.pin(PIN)).isEqualTo("PIN_EXPIRED");

        bench.hubTime = KioskFixture.START;
        bench.sync();
        assertThat(bench.pin(PIN)).isEqualTo("GRANTED");
    }

    @Test
    void nothingIsDeletedByATimeThatHasJustLeapt() {
        bench.pass(Duration.ofDays(10));
        bench.sync();
        assertThat(bench.kiosk.parts().clock().settledTime()).contains(bench.hubTime);

        bench.hubTime = IN_2036;
        bench.sync();
        bench.restart();
        bench.pass(Duration.ofDays(3));
        assertThat(bench.kiosk.parts().clock().settledTime()).isEmpty();

        bench.pass(Duration.ofHours(1));
        assertThat(bench.kiosk.parts().clock().settledTime()).contains(bench.hubTime);
    }

    @Test
    void aTechnicianCanUndoASlipTo2036() {
        bench.kiosk.parts().clock().confirmByTechnician(IN_2036);
        bench.kiosk.parts().clock().confirmByTechnician(KioskFixture.START.plusSeconds(60));

        assertThat(bench.pin(PIN)).isEqualTo("GRANTED");
    }

    @Test
    void theHubUndoesATechniciansSlipOfADay(@TempDir Path data) {
        try (KioskFixture slipped = new KioskFixture(data, true)) {
            slipped.hub.invite(PIN, KioskFixture.START, KioskFixture.START.plus(Duration.ofHours(1)));
            slipped.sync();
            slipped.kiosk.parts().clock().confirmByTechnician(KioskFixture.START.plus(Duration.ofDays(1)));
            assertThat(slipped.pin(PIN)).isEqualTo("PIN_EXPIRED");

            slipped.sync();
            slipped.reboot(KioskFixture.START.plusSeconds(60));

            assertThat(slipped.pin(PIN)).isEqualTo("GRANTED");
        }
    }

    @Test
    void eightDaysSwitchedOffAreNoLeapForATechnicianToUndo() {
        bench.reboot(Instant.EPOCH);
        bench.hubTime = KioskFixture.START.plus(Duration.ofDays(8));
        bench.kiosk.parts().clock().confirmByTechnician(bench.hubTime);
        bench.sync();

        bench.kiosk.parts().clock().confirmByTechnician(KioskFixture.START);

        assertThat(bench.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @Test
    void undoingALeapUndoesNoEarlierStep() {
        bench.reboot(Instant.EPOCH);
        List.of(KioskFixture.START.plus(Duration.ofDays(2)), IN_2036, KioskFixture.START)
                .forEach(bench.kiosk.parts().clock()::confirmByTechnician);

        assertThat(bench.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @Test
    void timeThatPassedAfterASlipIsNotUndoneWithIt() {
        bench.kiosk.parts().clock().confirmByTechnician(IN_2036);
        bench.pass(Duration.ofHours(2));
        bench.hubTime = KioskFixture.START;
        bench.sync();

        assertThat(bench.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @Test
    void aSyncThatTheDiskCannotTakeKeepsTheCacheFresh() throws IOException {
        hub.rule = Json.tree(new Rule(null, null, 1));
        bench.kiosk.close();
        Path cache = bench.data.resolve("cache.mv.db");
        Files.delete(cache);
        Files.createSymbolicLink(cache, bench.data.resolve("no/disk"));
        bench.restart();
        bench.pass(Duration.ofHours(2));

        assertThatThrownBy(bench::sync).isInstanceOf(StoreFailure.class);
        assertThat(bench.kiosk.status().lastSyncAt()).isEqualTo(bench.hubTime);
        assertThat(bench.swipe("1001")).isEqualTo("GRANTED");

        bench.pass(Duration.ofHours(2));
        assertThat(bench.swipe("1001")).isEqualTo("CACHE_TOO_OLD");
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
