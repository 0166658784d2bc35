package dev.smartbox.hub.history.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.simulator.SimulatedEmployee;
import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccessExportTest extends OnBothDatabases {
    private LocalDate day;

    @BeforeEach
    void chooseTheDay() {
        day = LocalDate.ofInstant(site.clock.instant(), site.settings().zone()).plusDays(1);
    }

    @Test
    void theFileNamesALockdownAHolidayAndAKioskThatNeverEnrolled() throws IOException {
        staff.hire();
        site.sync();
        String boxed = admin.addKiosk("In its box").id();
        moveTo(8);
        admin.send("PUT", "/lockdown", null).ok();
        moveTo(9);
        patch("/machines/" + kiosk.id, "{'rule':{'maxOfflineHours':72}}").ok();
        moveTo(10);
        admin.delete("/lockdown").ok();
        moveTo(12);
        patch("/machines/" + kiosk.id, "{'rule':{'closed':[{'from':'%1$s','to':'%1$s'}]}}".formatted(day))
                .ok();
        moveTo(14);

        assertThat(notes(kiosk.id, day + "T07:00")).isEmpty();
        assertThat(notes(kiosk.id, day + "T09:30"))
                .startsWith("A lockdown was on for all of this time.")
                .doesNotContain("closed");
        assertThat(notes(kiosk.id, day + "T13:00")).contains("closed date").doesNotContain("lockdown");
        assertThat(notes(kiosk.id, day.toString())).contains("%1$s 08:00 – %1$s 10:00.".formatted(day), "closed date");
        assertThat(notes(boxed, day + "T07:00")).contains("never enrolled");
        assertThat(notes(boxed, day + "&search=nobody"))
                .as("with nobody to list")
                .contains("never enrolled");
    }

    @Test
    void entriesCountOnlyTheTimeAskedAboutAndEveryoneWhoGotInIsListed() throws IOException {
        SimulatedEmployee member = staff.hire("4711", "Osoba", "Pierwsza");
        SimulatedEmployee other = staff.hire("4712", "Osoba", "Druga");
        staff.join("wozki", member);
        site.sync();
        patch("/machines/" + kiosk.id, "{'rule':{'admit':{'groups':['wozki']}}}")
                .ok();
        moveTo(8);
        List.of(member, member, other).forEach(person -> kiosk.swipe(person.number()));
        String came = issue("Gość Obecny", 8);
        issue("Gość Nieobecny", 8);
        admin.delete("/visitors/" + issue("Gość Odwołany", 9)).ok();
        moveTo(10);
        kiosk.upload(new KioskEvent(
                UUID.randomUUID(),
                site.clock.instant(),
                true,
                null,
                came,
                "Gość Obecny",
                "pin-" + came,
                null,
                true,
                null));
        moveTo(12);

        assertThat(export(kiosk.id, day.toString()))
                .extracting(row -> row.get("name"), row -> row.get("because"), row -> row.get("swipes"))
                .containsExactly(
                        tuple("Osoba Pierwsza", "Member of: wozki.", "2"),
                        tuple("Gość Nieobecny", "Visitor with a PIN.", "0"),
                        tuple("Gość Obecny", "Visitor with a PIN.", "1"),
                        tuple("Osoba Druga", "Not admitted by the rule", "1"));
        assertThat(export(kiosk.id, day + "T11:00"))
                .extracting(row -> row.get("name"), row -> row.get("swipes"), row -> row.get("swipesThatDay"))
                .containsExactly(tuple("Osoba Pierwsza", "0", "2"), tuple("Gość Nieobecny", "0", "0"));
        assertThat(export(kiosk.id, day + "&search=nieobecny"))
                .extracting(row -> row.get("name"))
                .containsExactly("Gość Nieobecny");
    }

    private String issue(String name, int fromHour) {
        return admin.post(
                        "/visitors",
                        Map.of("name", name, "machineId", kiosk.id, "validFrom", at(fromHour), "validUntil", at(16)))
                .ok()
                .get("id")
                .asText();
    }

    private String notes(String kioskId, String at) throws IOException {
        List<CSVRecord> rows = export(kioskId, at);
        assertThat(rows).hasSize(1);
        return rows.getFirst().get("notes");
    }

    private List<CSVRecord> export(String kioskId, String at) throws IOException {
        String text = admin.get("/machines/" + kioskId + "/access.csv?at=" + at).text();
        return CSVFormat.EXCEL
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(text))
                .getRecords();
    }

    private Instant at(int hour) {
        return day.atTime(hour, 0).atZone(site.settings().zone()).toInstant();
    }

    private void moveTo(int hour) {
        site.clock.advance(Duration.between(site.clock.instant(), at(hour)));
        site.signIn();
        admin = site.admin();
    }

    private HttpReply patch(String path, String body) {
        return admin.patch(path, body.replace('\'', '"'));
    }
}
