package dev.smartbox.hub.kiosks.api;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.Upload;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LastUploadsTest extends OnBothDatabases {
    @Test
    void aRevokedKioskSendsItsEarlierSwipesForAQuarterOfAnHourAndTheyAreMarked() {
        String machine = "/machines/" + kiosk.id;
        KioskEvent delivered = kiosk.swipe("1");
        List<KioskEvent> full =
                Stream.generate(this::swipeNow).limit(Upload.MAX_ENTRIES).toList();
        KioskEvent last = swipeNow();
        KioskEvent tooLate = swipeNow();
        admin.delete(machine).ok();
        site.clock.advance(Duration.ofHours(1));
        assertThat(admin.get(machine).ok().get("lastUploadMissingSince").isTextual())
                .isTrue();
        assertThat(admin.page("/dashboard/kiosks/" + kiosk.id).text()).contains("nie przesłało ostatnich zdarzeń");

        assertThat(List.of(send(full), send(List.of(delivered, last, swipeNow()))))
                .containsExactly(200, 410);
        assertThat(kiosk.client.post("/machines/me/events", "not JSON").status())
                .isEqualTo(410);
        site.clock.advance(Duration.ofMinutes(15));
        assertThat(send(List.of(tooLate))).isEqualTo(410);

        assertThat(admin.all("/events"))
                .hasSize(Upload.MAX_ENTRIES + 2)
                .filteredOn(event -> !event.get("sentAfterRevocation").asBoolean())
                .extracting(event -> event.get("id").asText())
                .containsExactly(delivered.id().toString());
        assertThat(admin.page("/dashboard/events").text()).contains("Przesłane po wycofaniu");
        assertHas(admin.get(machine).ok(), "{'lastUploadMissingSince':null,'online':false}");
    }

    @Test
    void aSwipeFromTheMillisecondOfTheRevocationIsKept() {
        String machine = "/machines/" + kiosk.id;
        admin.delete(machine).ok();
        Instant revoked = Instant.parse(
                admin.get(machine).ok().get("lastUploadMissingSince").asText());
        KioskEvent kept = swipeAt(revoked.plusNanos(999_999));

        assertThat(send(List.of(kept, swipeAt(revoked.plusMillis(1))))).isEqualTo(410);

        assertThat(admin.all("/events"))
                .extracting(event -> event.get("id").asText())
                .containsExactly(kept.id().toString());
    }

    private KioskEvent swipeNow() {
        return swipeAt(site.clock.instant());
    }

    private static KioskEvent swipeAt(Instant at) {
        return new KioskEvent(UUID.randomUUID(), at, false, "UNKNOWN_PIN", null, null, null, null, true, null);
    }

    private int send(List<KioskEvent> events) {
        return kiosk.client
                .post("/machines/me/events", Upload.of(null, events, List.of()))
                .status();
    }
}
