package dev.smartbox.hub.sources.lists;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.rig.Wait;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Periods, and lists that wait. */
class ListTimesTest extends OnLists {
    private static final String OTHER = "Osoba Stała;640009;9";

    @Test
    void theNextPeriodFollowsWithoutABreak() {
        list.upload("Davit Testadze;660001;5;D-20;D+10", OTHER);

        assertHas(list.upload("Davit Testadze;660001;5;D+11;D+40;Noc", OTHER), "{'updated': 1, 'takesEffectAt': null}");

        assertThat(kiosk.holder("660001").orElseThrow().validUntil()).isEqualTo(list.startOf(41));
        assertThat(groupsFor("660001")).isEmpty();
        list.goTo(11);
        Wait.until("the next period's group", () -> groupsFor("660001").equals(List.of("Noc")));
        list.goTo(41);
        awaitName("660001", "");
    }

    @Test
    void aListOfOnlyFutureRowsWaitsAndStopsNobodyUntilThen() {
        list.upload("Iwan Próbny;8100002;1;;D+2", "Davit Testadze;660001;5;D-20;D+2", OTHER);

        JsonNode reply = list.upload("Wasyl Testowy;8100002;2;D+3", "Davit Testadze;660001;5;D+3;D+40");

        assertHas(
                reply,
                "{'added': 1, 'updated': 1, 'removed': 2, 'problems': [], 'takesEffectAt': '" + list.startOf(3) + "'}");
        assertThat(List.of(nameFor("8100002"), nameFor("660001"), nameFor("640009")))
                .containsExactly("Iwan Próbny", "Davit Testadze", "Osoba Stała");
        assertHas(admin.get(list.path + "/waiting").ok(), "{'rows': 2, 'removed': 2}");

        list.goTo(3);
        awaitName("8100002", "Wasyl Testowy");
        awaitName("660001", "Davit Testadze");
        assertThat(nameFor("640009")).isEmpty();
        Wait.until(
                "nothing waits", () -> site.admin().get(list.path + "/waiting").status() == 404);
    }

    @Test
    void aCardThatIsGivenFromAFutureStartStaysWithItsHolderUntilThen() {
        list.upload("Iwan Próbny;8100002;1;;D+2", "Osoba Bez Numeru;8100003", OTHER);

        JsonNode reply = list.upload(
                "Iwan Próbny;8100002;1;;D+2", "Wasyl Testowy;8100002;2;D+3", "Ktoś Następny;8100003;;D+3", OTHER);

        assertHas(reply, "{'removed': 0, 'problems': []}");
        assertThat(List.of(nameFor("8100002"), nameFor("8100003"))).containsExactly("Iwan Próbny", "Osoba Bez Numeru");
        assertThat(kiosk.holder("8100003").orElseThrow().validUntil()).isEqualTo(list.startOf(3));
        list.goTo(3);
        awaitName("8100002", "Wasyl Testowy");
        awaitName("8100003", "Ktoś Następny");
    }

    @Test
    void aNewStartWithNoEndRemovesTheOldEndOfSomeoneHiredAgain() {
        list.upload("Osoba Pierwsza;640001;1;;31.12.2025");

        assertHas(list.upload("Osoba Pierwsza;640001;1;D-1"), "{'updated': 1, 'problems': []}");

        assertThat(kiosk.holder("640001").orElseThrow().validUntil()).isNull();
    }

    @Test
    void whatANewerUploadTakesAwayDoesNotComeBackWithTheWaitingOne() {
        String[] rows = {"Osoba Pierwsza;640001;1", "Osoba Druga;640002;2", OTHER};
        list.upload(rows);
        list.send("?at=" + list.startOf(3), rows[0], rows[1], OTHER, "Osoba Nowa;640004;4", "Osoba Odwołana;640005;5")
                .ok();

        list.upload("Osoba Druga;640003;2", OTHER, "Osoba Odwołana;640005;5;;;;nie");
        list.goTo(3);

        awaitName("640004", "Osoba Nowa");
        assertThat(texts(site.admin().all(list.path + "/sync-history"), "trigger"))
                .startsWith("WAITING_UPLOAD");
        assertThat(kiosk.users())
                .extracting(FeedUser::name)
                .containsExactlyInAnyOrder("Osoba Druga", "Osoba Stała", "Osoba Nowa");
        assertThat(List.of(nameFor("640002"), nameFor("640003"))).containsExactly("", "Osoba Druga");
    }

    @Test
    void aWaitingUploadIsReplacedByTheNextAndCanBeCancelled() {
        list.send("?at=" + list.startOf(3), OTHER).ok();
        list.send("?at=" + list.startOf(4), OTHER, "Osoba Nowa;640004;4").ok();
        assertHas(admin.get(list.path + "/waiting").ok(), "{'rows': 2, 'takesEffectAt': '" + list.startOf(4) + "'}");

        admin.delete(list.path + "/waiting").ok();

        assertThat(admin.get(list.path + "/waiting").status()).isEqualTo(404);
        assertHas(list.send("?at=jutro", OTHER).json(), "{'error': 'bad_at'}");
        assertHas(list.send("?at=" + list.startOf(400), OTHER).json(), "{'error': 'too_far_ahead'}");
    }

    @Test
    void aRefusalAfterTheRecordsEndSaysSo() {
        list.upload("Osoba Pierwsza;640001;1;;D-1");

        kiosk.swipe("640001");

        assertHas(admin.all("/events").getFirst(), "{'cause': 'EXPIRED'}");
    }
}
