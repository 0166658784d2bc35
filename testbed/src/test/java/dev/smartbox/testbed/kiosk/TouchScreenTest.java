package dev.smartbox.testbed.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hardware.reader.ReaderSpec;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.rig.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Rectangle;

/** A technician and a visitor who tap, and sometimes tap twice. Most long numbers are typed, which is much quicker. */
class TouchScreenTest extends AtTheScreen {
    private static final ZoneId SITE = ZoneId.of("Europe/Warsaw");

    private Finger finger;

    @BeforeEach
    void raiseAFinger() {
        finger = new Finger(browser);
    }

    @Test
    void aWrongTimeIsQuestionedAndCanBeTakenBack() {
        String pin = plant.invite("Gość Testowy");
        unlock();
        finger.tap("#open-check");
        see("(Europe/Warsaw)", "touch-check");
        finger.tap("#back");
        plant.network.cut();
        kiosk.reboot();
        browser.open(kiosk.url());
        openMenu();

        finger.tap("#open-time");
        finger.tapKeys("0650");
        finger.tap("#key-Enter");
        browser.awaitText("Wpisz rok, miesiąc");
        finger.bounce();
        see("0650-MM-DD", "touch-time-short");
        assertThat(kiosk.status().clockTrusted()).isFalse();

        finger.tap("#back");
        finger.tap("#open-time");
        finger.tap("#key-Enter");
        see("Porównaj go z zegarkiem", "touch-time-stale");
        finger.tap("#cancel");

        ZonedDateTime now = kiosk.status().time().atZone(SITE);
        for (ZonedDateTime wrong : List.of(now.withYear(2062), now.minusDays(365))) {
            typeTime(wrong);
            see(wrong.isAfter(now) ? "dni później" : "365 dni wcześniej", "touch-time-question");
            assertThat(browser.textOf("#question")).contains(Integer.toString(wrong.getYear()));
            finger.tap("#cancel");
            assertThat(browser.textOf("#typed")).startsWith(wrong.toLocalDate().toString());
            finger.tap("#back");
            finger.tap("#open-time");
        }
        assertThat(kiosk.status().clockTrusted()).isFalse();

        setTime(now.plusMinutes(630), "10 godz.");
        assertThat(kiosk.enterPin(pin).reason()).isEqualTo(Reason.PIN_EXPIRED);
        browser.find("#result");
        dismissResult();
        finger.tap("#back");
        finger.tap("#open-time");
        setTime(now.plusMinutes(1), "wcześniej");
        assertThat(kiosk.enterPin(pin).granted()).isTrue();
    }

    @Test
    void noTapInTheSetUpReplacesOrRemovesAReaderUnasked() {
        List<ReaderSpec> both =
                List.of(ReaderSpec.parse(cable.spec()), ReaderSpec.parse("keyboard:/dev/input/by-id/second-reader"));
        new SettingsFile(plant.data).saveReaders(both);
        kiosk.reboot();
        browser.open(kiosk.url());
        unlock();
        startSetUp();
        cable.hold(Rdm6300Cable.CARD, () -> !browser.findAll(".match").isEmpty());
        browser.screenshot("kiosk-touch-formats");

        finger.tap("button.row:not(.match)");
        see("który nikogo nie znajduje?", "touch-nobody");
        finger.bounce();
        finger.tap("#cancel");
        finger.tap(".match");
        see("second-reader", "touch-other-readers");
        Rectangle remove = browser.find("#only-this").getRect();
        finger.tap("#back");

        // This tap is on a format, exactly where the button that removes the other readers will be.
        browser.driver()
                .executeScript(
                        "document.querySelector('footer').hidden = true;"
                                + "document.querySelector('.match').style.cssText = 'position: fixed; bottom: 1rem; left: 0; width: 100%; height: 4rem'");
        finger.tapAt(remove.x + remove.width / 2, remove.y + remove.height / 2);
        browser.awaitText("second-reader");
        assertThat(finger.over()).isEqualTo("only-this");
        finger.bounce();
        finger.tap("#keep-others");

        see("Zapisano. Właściciel karty: Pracownik Testowy 17", "touch-saved");
        assertThat(new SettingsFile(plant.data).read().readers()).containsExactlyInAnyOrderElementsOf(both);
    }

