package dev.smartbox.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.testbed.kiosk.TestKiosk;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A card's block, and its holder's, come back after a restore whatever else has happened to the card. */
class CardsAfterRestoreTest extends WithRestoredSite {
    @Test
    void aLostCardStaysBlockedIfItsHolderIsBlockedAndUnblockedBeforeTheNotesComeBack() {
        backups.backUp("backup");
        set(cardOf(staff.get(0)), "blocked", true);
        set(cardOf(staff.get(1)), "blocked", true);
        set(cardOf(staff.get(1)), "blocked", false);
        kiosk.settle();
        backups.restore("backup");
        for (SimulatedEmployee holder : staff) {
            Stream.of(true, false).forEach(blocked -> set(site.userPath(holder), "blocked", blocked));
        }

        kiosk.settle();
        assertThat(staff).map(kiosk::admits).containsExactly(false, true, true);

        restoreUnderTheKiosk();
        assertThat(staff).map(kiosk::admits).containsExactly(false, true, true);
    }

    @Test
    void theCardOfSomeoneWhoWasAddedBlockedAndUnblockedSinceTheBackupIsFreeAgain() {
        try (TestKiosk late = new TestKiosk(admin())) {
            backups.backUp("backup");
            String added = add("/users", Map.of("name", "Test Added"));
            add(added + "/credentials", Map.of("cardNumber", "555"));
            set(added, "blocked", true);
            kiosk.settle();
            set(added, "blocked", false);
            late.settle();
            backups.restore("backup");
            kiosk.settle();
            assertThat(get(added).at("/credentials/0/blocked").asBoolean()).isTrue();

            late.settle();

            add(site.userPath(staff.get(0)) + "/credentials", Map.of("cardNumber", "555"));
            late.settle();
            assertThat(late.kiosk().swipe("555").granted()).isTrue();
        }
    }

    @Test
    void theCardOfSomeoneWhoWasHiredAndBlockedSinceTheBackupStaysBlockedAfterASync() {
        backups.backUp("backup");
        SimulatedEmployee hired = site.staff.hire();
        site.sync();
        set(site.userPath(hired), "blocked", true);

        for (int restores = 0; restores < 2; restores++) {
            restoreUnderTheKiosk();
            site.sync();

            kiosk.settle();
            assertThat(kiosk.admits(hired)).isFalse();
            assertThat(site.user(hired).at("/credentials/0/blocked").asBoolean())
                    .isTrue();
        }
    }

    @Test
    void theNumberOfABlockedCardThatWasRemovedIsFree() {
        backups.backUp("backup");
        String card = add(site.userPath(staff.get(0)) + "/credentials", Map.of("cardNumber", "555"));
        set(card, "blocked", true);
        admin().delete(card).ok();

        restoreUnderTheKiosk();

        add(site.userPath(staff.get(1)) + "/credentials", Map.of("cardNumber", "555"));
        kiosk.settle();
        assertThat(kiosk.kiosk().swipe("555").granted()).isTrue();
    }

    @Test
    void aBlockedHoldersCardStaysBlockedIfTheHubSyncsAndUnblocksItBeforeTheNotesComeBack() {
        backups.backUp("backup");
        SimulatedEmployee hired = site.staff.hire();
        site.sync();
        set(site.userPath(hired), "blocked", true);
        kiosk.settle();
        backups.restore("backup");
        site.sync();
        Stream.of(true, false).forEach(blocked -> set(cardOf(hired), "blocked", blocked));
        Stream.of(true, false).forEach(blocked -> set(site.userPath(hired), "blocked", blocked));

        kiosk.settle();

        assertThat(kiosk.admits(hired)).isFalse();
    }

    @Test
    void aLostCardThatPassedOnStaysBlockedIfItsEarlierHolderWasErased() {
        String earlier = site.userPath(staff.get(0));
        backups.backUp("backup");
        set(cardOf(staff.get(0)), "blocked", true);
        site.staff.rename(staff.get(0), "Nowy", "Posiadacz");
        site.sync();
        admin().post(
                        "/identity-questions/answer",
                        Map.of("ids", admin().ids("/identity-questions"), "samePerson", false))
                .ok();
        admin().delete(earlier).ok();

        restoreUnderTheKiosk();
        site.sync();

        kiosk.settle();
        assertThat(admin().get(earlier).status()).isEqualTo(404);
        assertThat(site.user(staff.get(0)).at("/credentials/0/blocked").asBoolean())
                .isTrue();
        assertThat(kiosk.admits(staff.get(0))).isFalse();
    }
}
