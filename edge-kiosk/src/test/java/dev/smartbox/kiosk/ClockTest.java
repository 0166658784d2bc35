package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.kiosk.maintenance.KioskStatus;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.kiosk.swipe.SwipeResult;
import dev.smartbox.kiosk.time.KioskClock;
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
        fixture.sync();
    }

    @Test
    void aBootIn1970RefusesOnlyWhatDependsOnTime() {
        fixture.reboot(Instant.EPOCH);

        assertThat(fixture.kiosk.swipe("1001"))
                .extracting(SwipeResult::granted, SwipeResult::clockTrusted)
                .containsExactly(true, false);
        assertThat(fixture.pin(PIN)).isEqualTo("CLOCK_UNSET");

        fixture.sync();
        assertThat(fixture.kiosk.enterPin(PIN))
                .extracting(SwipeResult::granted, SwipeResult::at)
                .containsExactly(true, KioskFixture.START);
        fixture.kiosk.uploads().uploadAll();
        assertThat(hub.events.values()).extracting(KioskEvent::clockTrusted).containsExactly(false, false, true);
    }

    @Test
    void trustOutlastsTheProcessAndAnyChangeOfTheWallClock() {
        fixture.restart(() -> fixture.wall = IN_2036);
        fixture.pass(Duration.ofMinutes(5));

        assertThat(fixture.kiosk.status())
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

    @Test
    void aPowerCutThatSetsTheBatteryClockBackDoesNotUndoTheOfflineLimit(@TempDir Path data) throws IOException {
        try (KioskFixture withBattery = new KioskFixture(data, true)) {
            withBattery.hub.hire("1001");
            withBattery.hub.rule = Json.tree(new Rule(null, null, 1, null));
            withBattery.sync();
            withBattery.pass(Duration.ofMinutes(55));
            withBattery.kiosk.services().clock().saveIfDue();
            withBattery.pass(Duration.ofMinutes(10));
            assertThat(withBattery.swipe("1001")).isEqualTo("CACHE_TOO_OLD");

            byte[] atTheCut = Files.readAllBytes(data.resolve("clock"));
            withBattery.kiosk.close();
            Files.write(data.resolve("clock"), atTheCut);
            withBattery.reboot(withBattery.wall.minus(Duration.ofMinutes(9)));

            assertThat(withBattery.swipe("1001")).isEqualTo("CLOCK_UNSET");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 24 * 100})
    void aTechnicianWhoSetsTheClockBackRevivesNoPin(int hoursLater) {
        for (int step = 0; step < 20; step++) {
            fixture.pass(Duration.ofHours(hoursLater).dividedBy(20));
            fixture.kiosk.services().clock().saveIfDue();
        }
        fixture.reboot(Instant.EPOCH);

        fixture.kiosk.services().clock().confirmByTechnician(KioskFixture.START);

        assertThat(fixture.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @Test
    void aHubWhoseClockIsSetBackRevivesNoPin() {
        fixture.pass(Duration.ofHours(2));
        fixture.hubTime = KioskFixture.START;
        fixture.sync();

        assertThat(fixture.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPinIssuedAfterTheHubWasThreeDaysAheadWorks(boolean bootedMeanwhile) {
        if (bootedMeanwhile) {
            fixture.reboot(Instant.EPOCH);
        }
        fixture.hubTime = KioskFixture.START.plus(Duration.ofDays(3));
        fixture.sync();

        fixture.hubTime = KioskFixture.START.plusSeconds(60);
        hub.invite("87654321", fixture.hubTime, fixture.hubTime.plusSeconds(600));
        fixture.sync();
        fixture.restart();

        assertThat(fixture.pin("87654321")).isEqualTo("GRANTED");
        // Only a kiosk that was running can tell the jump from three days that have passed.
        assertThat(fixture.pin(PIN)).isEqualTo(bootedMeanwhile ? "PIN_EXPIRED" : "GRANTED");
    }

    @Test
    void oneJumpOfTheHubTo2036DoesNoLastingHarm() {
        fixture.hubTime = IN_2036;
        fixture.sync();
        assertThat(fixture.pin(PIN)).isEqualTo("PIN_EXPIRED");

        fixture.hubTime = KioskFixture.START;
        fixture.sync();
        assertThat(fixture.pin(PIN)).isEqualTo("GRANTED");
    }

    @Test
    void nothingIsDeletedByATimeThatHasJustLeapt() {
        fixture.pass(Duration.ofDays(10));
        fixture.sync();
        assertThat(fixture.kiosk.services().clock().settledTime()).contains(fixture.hubTime);

        fixture.hubTime = IN_2036;
        fixture.sync();
        fixture.restart();
        fixture.pass(Duration.ofDays(3));
        assertThat(fixture.kiosk.services().clock().settledTime()).isEmpty();

        fixture.pass(Duration.ofHours(1));
        assertThat(fixture.kiosk.services().clock().settledTime()).contains(fixture.hubTime);
    }

    @Test
    void aTechnicianCanUndoASlipTo2036() {
        fixture.kiosk.services().clock().confirmByTechnician(IN_2036);
        fixture.kiosk.services().clock().confirmByTechnician(KioskFixture.START.plusSeconds(60));

        assertThat(fixture.pin(PIN)).isEqualTo("GRANTED");
    }

    @Test
    void theHubUndoesATechniciansSlipOfADay(@TempDir Path data) {
        try (KioskFixture slipped = new KioskFixture(data, true)) {
            slipped.hub.invite(PIN, KioskFixture.START, KioskFixture.START.plus(Duration.ofHours(1)));
            slipped.sync();
            slipped.kiosk.services().clock().confirmByTechnician(KioskFixture.START.plus(Duration.ofDays(1)));
            assertThat(slipped.pin(PIN)).isEqualTo("PIN_EXPIRED");

            slipped.sync();
            slipped.reboot(KioskFixture.START.plusSeconds(60));

            assertThat(slipped.pin(PIN)).isEqualTo("GRANTED");
        }
    }

    @Test
    void eightDaysSwitchedOffAreNoLeapForATechnicianToUndo() {
        fixture.reboot(Instant.EPOCH);
        fixture.hubTime = KioskFixture.START.plus(Duration.ofDays(8));
        fixture.kiosk.services().clock().confirmByTechnician(fixture.hubTime);
        fixture.sync();

        fixture.kiosk.services().clock().confirmByTechnician(KioskFixture.START);

        assertThat(fixture.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @Test
    void aTechnicianCanUndoOneSlipAfterAnother() {
        fixture.reboot(Instant.EPOCH);
        KioskClock clock = fixture.kiosk.services().clock();
        clock.confirmByTechnician(KioskFixture.START.plus(Duration.ofHours(10)));
        assertThat(fixture.pin(PIN)).isEqualTo("PIN_EXPIRED");

        List.of(IN_2036, KioskFixture.START.minus(Duration.ofDays(365)), KioskFixture.START)
                .forEach(clock::confirmByTechnician);

        assertThat(fixture.pin(PIN)).isEqualTo("GRANTED");
    }

    @Test
    void timeThatPassedAfterASlipIsNotUndoneWithIt() {
        fixture.kiosk.services().clock().confirmByTechnician(IN_2036);
        fixture.pass(Duration.ofHours(2));
        fixture.hubTime = KioskFixture.START;
        fixture.sync();

        assertThat(fixture.pin(PIN)).isEqualTo("PIN_EXPIRED");
    }

    @Test
    void aSyncThatTheDiskCannotTakeKeepsTheCacheFresh() throws IOException {
        hub.rule = Json.tree(new Rule(null, null, 1, null));
        fixture.kiosk.close();
        Path cache = fixture.data.resolve("cache.mv.db");
        Files.delete(cache);
        Files.createSymbolicLink(cache, fixture.data.resolve("no/disk"));
        fixture.restart();
        fixture.pass(Duration.ofHours(2));

        assertThatThrownBy(fixture::sync).isInstanceOf(StoreFailure.class);
        assertThat(fixture.kiosk.status().lastSyncAt()).isEqualTo(fixture.hubTime);
        assertThat(fixture.swipe("1001")).isEqualTo("GRANTED");

        fixture.pass(Duration.ofHours(2));
        assertThat(fixture.swipe("1001")).isEqualTo("CACHE_TOO_OLD");
    }

    @Test
    void theCacheAgesFromTheLastSync() {
        hub.rule = Json.tree(new Rule(null, null, 72, null));
        fixture.sync();
        fixture.pass(Duration.ofDays(3));
        assertThat(fixture.swipe("1001")).isEqualTo("GRANTED");

        fixture.pass(Duration.ofSeconds(1));
        assertThat(fixture.swipe("1001")).isEqualTo("CACHE_TOO_OLD");
    }
}
