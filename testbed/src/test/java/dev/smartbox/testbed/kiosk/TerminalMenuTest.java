package dev.smartbox.testbed.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalMenuTest {
    @Test
    void theMenuReachesARunningKiosk() throws IOException {
        try (Plant plant = new Plant();
                Rdm6300Cable cable = new Rdm6300Cable();
                KioskProcess kiosk = KioskProcess.quick(plant.data).start()) {
            plant.hireHolderOfSecondCard();
            kiosk.awaitStatus(status -> status.get("users").asInt() == 2);
            kiosk.swipe(plant.employee.number());

            ChildProcess menu = kiosk.run("menu", "--data", plant.data.toString());
            type(
                    menu,
                    "1",
                    "2",
                    "3",
                    "4",
                    "5",
                    "1",
                    "8",
                    "42",
                    "7",
                    "",
                    plant.newCode(),
                    "9",
                    cable.spec() + "&format=hex");
            menu.out().awaitContaining("Swipe a card");
            cable.hold(Rdm6300Cable.CARD, () -> menu.out().text().contains("<- matches"));
            type(menu, "1", "y", "q");
            menu.awaitSuccess(Wait.PATIENCE);

            assertThat(menu.out().text())
                    .contains(
                            ", online",
                            "stdin, connected",
                            "Synced: version",
                            "The relay has no pin",
                            "Type a number from 1 to 9.",
                            "--reader, which will override that at the next start",
                            "Enrolled at")
                    .containsPattern("granted +Pracownik Testowy 17")
                    .containsPattern("token +ok")
                    .containsPattern("1 +dec32 +40856634 +<- matches Pracownik Testowy 17")
                    .containsPattern("hex +1026f6c3a\n");
            assertThat(kiosk.process().out().count())
                    .as("decisions, of which the set-up made none")
                    .isEqualTo(1);
            assertThat(Files.readString(plant.data.resolve("kiosk.toml")))
                    .contains("\"" + cable.spec() + "\"", "# The card readers.");

            cable.hold(Rdm6300Cable.SECOND_CARD, () -> kiosk.process().out().count() > 1);
            assertThat(kiosk.process().out().awaitAt(1)).contains("Testowy 18");
            plant.awaitAudit(
                    "sync.now", "cache.rebuild", "output.test", "connection.check", "enrollment.renew", "reader.save");

            kiosk.stop();
            assertThat(kiosk.process().err().text()).doesNotContain("WARNING", "SEVERE", "40856634");
            assertThat(plant.data.resolve("menu.sock")).doesNotExist();
        }
    }

    @Test
    void theMenuOpensAKioskThatWasKilledAndKeepsItsWaitingEvents() {
        try (Plant plant = new Plant();
                KioskProcess kiosk = KioskProcess.quick(plant.data).start()) {
            kiosk.awaitStatus(status -> status.get("users").asInt() == 1);
            plant.network.cut();
            kiosk.swipe(plant.employee.number());
            kiosk.kill();

            ChildProcess menu = kiosk.run("menu", "--data", plant.data.toString());
            type(
                    menu,
                    "1",
                    "8",
                    "6",
                    "2026-02-30 10:00",
                    "6",
                    "y",
                    "7",
                    plant.site.admin().url().toString(),
                    "WRONG");
            type(menu, "7", plant.site.admin().url().toString(), plant.newCode());
            menu.endInput();
            menu.awaitSuccess(Wait.PATIENCE);

            assertThat(menu.out().text())
                    .contains(
                            "The kiosk is not running",
                            "1 event",
                            "FAILED",
                            "There is no such date",
                            "Cannot enroll at",
                            "Enrolled at");
            assertThat(plant.site.admin().all("/events")).hasSize(1);
            plant.awaitAudit("clock.confirm");
        }
    }

    @Test
    void aTechnicianInATerminalGetsTheKiosksLanguage() {
        Needs.program("script", "bsdutils");
        try (Plant plant = new Plant();
                LocalKiosk kiosk = new LocalKiosk(plant.data, List.of());
                KioskProcess program = KioskProcess.quick(plant.data)) {
            kiosk.sync();
            List<String> inATerminal =
                    List.of("bash", "-c", "SHELL=bash exec script -qec \"${*@Q}\" /dev/null", "bash");

            ChildProcess menu = program.under(inATerminal).run("menu", "--data", plant.data.toString());
            type(menu, "7", "", "ZLY-KOD", "q");
            menu.awaitSuccess(Wait.PATIENCE);

            assertThat(menu.out().text()).contains("Synchronizuj teraz", "Kod rejestracji jest błędny");
        }
    }

    private static void type(ChildProcess menu, String... lines) {
        Arrays.stream(lines).forEach(menu::type);
    }
}
