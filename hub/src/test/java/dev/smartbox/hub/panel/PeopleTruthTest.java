package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The pages about people and their swipes say only what is true. */
class PeopleTruthTest extends OverHttp {
    private final HubClient admin = site.admin();
    private final FeedFollower kiosk = site.newKiosk("Gate");

    private String add(Map<String, String> fields) {
        return admin.post("/users", fields).ok().get("id").asText();
    }

    private String give(String id, String number) {
        return admin.post("/users/" + id + "/credentials", Map.of("cardNumber", number))
                .ok()
                .get("id")
                .asText();
    }

    private static KioskEvent entry(String id, String name, Instant at) {
        return new KioskEvent(UUID.randomUUID(), at, true, null, id, name, null, null, true, null);
    }

    @Test
    void theSecondOfTwoAdminsWhoChangeOneRoleIsRefused() {
        String id = add(Map.of("name", "Osoba Próbna"));
        String seen = panel.stamp(Urls.user(id));
        panel.post(Urls.user(id), Map.of("do", "role", "role", "AUDITOR", "seen", seen));

        assertThat(panel.post(Urls.user(id), Map.of("do", "role", "role", "ADMIN", "seen", seen))
                        .status())
                .isEqualTo(409);
        assertThat(admin.get("/users/" + id).ok().get("role").asText()).isEqualTo("AUDITOR");
    }

    @Test
    void aButtonThatResetsAFormIsRefusedAfterSomeoneElsesChange() {
        String page = Urls.ERGOFLOW;
        String seen = Pattern.compile("name=\"seen\" value=\"(\\w+)\">\\s*<button[^>]*value=\"default-profile\"")
                .matcher(panel.get(page).text())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        site.configure(Map.of("intervalMinutes", 17));

        assertThat(panel.post(page, Map.of("do", "default-profile", "button", "true", "seen", seen))
                        .status())
                .isEqualTo(409);
    }

    @Test
    void anAppliedBlockIsShownAsAppliedWhileTheKioskLacksASpareCard() {
        String id = add(Map.of("name", "Osoba Próbna"));
        String lost = give(id, "8100001");
        kiosk.catchUp();
        admin.patch("/users/" + id + "/credentials/" + lost, Map.of("blocked", true))
                .ok();
        assertThat(panel.get(Urls.user(id)).text()).contains("applied the block: 0 of 1");
        kiosk.catchUp();
        kiosk.catchUp();
        await().atMost(Wait.PATIENCE)
                .until(() -> panel.get(Urls.user(id)).text().contains("applied the block: 1 of 1"));

        give(id, "8100002");

        assertThat(panel.get(Urls.user(id)).text()).contains("applied the block: 1 of 1");
    }

    @Test
    void aVisitorsEntryIsMarkedAndAnEmployeesIsNot() {
        String employee = add(Map.of("name", "Osoba Próbna"));
        Instant now = site.clock.instant();
        Instant end = now.plusSeconds(3600);
        Map<String, Object> visit =
                Map.of("name", "Osoba Próbna", "machineId", kiosk.id, "validFrom", now, "validUntil", end);
        String visitor = admin.post("/visitors", visit).ok().findValue("id").asText();
        kiosk.upload(entry(employee, "Osoba Próbna", now), entry(visitor, "Osoba Próbna", now));

        assertThat(admin.all("/events"))
                .filteredOn(event -> event.get("visitor").asBoolean())
                .extracting(event -> event.get("userId").asText())
                .containsExactly(visitor);
        assertThat(panel.get(Urls.EVENTS).text()).containsOnlyOnce("<small>Visitor</small>");
        assertThat(admin.get("/events.csv").text()).contains(",id,visitor,").containsOnlyOnce(",true,false,");
    }

    @Test
    void anEventAndARecordFromTheFutureAreMarked() {
        String id = add(Map.of("name", "Osoba Próbna"));
        for (Instant at : List.of(site.clock.instant(), site.clock.instant().plus(Duration.ofDays(400)))) {
            KioskRecord record = new KioskRecord(
                    UUID.randomUUID(), "r" + at, at, true, "crib", id, "Osoba Próbna", UUID.randomUUID(), "take", "1");
            kiosk.upload(Upload.of(null, List.of(entry(id, "Osoba Próbna", at)), List.of())
                    .with(List.of(record)));
        }

        assertThat(panel.get(Urls.EVENTS).text()).containsOnlyOnce("Wrong time");
        assertThat(panel.get(Urls.RECORDS).text()).containsOnlyOnce("Wrong time");
        assertThat(admin.get("/records.csv").text()).contains("timeInDoubt").containsOnlyOnce(",false,true");
        assertThat(panel.get(Urls.RECORDS + "/export").text().replace("\0", ""))
                .contains("Time in doubt")
                .containsOnlyOnce("\tno\tyes");
    }

    @Test
    void aMergeOfNamesakesSaysWhoStays() {
        String stays = add(Map.of("name", "Jan Próbny", "employeeNumber", "a1"));
        String goes = add(Map.of("name", "Jan Próbny"));

        assertThat(panel.get(Urls.user(stays) + "/merge?userId=" + goes).text())
                .contains("stays, with their role and dates: Jan Próbny (number a1)", "goes: Jan Próbny (no number)");
    }
}
