package dev.smartbox.kiosk.browser;

import static dev.smartbox.kiosk.browser.BrowserState.ENDED;
import static dev.smartbox.kiosk.browser.BrowserState.MISSING;
import static dev.smartbox.kiosk.browser.BrowserState.RUNNING;
import static dev.smartbox.kiosk.browser.BrowserState.STARTED;
import static dev.smartbox.kiosk.browser.PagePlace.FOCUSED;
import static dev.smartbox.kiosk.browser.PagePlace.HIDDEN;
import static dev.smartbox.kiosk.browser.PagePlace.UNFOCUSED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.browser.BrowserRun.Cause;
import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BrowserWatchTest {
    private final BrowserWatch watch = new BrowserWatch();
    private Duration now = Duration.ofHours(1);

    @Test
    void aKioskWithNoServiceForcesNothingAndHasNoFault() {
        watch.swiped(now);
        now = now.plusSeconds(10);
        assertThat(watch.screenSaid(FOCUSED, now)).isFalse();
        now = now.plusHours(1);

        assertThat(cause()).isEmpty();
        assertThat(fault()).isEmpty();
    }

    @Test
    void aDialogMayStayOpenUntilTheIdleLimit() {
        newBrowser();
        pass(29);
        assertThat(cause()).isEmpty();
        watch.applicationSaid(FOCUSED, true, now);
        pass(29);
        assertThat(cause()).isEmpty();
        pass(1);
        assertThat(cause()).contains(Cause.IDLE);
    }

    @Test
    void aSwipeAtAPageThatHasLongBeenStuckRestartsTheBrowserAtOnce() {
        newBrowser();
        pass(5);
        watch.swiped(now);

        assertThat(cause()).contains(Cause.SWIPE);
    }

    @Test
    void aSwipeCountsBeforeTheServiceHasFoundARestartedKiosk() {
        watch.swiped(now);
        pass(6);

        assertThat(cause()).contains(Cause.SWIPE);
    }

    @Test
    void aSignInCountsBeforeTheServiceHasFoundARestartedKiosk() {
        watch.swiped(now);
        watch.applicationSaid(FOCUSED, true, now);
        pass(6);

        assertThat(cause()).isEmpty();
    }

    @Test
    void aLastReportOfTheOldPageDoesNotCountAsAReturnToTheScreen() {
        newBrowser();
        watch.swiped(now);
        watch.applicationSaid(FOCUSED, false, now);
        pass(4);
        assertThat(cause()).isEmpty();
        pass(1);
        assertThat(cause()).contains(Cause.SWIPE);
    }

    @Test
    void aSlowApplicationIsLeftAloneOnceTheScreenHasReturned() {
        newBrowser();
        watch.swiped(now);
        watch.screenSaid(FOCUSED, now);
        pass(29);

        assertThat(cause()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"HIDDEN", "UNFOCUSED"})
    void aCoveredPageLastsUntilTheNextSwipeWhateverIsInFront(PagePlace covered) {
        newBrowser();
        for (int second = 0; second < 60; second++) {
            watch.applicationSaid(covered, true, now);
            watch.applicationSaid(FOCUSED, true, now);
            pass(1);
        }
        assertThat(cause()).isEmpty();

        watch.swiped(now);
        watch.applicationSaid(FOCUSED, true, now);
        assertThat(cause()).contains(Cause.COVERED);
        assertThat(newBrowser()).isTrue();
    }

    @Test
    void theKiosksOwnScreenMayNotStayCovered() {
        newBrowser();
        watch.screenSaid(HIDDEN, now);
        assertThat(cause()).isEmpty();
        pass(2);
        watch.screenSaid(HIDDEN, now);
        assertThat(cause()).contains(Cause.COVERED);
    }

    @Test
    void aDisplayThatGivesNoFocusCoversNothing() {
        watch.serviceSaid(STARTED, now);
        for (int second = 0; second < 120; second++) {
            watch.screenSaid(UNFOCUSED, now);
            watch.swiped(now);
            pass(1);
        }

        assertThat(cause()).isEmpty();
    }

    @Test
    void aSwipeGoesToOneNewBrowserOnlyAndOnlyWhileItsPersonMayBeThere() {
        watch.swiped(now);
        pass(29);
        assertThat(newBrowser()).isTrue();
        assertThat(newBrowser()).isFalse();

        watch.swiped(now);
        pass(30);
        assertThat(newBrowser()).isFalse();

        watch.swiped(now);
        watch.applicationSaid(FOCUSED, true, now);
        assertThat(newBrowser()).as("after the person has seen their page").isFalse();
    }

    @Test
    void aBrowserThatTwiceShowsNoPageIsAFaultUntilOneDoes() {
        watch.serviceSaid(STARTED, now);
        watch.swiped(now);
        pass(89);
        assertThat(cause()).isEmpty();
        pass(1);
        assertThat(cause()).contains(Cause.NO_PAGE);
        watch.serviceSaid(STARTED, now);
        assertThat(fault()).isEmpty();

        watch.serviceSaid(ENDED, now);
        assertThat(fault()).contains("fault.screen-down-start");
        newBrowser();
        assertThat(fault()).isEmpty();
    }

    @Test
    void fiveForcedRestartsInTenMinutesAreAFaultThatPasses() {
        newBrowser();
        for (int restart = 0; restart < 5; restart++) {
            newBrowser();
            assertThat(fault()).isEmpty();
            pass(30);
        }
        newBrowser();
        assertThat(fault()).contains("fault.screen-down-restarts");

        pass(480);
        assertThat(fault()).isEmpty();
    }

    @Test
    void restartingTheServiceIsNoFaultAndTurningItOffEndsOne() {
        for (int restart = 0; restart < 10; restart++) {
            newBrowser();
        }
        assertThat(fault()).isEmpty();

        watch.serviceSaid(MISSING, now);
        assertThat(fault()).contains("fault.screen-down-missing");
        now = now.plusMinutes(1);
        assertThat(fault()).isEmpty();
    }

    /** Starts a browser, and says whether it gets the last swipe. */
    private boolean newBrowser() {
        watch.serviceSaid(STARTED, now);
        return watch.screenSaid(FOCUSED, now);
    }

    /** The service reports meanwhile, and no page does. */
    private void pass(int seconds) {
        for (int second = 0; second < seconds; second++) {
            now = now.plusSeconds(1);
            watch.serviceSaid(RUNNING, now);
        }
    }

    private Optional<Cause> cause() {
        return watch.causeToEnd(now);
    }

    private Optional<String> fault() {
        return watch.fault(now).map(Message::code);
    }
}
