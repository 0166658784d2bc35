package dev.smartbox.testbed.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.KioskProcess;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A real kiosk process that alone sees its folder mounted read-only, as after an error of an SD card. */
class ReadOnlyFolderTest {
    private static final String MOUNT = "mount --bind \"$0\" \"$0\" && mount -o remount,bind,ro \"$0\" && exec \"$@\"";

    @Test
    void theKioskStartsDecidesFromItsCacheAndSpendsNoCode() {
        Needs.program("unshare", "util-linux");
        try (Plant plant = new Plant();
                KioskProcess kiosk = KioskProcess.quick(plant.data)) {
            List<String> readOnly = List.of("unshare", "-rm", "sh", "-c", MOUNT, plant.data.toString());
            Needs.that(kiosk.under(readOnly).run("--version").awaitExit() == 0, "The kernel allows no private mount");
            kiosk.under(List.of())
                    .start()
                    .awaitStatus(status -> status.get("online").asBoolean()
                            && status.get("users").asInt() == 1);
            kiosk.kill();
            plant.network.cut();

            kiosk.under(readOnly).start();
            assertThat(kiosk.swipe(plant.employee.number()).toString())
                    .contains("\"granted\":true", "\"journalled\":false");
            assertThat(kiosk.status().get("faults").toString()).contains("read-only");
            kiosk.stop();

            String hub = plant.site.admin().url().toString();
            ChildProcess enroll =
                    kiosk.run("enroll", "--data", plant.data.toString(), "--hub", hub, "--code", plant.newCode());
            assertThat(enroll.awaitExit()).isEqualTo(1);
            assertThat(enroll.err().text()).contains("Cannot write in the data folder");
        }
    }
}