    @Test
    void aSetUpThatIsLeftOpenShowsNoFurtherCardAndEndsSoon() {
        plant.hireHolderOfSecondCard();
        unlock();
        startSetUp();
        see("Karty teraz nie działają. Jeśli nie dotkniesz ekranu", "touch-swipe");
        cable.hold(Rdm6300Cable.CARD, () -> !browser.findAll(".match").isEmpty());

        kiosk.pass(Duration.ofSeconds(30));
        Set<String> countdown = new HashSet<>();
        cable.hold(Rdm6300Cable.SECOND_CARD, () -> countdown.add(browser.textOf("#banner")) && countdown.size() > 2);
        assertThat(browser.text()).contains("40856634").doesNotContain("40856635", "Testowy 18");

        kiosk.pass(Duration.ofSeconds(30));
        browser.find("#menu");
        browser.awaitText("Przyłóż kartę");
        assertThat(kiosk.status().readerSetup()).isFalse();
    }

    @Test
    void aFormatIsFoundFromTwoCardsAndTheirNumbers() {
        // The last four bytes of the two cards, as two halves of five digits each.
        plant.site.staff.hire("0062327706", "Pracownik", "Testowy 21");
        plant.site.staff.hire("0062327707", "Pracownik", "Testowy 22");
        plant.site.sync();
        unlock();
        startSetUp();
        cable.hold(
                Rdm6300Cable.SECOND_CARD, () -> !browser.findAll("#find-format").isEmpty());
        see("Żaden typowy format", "touch-no-match");

        finger.tap("#find-format");
        finger.tapKeys("623,27708");
        finger.tap("#key-Enter");
        see("Żaden format nie daje takiego numeru", "touch-number");
        finger.tap("#key-Backspace");
        finger.tapKeys("7");
        finger.tap("#key-Enter");
        see("przyłóż kartę innego pracownika", "touch-second-card");
        cable.hold(Rdm6300Cable.CARD, () -> !browser.findAll("#typed").isEmpty());
        type("62327706");
        finger.tap("#key-Enter");
        see("Pracownik Testowy 21", "touch-found");
        finger.tap("#save");

        browser.awaitText("Zapisano.");
        assertThat(new SettingsFile(plant.data).read().readers())
                .singleElement()
                .hasToString(cable.spec() + "&format=id40:9-40:split16x5");
        cable.hold(Rdm6300Cable.SECOND_CARD, () -> browser.text().contains("Testowy 22"));
    }

    @Test
    void aFormatThatFindsNobodyIsNotTheMainChoiceAndItsNumbersCanBeCorrected() {
        plant.hireHolderOfSecondCard();
        kiosk.sync();
        unlock();
        startSetUp();
        cable.hold(Rdm6300Cable.CARD, () -> !browser.findAll("#find-format").isEmpty());
        finger.tap("#find-format");
        // These fit the cards' last two bytes, and are nobody's numbers.
        type("27706\n");
        see("Nikt na liście kart nie ma numeru 27706", "touch-first-nobody");
        cable.hold(Rdm6300Cable.SECOND_CARD, () -> !browser.findAll("#typed").isEmpty());
        type("40856635\n");
        see("żaden nie pasuje do wszystkich", "touch-none-in-common");
        finger.tap("#correct");
        see("pierwsza karta", "touch-correct-first");
        assertThat(browser.find("#typed").getText()).isEqualTo("27706");
        finger.tap("#key-Enter");
        presentTheSecondCardAgain();
        type("27707\n");
        see("ale nikogo nie znajduje", "touch-finds-nobody");
        assertThat(browser.findAll("button.main"))
                .map(button -> button.getDomAttribute("id"))
                .containsExactly("correct");
        finger.tap("#save");
        finger.tap("#cancel");

        finger.tap("#correct");
        for (int digit = 0; digit < 5; digit++) {
            finger.tap("#key-Backspace");
        }
        type("40856634\n");
        presentTheSecondCardAgain();
        type("40856635\n");
        browser.find("#save.main");
    }

