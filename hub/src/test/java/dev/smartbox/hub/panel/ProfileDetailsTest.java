package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.AtThePanel;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.simulator.SimulatedEmployee;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

/** Addresses, cards with no label, and the records of a group. */
class ProfileDetailsTest extends AtThePanel {
    private String person(Map<String, String> fields) {
        return site.admin().post("/users", fields).ok().get("id").asText();
    }

    private String giveCard(String id, String number) {
        return site.admin()
                .post("/users/" + id + "/credentials", Map.of("cardNumber", number))
                .ok()
                .get("id")
                .asText();
    }

    @Test
    void noPageShowsAMadeUpAddress() {
        String byHand = person(Map.of("name", "Jan Próbny"));
        person(Map.of("name", "Jan Próbny", "email", "jan@example.com"));
        SimulatedEmployee leaver = staffOf(2).getFirst();
        String withoutNumber = profileOf(leaver);
        site.staff.rename(leaver, "Zofia", "Następna");
        site.sync();
        assertThat(site.admin().get("/users").text()).contains(byHand + "@smartbox.local", "person+");

        for (String page : List.of(Urls.USERS, Urls.user(byHand), withoutNumber, Urls.EVENTS, Urls.QUESTIONS)) {
            open(page);
            assertThat(browser.driver().getPageSource()).as(page).doesNotContain(byHand + "@", "person+");
        }
        open(Urls.USERS);
        assertThat(textOf("#rows")).contains("jan@example.com", "admin@smartbox.local");
    }

    @Test
    void cardsWithNoLabelKeepTheirNumbersAndShowTheirLastSwipe() {
        setCookie("smartbox_language", "pl");
        String id = person(Map.of("name", "Jan Próbny"));
        String first = giveCard(id, "7700001");
        giveCard(id, "7700002");
        String third = giveCard(id, "7700003");
        site.newKiosk("Brama")
                .upload(new KioskEvent(
                        UUID.randomUUID(),
                        site.clock.instant(),
                        true,
                        null,
                        id,
                        "Jan Próbny",
                        third,
                        null,
                        true,
                        null));
        site.admin().delete("/users/" + id + "/credentials/" + first).ok();

        open(Urls.user(id));
        browser.screenshot("unlabelled-cards");

        assertThat(browser.findAll("#cards li"))
                .map(WebElement::getText)
                .satisfiesExactlyInAnyOrder(
                        card -> assertThat(card)
                                .contains("Karta dodatkowa 2", "Dodana")
                                .doesNotContain("Ostatnie"),
                        card -> assertThat(card).contains("Karta dodatkowa 3", "Ostatnie odbicie"));
        assertThat(browser.driver().getPageSource()).doesNotContain("770000");
    }

    @Test
    void recordsAreFilteredByAGroup() {
        setCookie("smartbox_language", "pl");
        String member = person(Map.of("name", "Jan Próbny"));
        String other = person(Map.of("name", "Ewa Testowa"));
        String group = site.admin()
                .post("/groups", Map.of("name", "Agencja Żak"))
                .ok()
                .get("id")
                .asText();
        site.admin()
                .send("PUT", "/groups/" + group + "/members/" + member, null)
                .ok();
        site.clock.advance(Duration.ofSeconds(1));
        site.newKiosk("Brama")
                .upload(Upload.of(null, List.of(), List.of())
                        .with(Stream.of(member, other)
                                .map(id -> new KioskRecord(
                                        UUID.randomUUID(),
                                        id,
                                        site.clock.instant(),
                                        true,
                                        "crib",
                                        id,
                                        "Osoba",
                                        UUID.randomUUID(),
                                        "take",
                                        "{}"))
                                .toList()));

        open(Urls.RECORDS);
        assertThat(rows()).isEqualTo(2);
        browser.click("#filter-GROUP summary");
        pick("GROUP", "zak");
        browser.click("#filter-GROUP summary");
        follow("#filter");
        browser.screenshot("records-of-a-group");

        assertThat(rows()).isEqualTo(1);
        assertThat(browser.find("#export").getDomAttribute("href")).contains("groupKey=local");
    }
}
