package dev.smartbox.hub.people;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.TestSite;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpellingsTest extends WithPeople {
    private static final Map<String, String> SWIPED = Map.of(
            "\u200e7000121", "7000121",
            "7000\u200b122", "7000122",
            "\ufeff7000124", "7000124",
            "7000123.0", "7000123",
            "'7000131", "7000131",
            "04:A3:B4:F6", "04a3b4f6",
            "04 A3 B4 F7", "04a3b4f7",
            "0x04a3b4f8", "04a3b4f8",
            "077,30211", "7730211",
            "00 12 34", "1234");

    private void list(Collection<String> numbers) {
        staff.employees().forEach(staff::dismiss);
        numbers.forEach(number ->
                staff.join("magazyn", staff.hire(number, "Osoba", "Nr" + SWIPED.getOrDefault(number, number))));
    }

    @Test
    void aPlainSwipeWorksForEverySpellingAndHrCanCorrectItsExport() {
        list(SWIPED.keySet());
        assertThat(admin.post(TestSite.ERGOFLOW + "/test").ok().get("numbers").asText())
                .contains("Decimal card numbers: 7 (length 4–7)", "takes off: 10");
        site.sync();
        Map<String, String> people = SWIPED.keySet().stream().collect(toMap(written -> written, this::grantedTo));
        SWIPED.forEach(
                (written, swiped) -> assertThat(grantedTo(swiped)).as(written).isEqualTo(people.get(written)));
        long version = kiosk.catchUp().version();
        assertThat(site.changes(site.sync())).isEmpty();

        list(SWIPED.values());
        assertThat(site.changes(site.sync())).isEmpty();
        assertThat(kiosk.catchUp().version()).isEqualTo(version);
        assertThat(kiosk.holder("1234").orElseThrow().groups()).containsExactly("magazyn");
        assertThat(questions()).isEmpty();
    }

    @Test
    void thePlainNumberFindsARecordThatWasStoredUnderAnotherSpelling() {
        hire("7000002", "Druga");
        staff.hire("\u200e7000121", "Osoba", "Pierwsza");
        site.sync();
        String id = grantedTo("7000121");
        String record = TestSite.ERGOFLOW + "/users/7000121";

        assertThat(admin.post("/users", Map.of("name", "Ktoś Inny", "employeeNumber", "7000121"))
                        .text())
                .contains("number_taken");
        assertThat(admin.post("/users/import", "name;employee number\nOsoba Pierwsza;7000121")
                        .status())
                .isEqualTo(422);
        assertThat(admin.get(record + "/export").ok().at("/user/id").asText()).isEqualTo(id);

        dismiss("\u200e7000121");
        site.sync();
        admin.delete(record).ok();
        assertThat(everything()).doesNotContain("Pierwsza");
    }

    @Test
    void aBlockCoversEverySpellingAndAnEventNamesTheOneCard() {
        String id = hire("7000123", "Pierwsza");
        String card = person(id).at("/credentials/0/id").asText();
        dismiss("7000123");
        staff.hire("7 000 123", "Osoba", "Pierwsza");
        assertThat(texts(site.changes(site.sync()), "change")).containsExactly("RESPELLED");
        assertThat(grantedTo("7 000 123")).isEqualTo(id);
        assertThat(person(id).get("credentials")).hasSize(1);

        admin.patch("/users/" + id + "/credentials/" + card, Map.of("blocked", true))
                .ok();
        assertThat(Stream.of("7000123", "7 000 123").map(this::grantedTo)).containsOnlyNulls();
        kiosk.swipe("7 000 123");
        assertHas(admin.all("/events").getFirst(), "{'userId': '" + id + "', 'credentialId': '" + card + "'}");
    }

    @Test
    void whileBothSpellingsAreListedOnlyTheWrittenOnesCount() {
        staff.hire("7000123.0", "Osoba", "Pierwsza");
        site.sync();
        String first = grantedTo("7000123");
        staff.hire("7000123", "Ktoś", "Inny");
        assertThat(texts(site.changes(site.sync()), "change")).contains("SPELLINGS_CLASH");
        String second = grantedTo("7000123");
        assertThat(second).isNotNull().isNotEqualTo(first);
        assertThat(grantedTo("7000123.0")).isEqualTo(first);

        // The leaver still has the card that swipes as 7000123.
        dismiss("7000123");
        assertThat(texts(site.changes(site.sync()), "change")).containsExactlyInAnyOrder("LEFT", "SPELLING_TAKEN");
        assertThat(grantedTo("7000123")).isNull();

        admin.delete("/users/" + second).ok();
        site.sync();
        assertThat(grantedTo("7000123")).isEqualTo(first);
    }

    @Test
    void anAdminsNumbersAreCleanedTooAndARoundedOneIsRefusedEverywhere() {
        String id = hire("219e0124", "Pierwsza");
        give(id, "04:A3:B4:F6");
        assertThat(Stream.of("4a3b4f6", "04:a3:b4:f6", "219E0124").map(this::grantedTo))
                .containsOnly(id);
        assertThat(admin.post("/users/" + id + "/credentials", Map.of("cardNumber", "0x04a3b4f6"))
                        .status())
                .isEqualTo(409);
        assertThat(admin.post("/users/" + id + "/credentials", Map.of("cardNumber", "1,23457E+11"))
                        .text())
                .contains("spreadsheet");

        staff.hire("1,23457E+11", "Osoba", "Druga");
        staff.hire("04 A3 B4 F6", "Osoba", "Trzecia");
        assertThat(admin.post(TestSite.ERGOFLOW + "/test")
                        .ok()
                        .get("damagedNumbers")
                        .asInt())
                .isEqualTo(1);
        site.sync();
        List<JsonNode> again = site.changes(site.sync());
        assertThat(texts(again, "change")).containsExactlyInAnyOrder("BAD_NUMBER", "CARD_TAKEN");
        assertThat(again.toString()).contains("spreadsheet");
        assertThat(grantedTo("4a3b4f6")).isEqualTo(id);
    }
}
