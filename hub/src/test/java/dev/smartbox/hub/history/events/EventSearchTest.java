package dev.smartbox.hub.history.events;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.Upload;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A search finds its events by one of several ways, and each must give what a plain filter of all events gives. */
class EventSearchTest extends OnBothDatabases {
    private final List<KioskEvent> newestFirst = new ArrayList<>();

    @Test
    void findsTheNewestMatchesWhetherAWordIsRareOrCommon() {
        upload(2_100, index -> "Osoba " + index);
        upload(10_050, index -> "Pracownik Testowy");

        assertFound("osoba 777", 2, false);
        assertFound("nobody", 0, false);
        assertFound("osoba", 1_000, true);
        assertFound("testowy", 1_000, true);
        assertFound("", 10_000, true);
        assertThat(admin.all("/events?search=osoba")).hasSize(2_100);
    }

    @Test
    void countsNoFurtherWhenTheWordIsAlsoInAKioskName() {
        site.newKiosk("Hala 12");
        upload(1_100, index -> "Osoba 12");

        assertFound("12", 1_000, true);
    }

    @Test
    void combinesASearchWithFilters() {
        upload(20, index -> "Osoba " + index % 2);
        String other = site.newKiosk("Other").id;

        assertHas(admin.get("/events?search=osoba+0&granted=false").ok(), "{'total': 2}");
        assertHas(
                admin.get("/events?search=osoba+0&granted=true&machineId=" + kiosk.id)
                        .ok(),
                "{'total': 8}");
        assertHas(admin.get("/events?search=osoba&machineId=" + other).ok(), "{'total': 0}");
        assertHas(admin.get("/events?granted=false&machineId=" + kiosk.id).ok(), "{'total': 2}");
    }

    @Test
    void findsTheEventsOfPeopleAndOfNobodyTogether() {
        upload(20, index -> "Osoba");
        Instant now = site.clock.instant();
        List<KioskEvent> ofNobody = Stream.of("OUTSIDE_HOURS", "UNKNOWN_CARD")
                .map(reason ->
                        new KioskEvent(UUID.randomUUID(), now, false, reason, null, null, null, null, true, null))
                .toList();
        kiosk.upload(Upload.of(null, ofNobody, List.of()));

        assertHas(admin.get("/events?search=outside").ok(), "{'total': 3}");
        assertHas(admin.get("/events?search=osoba+outside").ok(), "{'total': 2}");
        assertHas(admin.get("/events?search=unknown").ok(), "{'total': 1}");
    }

    @Test
    void aSweepInShortStepsLeavesOnlyTheTextsAndArrivalsOfTheEventsThatStay() {
        upload(10, index -> "Osoba Nowa");
        upload(1050, index -> "Osoba Dawna");
        Instant cut = newestFirst.get(9).at().truncatedTo(ChronoUnit.MILLIS);
        PersonalRows.Cutoffs before = new PersonalRows.Cutoffs(cut, cut, cut, cut);

        site.restart(() -> {
            try (Database stopped = Database.open(site.settings().database())) {
                assertThat(Stream.generate(() -> stopped.write(tx -> EventStore.PERSONAL_ROWS.prune(tx, before)))
                                .limit(4))
                        .containsExactly(500L, 500L, 50L, 0L);
                assertThat(stopped.<Long>read(tx -> tx.count("event_arrivals"))).isEqualTo(10);
                assertThat(stopped.<List<String>>read(tx -> tx.list("SELECT search FROM event_texts", String.class)))
                        .containsExactlyInAnyOrder("osoba nowa", "osoba nowa outside_hours");
            }
        });
    }

    /** Each is a second older than the one before, and every tenth is a refusal. */
    private void upload(int count, IntFunction<String> names) {
        Instant newest = site.clock.instant().minusSeconds(newestFirst.size());
        List<KioskEvent> events = IntStream.range(0, count)
                .mapToObj(index -> new KioskEvent(
                        UUID.randomUUID(),
                        newest.minusSeconds(index),
                        index % 10 != 0,
                        index % 10 != 0 ? null : "OUTSIDE_HOURS",
                        "someone",
                        names.apply(index),
                        null,
                        null,
                        true,
                        null))
                .toList();
        Batches.of(events).forEach(batch -> kiosk.upload(Upload.of(null, batch, List.of())));
        newestFirst.addAll(events);
    }

    private void assertFound(String search, int total, boolean capped) {
        JsonNode page = admin.get("/events?search=" + search.replace(' ', '+')).ok();

        assertThat(texts(page.get("items"), "id"))
                .containsExactlyElementsOf(newestFirst.stream()
                        .filter(event -> Stream.of(search.split(" "))
                                .allMatch(requireNonNull(event.name()).toLowerCase(Locale.ROOT)::contains))
                        .limit(50)
                        .map(event -> event.id().toString())
                        .toList());
        assertThat(page.get("total").asInt()).isEqualTo(total);
        assertThat(page.path("capped").asBoolean()).isEqualTo(capped);
    }
}
