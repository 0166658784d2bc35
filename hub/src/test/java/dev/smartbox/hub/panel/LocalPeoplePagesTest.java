package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.AtThePanel;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalPeoplePagesTest extends AtThePanel {
    @Test
    void anAdminImportsAgencyWorkersAndThenChangesTheirGroupDatesAndCards(@TempDir Path folder) throws IOException {
        setCookie("smartbox_language", "pl");
        Path file = Files.writeString(folder.resolve("agencja.csv"), """
                Pracownicy agencji
                Imię;Nazwisko;Karta;Ważne do;Grupy;Uwagi
                Osoba;Próbna 1;8100001;31.12.2099;Agencja
                Osoba;Próbna 2;8100002;31.12.2099;Agencja
                Osoba;Próbna 3;8100003;01/02/2099;Agencja
                """, Charset.forName("windows-1250"));
        open(USERS);
        follow("#import");
        browser.screenshot("import-upload");
        browser.find("#upload-file").sendKeys(file.toString());
        browser.until(page -> (Boolean) page.executeScript("return document.forms.upload.checkValidity()"));
        follow("#upload-submit");
        browser.awaitText("Na razie niczego nie zmieniono");
        assertThat(browser.text()).contains("może oznaczać 2099-02-01 albo 2099-01-02", "Uwagi", "Osoba Próbna 2");
        browser.screenshot("import-preview");

        // The preview goes stale: someone else gives one of the cards away.
        String other = site.admin()
                .post("/users", Map.of("name", "Osoba Inna"))
                .ok()
                .get("id")
                .asText();
        site.admin()
                .post("/users/" + other + "/credentials", Map.of("cardNumber", "8100002"))
                .ok();
        confirm(action("import"));
        assertThat(browser.text()).contains("niczego nie zaimportowano", "Ta karta ma już właściciela: Osoba Inna");
        confirm(action("import"));
        assertThat(browser.text()).contains("Dodano: 1. Zmieniono: 0. Pominięte wiersze: 2.");

        open("/dashboard/system/groups");
        browser.screenshot("local-groups");
        follow("#rows a.opens");
        pick("PEOPLE", "inna");
        follow("#join-submit");
        assertThat(rows()).isEqualTo(2);
        browser.screenshot("local-group");

        open(USERS + "/" + other);
        browser.click("#change-dates summary");
        set("#dates-validFrom", "2099-03-01");
        set("#dates-validUntil", "2099-02-27");
        follow("#dates-submit");
        assertThat(textOf("#dates-problem")).contains("Koniec musi być późniejszy");
        set("#dates-validFrom", "");
        follow("#dates-submit");
        assertThat(textOf("#validity")).isEqualTo("do 27.02.2099");

        browser.click("#new-card summary");
        browser.fill("#add-card-cardNumber", "8100009");
        set("#add-card-validUntil", "2099-01-05T14:00");
        follow("#add-card-submit");
        assertThat(textOf("#cards")).contains("Wypożyczona do 05.01.2099, 14:00");
        browser.click("#new-card summary");
        browser.click("#change-dates summary");
        browser.screenshot("profile-dates");
    }

    /** Typing into a date field depends on the browser's language. */
    private void set(String field, String value) {
        browser.driver().executeScript("arguments[0].value = arguments[1]", browser.find(field), value);
    }
}
