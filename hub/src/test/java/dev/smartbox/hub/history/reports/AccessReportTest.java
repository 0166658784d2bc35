package dev.smartbox.hub.history.reports;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccessReportTest extends OnBothDatabases {
    private static final List<String> GROUPS = List.of("wozki", "suwnice", "spawacze");

    @Override
    public Map<String, String> settings() {
        return Map.of("SMARTBOX_KEEP_EVENTS_DAYS", "31");
    }

    /** The record is kept from the feed and the rule that the kiosk was sent, which the report never reads. */
    @Test
    void everyPastMomentAndTheWholeDayAgreeWithWhatTheKioskWasSent() {
        moveTo(LocalTime.of(1, 0));
        List<SimulatedEmployee> people = staff.generate(8);
        site.sync();
        List<String> ids = people.stream()
                .map(person -> site.user(person).get("id").asText())
                .toList();
        Random random = new Random(3);
        Map<Instant, Set<String>> record = new LinkedHashMap<>(Map.of(site.clock.instant(), admittedByTheFeed()));
        for (int step = 0; step < 40; step++) {
            site.clock.advance(Duration.ofMinutes(1));
            change(random, people, ids);
            record.put(site.clock.instant(), admittedByTheFeed());
        }

        assertThat(Set.copyOf(record.values())).hasSizeGreaterThan(8);
        record.forEach((at, admitted) -> assertThat(texts(admin.all(access() + "?at=" + at), "userId"))
                .as("%s", at)
                .containsExactlyInAnyOrderElementsOf(admitted));
        assertThat(texts(admin.all(access() + "?at=" + today()), "userId"))
                .containsExactlyInAnyOrderElementsOf(
                        record.values().stream().flatMap(Set::stream).collect(toSet()));
    }

    @Test
    void aDayCountsOnlyWhatWasTrueTogetherAndShowsWhoGotInAnyway() {
        List<SimulatedEmployee> people = staff.generate(3);
        SimulatedEmployee member = staff.rename(people.get(0), "=Pracownik", "Pierwszy");
        staff.join("wozki", member, people.get(1));
        site.sync();
        setRule(new Rule.Admit(List.of("suwnice"), List.of()));
        moveTo(LocalTime.of(8, 0));
        staff.leave("wozki", people.get(1));
        site.sync();
        setRule(new Rule.Admit(
                List.of("wozki"), List.of(site.user(member).get("id").asText())));
        Stream.of(member, member, people.get(1)).forEach(person -> kiosk.swipe(person.number()));
        admin.send("PUT", "/lockdown", null).ok();

        JsonNode day = admin.get(access() + "?at=" + today()).ok();
        assertHas(day, "{'total':1,'lockedDown':true}");
        assertThat(day.at("/items/0/because").asText()).matches("(?i)Member of: wozki. Named in the rule.");
        assertThat(day.at("/items/0/swipes").asInt()).isEqualTo(2);
        assertThat(admin.all(access() + "?search=nobody")).isEmpty();
        assertThat(admin.get(access() + ".csv?search=pierwszy&at=" + today())
                        .text()
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .contains("Gate,", ",'=Pracownik Pierwszy,", "Named in the rule.,2,");
        assertThat(new PanelClient(site)
                        .get(Urls.ACCESS + "?machineId=" + kiosk.id)
                        .text())
                .containsOnlyOnce("Not admitted by the rule")
                .contains("A lockdown was on", people.get(1).name());
    }

    @Test
    void aPastDayCountsOnlyThoseWhoHadAllRequiredQualificationsAtOnceAndNamesThem() {
        List<SimulatedEmployee> people = staff.generate(3);
        site.sync();
        List<String> ids = people.stream()
                .map(person -> site.user(person).get("id").asText())
                .toList();
        String forklift = admin.post("/qualifications", Map.of("name", "Wózki"))
                .ok()
                .get("id")
                .asText();
        String medical = admin.post("/qualifications", Map.of("name", "Badania"))
                .ok()
                .get("id")
                .asText();
        admin.patch("/machines/" + kiosk.id, Map.of("rule", Map.of("requires", List.of(forklift, medical))))
                .ok();
        String first = "/users/" + ids.get(0) + "/qualifications/";
        String second = "/users/" + ids.get(1) + "/qualifications/";
        admin.send("PUT", first + forklift, Map.of()).ok();
        admin.send("PUT", second + forklift, Map.of()).ok();

        moveTo(LocalTime.of(8, 0));
        String day = "?at=" + today();
        Instant before = site.clock.instant().minusSeconds(60);
        admin.send("PUT", first + medical, Map.of()).ok();
        admin.delete(second + forklift).ok();
        site.clock.advance(Duration.ofMinutes(1));
        admin.send("PUT", second + medical, Map.of()).ok();
        Instant during = site.clock.instant();
        site.clock.advance(Duration.ofMinutes(1));
        admin.delete(first + forklift).ok();
        Instant after = site.clock.instant();

        moveTo(LocalTime.of(7, 0));
        admin.patch("/machines/" + kiosk.id, Map.of("rule", Map.of("requires", List.of(medical))))
                .ok();
        admin.delete("/qualifications/" + forklift).ok();

        assertThat(admin.all(access() + "?at=" + before)).isEmpty();
        assertThat(texts(admin.all(access() + "?at=" + during), "userId")).containsExactly(ids.get(0));
        assertThat(admin.all(access() + "?at=" + after)).isEmpty();
        assertThat(admin.all(access())).hasSize(2);
        String because = "Had the required qualifications: Wózki, Badania.";
        assertThat(texts(admin.all(access() + day), "because")).containsExactly(because);
        assertThat(admin.get(access() + ".csv" + day).text().lines())
                .hasSize(2)
                .last()
                .asString()
                .contains(because, ids.get(0));
    }

    @Test
    void whoeverOpensAKioskFromTheDeskWasNotLetIn() {
        SimulatedEmployee atTheDesk = staff.hire();
        site.sync();
        setRule(new Rule.Admit(List.of(), List.of()));
        moveTo(LocalTime.of(8, 0));
        kiosk.upload(new KioskEvent(
                UUID.randomUUID(),
                site.clock.instant(),
                true,
                KioskEvent.REMOTE_OPEN,
                site.user(atTheDesk).get("id").asText(),
                atTheDesk.name(),
                null,
                null,
                true,
                null));

        assertThat(texts(admin.all("/events"), "name")).containsExactly(atTheDesk.name());
        assertThat(new PanelClient(site)
                        .get(Urls.ACCESS + "?machineId=" + kiosk.id)
                        .text())
                .contains("Who was let in")
                .doesNotContain("Not admitted by the rule", atTheDesk.name());
    }

    @Test
    void itDoesNotGuessBeforeItsHistoryOrPastTheRetention() {
        SimulatedEmployee leaver = staff.hire();
        site.sync();
        Instant then = site.clock.instant();
        assertThat(admin.all(access() + "?at=" + then)).hasSize(1);
        for (String path : List.of(access(), access() + ".csv")) {
            assertHas(admin.get(path + "?at=" + then.minus(Duration.ofHours(1))).json(), "{'error':'no_history'}");
            assertHas(admin.get(path + "?at=9999-12-31").json(), "{'error':'report_in_future'}");
            for (String bad : List.of("yesterday", "2027-02-30", "%2B999999999-01-01", "2027-03-03T25:00")) {
                assertHas(admin.get(path + "?at=" + bad).json(), "{'error':'bad_report_time'}");
            }
        }

        staff.switchOff(leaver);
        site.sync();
        site.age(Duration.ofDays(40));
        admin = site.admin();
        Wait.until(
                "the old periods were deleted",
                () -> admin.get(access() + "?at=" + then).status() == 409);
        assertThat(admin.all(access())).isEmpty();
    }

    @Test
    void theAuditListIsNarrowedToDaysAndExported() {
        LocalDate first = today();
        moveTo(LocalTime.MIDNIGHT);
        admin.addKiosk("=Brama");

        assertThat(texts(admin.all("/audit?from=" + today() + "&to=" + today()), "subject"))
                .containsExactly("=Brama");
        assertThat(texts(admin.all("/audit?to=" + first), "subject"))
                .contains("Gate")
                .doesNotContain("=Brama");
        assertThat(admin.get("/audit.csv?from=" + today()).text().lines())
                .hasSize(2)
                .last()
                .asString()
                .contains("Local admin,machine.add,'=Brama");
        assertThat(admin.get("/audit.csv").text().lines())
                .hasSize(admin.all("/audit").size() + 1);
        assertThat(admin.get("/audit?from=31.01.2027").status()).isEqualTo(400);
    }

    private void change(Random random, List<SimulatedEmployee> people, List<String> ids) {
        int who = random.nextInt(people.size());
        SimulatedEmployee person = people.get(who);
        String user = "/users/" + ids.get(who);
        String group = GROUPS.get(random.nextInt(GROUPS.size()));
        switch (random.nextInt(8)) {
            case 0, 1 -> staff.join(group, person);
            case 2 -> {
                staff.join(group, person);
                staff.leave(group, person);
            }
            case 3 -> admin.patch(user, Map.of("blocked", random.nextBoolean())).ok();
            case 4 ->
                admin.patch(
                                user + "/credentials/"
                                        + admin.get(user)
                                                .ok()
                                                .at("/credentials/0/id")
                                                .asText(),
                                Map.of("blocked", random.nextBoolean()))
                        .ok();
            case 5 -> {
                if (random.nextBoolean()) {
                    staff.switchOff(person);
                } else {
                    staff.switchOn(person);
                }
            }
            default ->
                setRule(
                        random.nextInt(5) == 0
                                ? null
                                : new Rule.Admit(List.of(group, GROUPS.getFirst()), List.of(ids.get(who))));
        }
        site.sync();
    }

    private Set<String> admittedByTheFeed() {
        Rule.Admit admit =
                Json.read(kiosk.catchUp().settings().rule(), Rule.class).admit();
        return kiosk.users().stream()
                .filter(user -> admit == null
                        || admit.users().contains(user.id())
                        || !Collections.disjoint(admit.groups(), user.groups()))
                .map(FeedUser::id)
                .collect(toSet());
    }

    private void setRule(Rule.Admit admit) {
        admin.patch("/machines/" + kiosk.id, Map.of("rule", new Rule(admit, null, null, null)))
                .ok();
    }

    /** To this time tomorrow. */
    private void moveTo(LocalTime time) {
        site.clock.advance(Duration.between(
                site.clock.instant(),
                today().plusDays(1).atTime(time).atZone(site.settings().zone())));
        site.signIn();
        admin = site.admin();
    }

    private LocalDate today() {
        return LocalDate.ofInstant(site.clock.instant(), site.settings().zone());
    }

    private String access() {
        return "/machines/" + kiosk.id + "/access";
    }
}
