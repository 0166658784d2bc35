package dev.smartbox.testbed.simulation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.TestSite;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Gives, shortens and withdraws qualifications, and keeps that part of the {@link Truth}. */
final class SafetyOffice {
    private final TestSite site;
    private final Supplier<Truth> truth;
    private final StopLedger stops;
    private final Consumer<String> log;

    /** By their ids. */
    private final Map<String, String> names = new LinkedHashMap<>();

    SafetyOffice(TestSite site, Supplier<Truth> truth, StopLedger stops, Consumer<String> log) {
        this.site = site;
        this.truth = truth;
        this.stops = stops;
        this.log = log;
        for (String name : List.of("Forklift", "Medical check")) {
            names.put(
                    site.admin()
                            .post("/qualifications", Map.of("name", name))
                            .ok()
                            .get("id")
                            .asText(),
                    name);
        }
    }

    List<String> kinds() {
        return List.copyOf(names.keySet());
    }

    String nameOf(String kind) {
        return requireNonNull(names.get(kind));
    }

    /** Most people begin with most qualifications. */
    void train(Random random) {
        for (String user : truth.get().users) {
            kinds().stream()
                    .filter(kind -> random.nextInt(4) > 0)
                    .forEach(kind -> give(new Truth.Licence(user, kind), random));
        }
    }

    void change(Random random) {
        Truth.Licence licence = new Truth.Licence(Office.any(truth.get().users, random), Office.any(kinds(), random));
        if (random.nextBoolean() && truth.get().licences.remove(licence) != null) {
            log.accept("withdraw " + nameOf(licence.kind()) + " from " + licence.userId());
            site.admin().delete(path(licence)).ok();
            stops.note(licence.withdrawal(), true);
        } else {
            give(licence, random);
        }
    }

    /** With an end that has passed, one that an outage may pass, or none. */
    private void give(Truth.Licence licence, Random random) {
        int hours = Office.any(List.of(-1, 0, 0, 13, 37, 61), random);
        Instant end = hours == 0
                ? null
                : site.clock.instant().plus(Duration.ofHours(hours)).truncatedTo(ChronoUnit.SECONDS);
        log.accept("give " + nameOf(licence.kind()) + " to " + licence.userId() + " for " + hours + " hours");
        site.admin()
                .send("PUT", path(licence), Collections.singletonMap("validUntil", end))
                .ok();
        truth.get().licences.put(licence, end == null ? Instant.MAX : end);
        stops.note(licence.withdrawal(), false);
        awaitEnds();
    }

    private static String path(Truth.Licence licence) {
        return "/users/" + licence.userId() + "/qualifications/" + licence.kind();
    }

    /** The hub acts on an end by itself. */
    void awaitEnds() {
        Map.copyOf(truth.get().licences).forEach((licence, end) -> {
            if (end.isBefore(site.clock.instant())) {
                Office.awaitEndInHistory(
                        site,
                        "a qualification",
                        licence.userId(),
                        period -> period.get("subject").asText().equals(licence.kind()));
                truth.get().licences.remove(licence);
            }
        });
    }

    /** As {@link Office#learnWhatCameBack}. */
    void learnWhatCameBack(String user) {
        truth.get().licences.keySet().removeIf(licence -> licence.userId().equals(user));
        for (JsonNode held : site.admin().all("/users/" + user + "/qualifications")) {
            truth.get()
                    .licences
                    .put(
                            new Truth.Licence(user, held.get("qualificationId").asText()),
                            held.hasNonNull("validUntil")
                                    ? Instant.parse(held.get("validUntil").asText())
                                    : Instant.MAX);
        }
    }
}
