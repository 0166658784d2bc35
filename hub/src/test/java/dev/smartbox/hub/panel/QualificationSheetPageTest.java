package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.AtThePanel;
import dev.smartbox.hub.fixtures.TestList;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.rig.HubClient;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

class QualificationSheetPageTest extends AtThePanel {
    @Test
    void anOldSheetFirstShowsWhoLosesTimeAndNeedsAConfirmation(@TempDir Path folder) throws IOException {
        setCookie("smartbox_language", "pl");
        HubClient admin = site.admin();
        String holders = "/qualifications/"
                + admin.post("/qualifications", Map.of("name", "Wózki widłowe"))
                        .ok()
                        .get("id")
                        .asText() + "/holders";
        admin.post("/users/import", "name;card\nOsoba Pierwsza;8100001\nOsoba Druga;8100002")
                .ok();
        String renewal = "name;card;Wózki widłowe\nOsoba Druga;8100002;";
        admin.post("/qualifications/import", renewal + "2095-06-30").ok();
        Path file = Files.writeString(folder.resolve("bhp.csv"), """
            Imię i nazwisko;Karta;Wózki widłowe
            Osoba Pierwsza;8100001;30.06.2091
            Osoba Trzecia;8100003;30.06.2091
            Osoba Druga;8100002;30.06.2092""", Charset.forName("windows-1250"));

        open(Urls.QUALIFICATIONS);
        follow("#import");
        browser.find("#upload-file").sendKeys(file.toString());
        browser.until(page -> (Boolean) page.executeScript("return document.forms.upload.checkValidity()"));
        browser.screenshot("sheet-upload");
        follow("#upload-submit");
        browser.awaitText("Kto straci czas: Osoba Druga");
        assertThat(textOf("#rows tbody tr")).contains("Osoba Druga", "do 2092-06-30 (było do 2095-06-30)");
        assertThat(browser.text()).contains("Nikt nie ma jednocześnie").doesNotContain("810000");
        browser.screenshot("sheet-preview");

        admin.post("/qualifications/import", renewal + "2096-06-30").ok();
        confirm(action("import"));
        assertThat(browser.text()).contains("niczego nie zaimportowano", "było do 2096-06-30");
        assertThat(admin.all(holders)).hasSize(1);

        confirm(action("import"));
        assertThat(browser.text()).contains("Dodano: 1. Zmieniono: 1. Pominięte wiersze: 1.");
        assertThat(admin.all(holders))
                .extracting(holder -> holder.get("validUntil").asText().substring(0, 4))
                .containsExactly("2091", "2092");

        admin.post("/users/import", "name;card;employee number;groups\nOsoba Druga;8100004;4;Magazyn")
                .ok();
        admin.create("/users", Map.of("name", "Osoba Druga", "email", "osoba.druga@example.test"));
        new TestList(site, "Agencja").upload("Osoba Druga;8100005;A1;;;Lakiernia proszkowa, Nocna zmiana");
        open("/dashboard" + holders.replace("/holders", ""));
        browser.screenshot("qualification-namesakes");
        assertThat(browser.findAll("#choices-PERSON .form-text"))
                .extracting(WebElement::getText)
                .containsExactlyInAnyOrder(
                        "Dodano ręcznie",
                        "Dodano ręcznie",
                        "Dodano ręcznie · numer 4 · grupy: Magazyn",
                        "Agencja · numer A1 · grupy: Lakiernia proszkowa, Nocna zmiana");
    }
}
