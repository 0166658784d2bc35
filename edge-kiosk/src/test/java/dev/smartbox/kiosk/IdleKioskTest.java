package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.link.HubFailure;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Syncs that bring nothing new seldom write to the SD card, and still count for the offline limit. */
class IdleKioskTest extends WithKioskFixture {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    @TempDir
    Path afterCut;

    @Test
    void anHourOfSyncsWritesOnlyTheTimeFourTimes() throws IOException {
        fixture.kiosk.uploads().uploadAll();
        List<String> written = new ArrayList<>();
        for (int minute = 0; minute < 65; minute++) {
            List<String> names = List.of("cache.mv.db", "clock", "journal.mv.db");
            List<byte[]> before = new ArrayList<>();
            for (String name : names) {
                before.add(Files.readAllBytes(fixture.data.resolve(name)));
            }
            syncAfter(MINUTE);
            fixture.kiosk.uploads().uploadAll();
            fixture.kiosk.services().clock().saveIfDue();
            for (String name : names) {
                if (!Arrays.equals(before.removeFirst(), Files.readAllBytes(fixture.data.resolve(name)))) {
                    written.add(name);
                }
            }
            assertThat(fixture.kiosk.status().lastSyncAt()).isEqualTo(fixture.hubTime);
        }

        assertThat(written).hasSize(8).containsOnly("cache.mv.db", "clock");
    }

    @Test
    void theOfflineLimitCountsFromTheLatestSyncAlsoAfterARestart() {
        hub.rule = Json.tree(new Rule(null, null, 1, null));
        fixture.sync();
        syncAfter(MINUTE);

        fixture.pass(Duration.ofHours(1));
        assertThat(fixture.swipe("1001")).isEqualTo("GRANTED");
        fixture.restart();
        assertThat(fixture.swipe("1001")).isEqualTo("GRANTED");
        fixture.pass(Duration.ofSeconds(1));
        assertThat(fixture.swipe("1001")).isEqualTo("CACHE_TOO_OLD");
    }

    @Test
    void aPowerCutNeverMakesTheCacheNewer() throws IOException {
        syncAfter(MINUTE);
        assertThat(lastSyncAfterAPowerCut()).isEqualTo(KioskFixture.START);

        syncAfter(Duration.ofMinutes(-10));
        assertThat(lastSyncAfterAPowerCut()).isEqualTo(fixture.hubTime);
    }

    @Test
    void aKioskThatLosesItsHubSavesTheTimeAtOnce() throws IOException {
        syncAfter(MINUTE);
        hub.failure = HubFailure.because("link.feed-stuck");
        fixture.sync();

        assertThat(lastSyncAfterAPowerCut()).isEqualTo(fixture.hubTime);
    }

    private void syncAfter(Duration time) {
        fixture.pass(time);
        fixture.sync();
    }

    private Instant lastSyncAfterAPowerCut() throws IOException {
        for (String name : List.of("cache.mv.db", "data-key")) {
            Files.write(afterCut.resolve(name), Files.readAllBytes(fixture.data.resolve(name)));
        }
        try (DataFolder folder = DataFolder.claim(afterCut);
                Cache cache = new Cache(folder)) {
            return cache.state().lastSyncAt();
        }
    }
}
