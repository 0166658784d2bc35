package dev.smartbox.testbed.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ScreenMenuTest extends AtTheScreen {
    @Test
    void setUpSaysWhenAFlagWillOverrideIt() {
        kiosk.restartWithReaderFlags();
        browser.open(kiosk.url());
        browser.awaitText("Przyłóż kartę");
        unlockInEnglish();

        browser.click("#open-readers");
        browser.awaitText("in use");
        browser.click("button.row");
        browser.awaitText("It will open nothing");
        cable.hold(Rdm6300Cable.CARD, () -> !browser.findAll(".match").isEmpty());
        browser.click(".match");

        see("the --reader flag will override", "menu-overridden");
    }

    @Test
    void theMenuNeedsItsPinLocksOutAndWorksOffline() {
        browser.click("#menu");
        type("123456\n");
        see("Najpierw ustaw PIN serwisowy", "menu-no-pin");

        plant.setMaintenancePin();
        kiosk.sync();
        plant.network.cut();
        for (int i = 0; i < 4; i++) {
            type("111111\n");
            browser.awaitText("Błędny PIN.");
        }
        type("111111\n");
        browser.awaitText("Klawiatura zablokowana");

        kiosk.pass(Duration.ofMinutes(1));
        type(Plant.MAINTENANCE_PIN + "\n");
        see("Test połączenia", "menu");
        visit("status", "offline: ");
        visit("check", "połączenie zostało przerwane");
        browser.click("#open-enroll");
        browser.fill("#hub", plant.site.admin().url().toString());
        browser.fill("#code", "ZLY-KOD\n");
        see("Kod rejestracji jest błędny", "menu-wrong-code");
        browser.click("#back");

        browser.click("#open-time");
        type("202602301000\n");
        see("Nie ma takiej daty lub godziny", "menu-wrong-time");
        browser.click("#back");
        browser.click("#open-time");
        type("202601051430");
        see("2026-01-05 14:30", "menu-time-pad");
        type("\n");
        browser.click("#set-time");
        see("Czas potwierdzony", "menu-time");
        assertThat(kiosk.status().time()).isBetween("2026-01-05T13:30:00Z", "2026-01-05T13:40:00Z");

        plant.network.restore();
        plant.awaitAudit("menu.wrong-pin", "menu.open", "clock.confirm");
    }

    @Test
    void aTechnicianFindsTheReadersFormatAndTriesTheRest() {
        plant.hireHolderOfSecondCard();
        unlockInEnglish();

        browser.click("#open-readers");
        see("in use", "menu-ports");
        browser.click("button.row");
        see("It will open nothing", "menu-swipe");
        cable.hold(Rdm6300Cable.CARD, () -> !browser.findAll(".match").isEmpty());
        browser.screenshot("kiosk-menu-formats");
        assertThat(browser.textOf(".match")).contains("dec32", "40856634", "Pracownik Testowy 17");
        browser.click(".match");
        see("Saved.", "menu-saved");
        assertThat(browser.textOf("main")).doesNotContain("--reader");
        browser.click("#back");
        browser.click("#open-events");
        browser.awaitText("There are no events.");
        browser.click("#back");

        cable.hold(
                Rdm6300Cable.SECOND_CARD,
                () -> !browser.findAll("#result.granted").isEmpty());
        dismissResult();
        visit("events", "Granted");
        visit("sync", "The cache is up to date.");
        visit("rebuild", "people: 2");
        browser.click("#open-outputs");
        browser.click("#test-RELAY");
        see("Relay: no pin", "menu-outputs");
        browser.click("#back");

        browser.click("#open-enroll");
        touch("x");
        browser.click("#send");
        see("Cannot enroll", "menu-enroll");
        browser.fill("#code", plant.newCode() + "\n");
        browser.awaitText("The kiosk is enrolled.");
        plant.awaitAudit("reader.save", "cache.rebuild", "enrollment.renew");
    }

    private void unlockInEnglish() {
        plant.setMaintenancePin();
        kiosk.sync();
        browser.click("#language");
        browser.click("#menu");
        type(Plant.MAINTENANCE_PIN);
        browser.click("#key-Enter");
    }

    private void visit(String tile, String text) {
        browser.click("#open-" + tile);
        see(text, "menu-" + tile);
        browser.click("#back");
    }
}
