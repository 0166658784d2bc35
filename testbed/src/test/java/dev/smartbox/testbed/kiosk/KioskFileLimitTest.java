package dev.smartbox.testbed.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.FileSizeLimit;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A limit of zero on the size of files makes each write of a real kiosk process fail, as a full disk does. */
class KioskFileLimitTest {
    @Test
    void aFullDiskStopsNoCardKeepsNoneAliveAndLosesNoEvent() {

        try (Plant plant = new Plant();
                KioskProcess kiosk = KioskProcess.quick(plant.data)) {
            SimulatedEmployee leaver = plant.site.staff.hire();
            plant.site.sync();
            String pin = "pin:" + plant.invite("Visitor 1");
            kiosk.start().awaitStatus(status -> status.get("credentials").asInt() == 3);

            FileSizeLimit.set(kiosk, 0);
            assertThat(kiosk.swipe(plant.employee.number()).toString())
                    .contains("\"granted\":true", "\"journalled\":false");
            assertThat(kiosk.swipe(pin).get("reason").asText()).isEqualTo("KIOSK_FAULT");

            plant.site.staff.switchOff(leaver);
            plant.site.sync();
            Wait.until(
                    "the leaver to be refused",
                    () -> kiosk.swipe(leaver.number()).toString().contains("UNKNOWN_CARD"));
            assertThat(kiosk.swipe(plant.employee.number()).get("granted").asBoolean())
                    .isTrue();
            Wait.until(
                    "the hub to hear of the fault",
                    () -> plant.site
                            .admin()
                            .get("/machines/" + plant.kioskId)
                            .text()
                            .contains("journal cannot be written"));

            ChildProcess menu = kiosk.run("menu", "--data", plant.data.toString());
            List.of("8", "1", "q").forEach(menu::type);
            menu.awaitSuccess(Wait.PATIENCE);
            assertThat(menu.out().text()).contains("the hub knows this kiosk", "cache cannot be written");

            FileSizeLimit.lift(kiosk);
            assertThat(kiosk.swipe(pin).toString()).contains("\"granted\":true").doesNotContain("journalled");
            kiosk.awaitStatus(status -> status.get("pendingEvents").asInt() == 0
                    && status.get("faults").isEmpty());
            assertThat(plant.site.admin().all("/events"))
                    .hasSize(kiosk.process().out().count());
        }
    }
}
