package dev.smartbox.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a wrong clock leaves behind on the hub. The kiosk's {@code ClockTest} has the kiosk's own side. */
class WrongClockTest extends WithOneKiosk {
    private static final Duration TEN_YEARS = Duration.ofDays(3653);

    @ParameterizedTest
    @ValueSource(strings = {"1970-01-01T00:00:00Z", "2036-01-01T00:00:00Z"})
    void eventsFromAKioskThatBootedInAnotherYearAreMarkedAndFiledOnArrival(Instant wall) {
        Instant start = site.clock.instant().minusSeconds(1);
        kiosk.reboot(wall);

        assertThat(kiosk.admits(employee)).isTrue();
        kiosk.settle();

        JsonNode event = site.admin().all("/events").getFirst();
        assertThat(event.get("clockTrusted").asBoolean()).isFalse();
        assertThat(Instant.parse(event.get("at").asText())).isEqualTo(wall);
        assertThat(Instant.parse(event.get("filedAt").asText())).isBetween(start, site.clock.instant());
        assertThat(kiosk.kiosk().status().time()).isBetween(start, site.clock.instant());
    }

    @Test
    void aHubThatWasTenYearsAheadLocksNobodyOutKeepsNoSessionAndFollowsItsSchedule() {
        site.configure(Map.of("enabled", true));
        site.clock.advance(TEN_YEARS);
        site.signIn();
        HubClient fromTheFuture = site.admin();
        Wait.until("the schedule ran", () -> runs() == 2);
        kiosk.settle();
        for (int attempt = 0; attempt < 10; attempt++) {
            fromTheFuture.post("/auth/login", Map.of("email", HubClient.ADMIN_EMAIL, "password", "wrong"));
        }

        site.clock.advance(TEN_YEARS.negated());

        assertThat(fromTheFuture.get("/users").status()).isEqualTo(401);
        site.signIn();
        Wait.until("the schedule ran again", () -> runs() == 3);
        kiosk.settle();
        assertThat(kiosk.kiosk().swipe(employee.number()).at()).isBefore(site.clock.instant());
    }

    @Test
    void aHubThatStartsTenYearsAheadDeletesNothing() {
        kiosk.admits(employee);
        kiosk.settle();
        int audited = site.admin().all("/audit?search=machine").size();

        site.restart(() -> site.clock.advance(TEN_YEARS));
        // Each start begins a sweep, and each stop waits for it.
        site.restart(() -> site.clock.advance(Duration.ofDays(2)));
        site.restart(() -> site.clock.advance(TEN_YEARS.negated()));

        assertThat(site.admin().all("/events")).hasSize(1);
        assertThat(site.admin().all("/audit?search=machine")).hasSize(audited).isNotEmpty();
    }

    private int runs() {
        return site.admin()
                .get(TestSite.ERGOFLOW + "/sync-history")
                .ok()
                .get("items")
                .size();
    }
}
