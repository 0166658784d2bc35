package dev.smartbox.kiosk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.HubFailure;
import dev.smartbox.kiosk.link.HubLink;
import dev.smartbox.kiosk.link.JournalUploader;
import dev.smartbox.kiosk.maintenance.KioskStatus;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedTest extends WithKioskFixture {
    @Test
    void cardsFollowTheFeedAndOutlastARestart() {
        hub.hire("1002");
        hub.dismiss("1001");
        bench.sync();
        bench.restart();

        assertThat(bench.swipe("1001")).isEqualTo("UNKNOWN_CARD");
        assertThat(bench.kiosk.swipe("001002").name()).isEqualTo("Employee u1002");
        assertThat(bench.kiosk.status())
                .extracting(
                        KioskStatus::users, KioskStatus::credentials, KioskStatus::cacheVersion, KioskStatus::online)
                .containsExactly(1L, 1L, 6L, false);
    }

    @Test
    void aHashMayReachItsNewCredentialBeforeItLeavesTheOld() {
        hub.pageSize = 2;
        hub.putUser("heir");
        hub.putCard("new", "heir", "1001");
        hub.remove("c1001");

        assertThat(bench.kiosk.feed().syncOnce()).isEqualTo(FeedFetcher.Result.MORE);
        assertThat(bench.kiosk.swipe("1001").userId()).isEqualTo("heir");
        assertThat(bench.sync()).isEqualTo(FeedFetcher.Result.CAUGHT_UP);
        assertThat(bench.kiosk.swipe("1001").userId()).isEqualTo("heir");
    }

    @Test
    void aCardWithoutItsUserIsUnknown() {
        hub.remove("u1001");
        bench.sync();

        assertThat(bench.swipe("1001")).isEqualTo("UNKNOWN_CARD");
    }

    @Test
    void aRuleThatIsNotFullyUnderstoodRefusesEveryone() {
        hub.rule = Json.tree(Map.of("onlyAtFullMoon", true));
        bench.sync();

        assertThat(bench.swipe("1001")).isEqualTo("NOT_ALLOWED_HERE");
        assertThat(bench.kiosk.status().faults()).singleElement().asString().contains("cannot read its rule");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5})
    void aRestoredHubIsFollowedAndGetsItsEventsBack(int hiredSinceTheRestore) {
        Runnable restore = hub.backup();
        hub.hire("1002");
        bench.sync();
        bench.swipe("1002");
        bench.kiosk.uploads().uploadAll();

        restore.run();
        IntStream.range(0, hiredSinceTheRestore).forEach(i -> hub.hire("200" + i));
        assertThat(bench.sync()).isEqualTo(FeedFetcher.Result.CAUGHT_UP);
        bench.kiosk.uploads().uploadAll();

        assertThat(hub.events).hasSize(1);
        assertThat(bench.swipe("1002")).isEqualTo("UNKNOWN_CARD");
        assertThat(bench.kiosk.status().users()).isEqualTo(1 + hiredSinceTheRestore);
    }

    @Test
    void aRevocationDoesNotWaitForTheEndOfALongRebuild() {
        IntStream.range(0, 10).forEach(i -> hub.hire("200" + i));
        bench.sync();
        hub.pageSize = 1;
        bench.kiosk.feed().askForRebuild();
        bench.kiosk.feed().syncOnce();
        assertThat(hub.polls.getLast())
                .extracting(HubLink.Poll::since, HubLink.Poll::applied)
                .containsExactly(0L, 22L);

        hub.remove("c2009");
        IntStream.range(0, 5).forEach(i -> bench.kiosk.feed().syncOnce());

        assertThat(bench.kiosk.status().rebuilding()).isTrue();
        assertThat(bench.swipe("2009")).isEqualTo("UNKNOWN_CARD");
        assertThat(bench.swipe("2008")).isEqualTo("GRANTED");
    }

    @Test
    void rebuildsBackOffWhileRemovalsKeepArriving() {
        hub.digestError = new Digest(1);
        hub.polls.clear();
        for (int second = 0; second < 60; second++) {
            assertThat(bench.sync()).isEqualTo(FeedFetcher.Result.IN_DOUBT);
            bench.pass(Duration.ofSeconds(1));
        }
        hub.dismiss("1001");
        bench.sync();

        assertThat(hub.polls).filteredOn(poll -> poll.since() == 0).hasSize(5);
        assertThat(bench.swipe("1001")).isEqualTo("UNKNOWN_CARD");
    }

    @Test
    void onlyItsOwnSiteCanRevokeAKiosk() {
        hub.failure = HubFailure.gone("another site");
        bench.sync();
        hub.failure = null;
        hub.siteId = "another site";
        hub.dismiss("1001");
        bench.sync();

        assertThat(bench.kiosk.status().offlineBecause()).isEqualTo("another site's hub answered");
        assertThat(bench.swipe("1001")).isEqualTo("GRANTED");
        assertThat(bench.kiosk.uploads().uploadOnce()).isEqualTo(JournalUploader.Result.OFFLINE);
        assertThat(bench.kiosk.status().pendingEvents()).isEqualTo(1);
    }

    @Test
    void aRevocationLastsUntilTheKioskIsEnrolledAgain() throws IOException {
        hub.failure = HubFailure.gone(FakeHub.SITE);
        bench.sync();
        hub.failure = null;
        bench.restart();
        bench.sync();

        assertThat(bench.swipe("1001")).isEqualTo("KIOSK_REVOKED");
        assertThat(Files.readString(bench.data.resolve("cache.mv.db"), ISO_8859_1))
                .doesNotContain("Employee");

        bench.kiosk
                .parts()
                .standing()
                .join(() -> new Membership(KioskFixture.NOWHERE, FakeHub.SITE, FakeHub.MACHINE, "new", false));
        bench.sync();
        assertThat(bench.swipe("1001")).isEqualTo("GRANTED");
    }

    @Test
    void theLoopsUploadAndReportByThemselves() {
        try (KioskService service = new KioskService(bench.kiosk, List.of())) {
            hub.hire("1002");
            await().until(() -> bench.swipe("1002").equals("GRANTED"));
            await().until(() -> bench.kiosk.status().pendingEvents() == 0 && !hub.reports.isEmpty());

            assertThat(service.address().getPort()).isPositive();
            assertThat(hub.polls).anyMatch(poll -> poll.patience().isPositive());
        }
    }
}