    @Test
    void aFailedUploadAndALostReplyAreNamed() {
        unlock();
        plant.network.answerBadGateway(request -> request.endsWith("/machines/me/events"));
        finger.tap("#open-sync");
        see("502", "touch-sync-failed");
        assertThat(browser.findAll("main .good")).isEmpty();
        plant.network.answerBadGateway(request -> false);
        finger.tap("#back");

        finger.tap("#open-enroll");
        finger.tapKeys("abd");
        browser.driver().executeScript("document.getElementById('code').setSelectionRange(2, 2)");
        finger.tap("#key-Backspace");
        finger.tapKeys("xc");
        browser.until(page -> "axcd".equals(browser.find("#code").getDomProperty("value")));

        plant.network.loseReplies(request -> request.endsWith("/machines/enroll"));
        browser.fill("#code", plant.newCode());
        finger.tap("#send");
        see("Kod mógł zostać zużyty; utwórz nowy.", "touch-reply-lost");
        plant.network.loseReplies(request -> false);
        Wait.until("the kiosk was revoked", () -> kiosk.status().revoked());
        finger.tap("#back");
        finger.tap("#back");
        see("trzeba zarejestrować ponownie", "touch-revoked");
        assertThat(browser.text()).contains("Kiosk wyłączony z użycia").doesNotContain("Mam PIN");
        assertThat(browser.find("main .badge").getDomProperty("innerHTML")).doesNotContain("card");

        finger.tap("#menu");
        see("ostatni kod został zużyty", "touch-rejoin");
        browser.fill("#code", plant.newCode());
        finger.tap("#send");
        finger.bounce();
        browser.awaitText("Przyłóż kartę");
        assertThat(kiosk.swipe(plant.employee.number()).granted()).isTrue();
    }

    @Test
    void aKioskThatHasNeverSyncedSaysWhy() throws IOException {
        plant.setMaintenancePin();
        kiosk.close();
        plant.network.cut();
        Files.delete(plant.data.resolve("cache.mv.db"));
        Files.delete(plant.data.resolve("cache.commits"));
        kiosk.start();
        browser.open(kiosk.url());

        finger.tap("#menu");

        see("połączenie zostało przerwane", "touch-never-synced");
        assertThat(browser.text()).contains(plant.network.url().toString()).doesNotContain("ustaw PIN");
    }

    @Test
    void aVisitorKeepsTheGreetingGetsFittingAdviceAndSeesALockedPad() {
        String pin = plant.invite("Gość Testowy");
        String elsewhere = plant.invite(
                "Gość Testowy 2", plant.site.admin().addKiosk("Brama 2").id());
        kiosk.sync();

        finger.tap("#pin");
        finger.tapKeys(pin);
        browser.find("#result.granted");
        finger.bounce();
        assertThat(browser.find("#result.granted").getText()).contains("Gość Testowy");
        finger.tap("#result");

        finger.tap("#pin");
        type(elsewhere);
        see("Zapytaj osobę zapraszającą", "touch-visitor");

        IntStream.range(0, 5).forEach(wrong -> kiosk.enterPin("0"));
        browser.awaitText("Klawiatura zablokowana");
        finger.tap("#result");
        finger.tap("#pin");
        browser.find("#hint.bad");
        see("Klawiatura zablokowana na 1 min", "touch-locked");
        assertThat(browser.find("#key-1").isEnabled()).isFalse();
        kiosk.pass(Duration.ofMinutes(1));
        browser.until(page -> browser.find("#key-1").isEnabled());
    }

    private void unlock() {
        plant.setMaintenancePin();
        kiosk.sync();
        openMenu();
    }

    private void openMenu() {
        finger.tap("#menu");
        type(Plant.MAINTENANCE_PIN);
        finger.tap("#key-Enter");
    }

    /** It presents the first card in between. Otherwise the second would seem to be still on the reader. */
    private void presentTheSecondCardAgain() {
        browser.find("#swipe-now");
        cable.hold(Rdm6300Cable.CARD, () -> browser.text().contains("To ta sama karta"));
        cable.hold(Rdm6300Cable.SECOND_CARD, () -> !browser.findAll("#typed").isEmpty());
    }

    private void startSetUp() {
        finger.tap("#open-readers");
        finger.tap("button.row");
        browser.find("#swipe-now");
    }

    private void typeTime(ZonedDateTime time) {
        type(DateTimeFormatter.ofPattern("uuuuMMddHHmm").format(time));
        finger.tap("#key-Enter");
    }

    private void setTime(ZonedDateTime time, String difference) {
        typeTime(time);
        browser.awaitText(difference);
        finger.tap("#set-time");
        browser.awaitText("Czas potwierdzony");
    }
}
