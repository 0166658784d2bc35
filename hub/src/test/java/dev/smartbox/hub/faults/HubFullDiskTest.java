package dev.smartbox.hub.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.FileSizeLimit;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.Wait;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A hub on H2 whose disk fills up, and later has room again. A limit on the size of its files stands in for the disk. */
class HubFullDiskTest {
    @Test
    void theHubRefusesChangesAndThenRecoversWithAllThatItAcknowledged(@TempDir Path data) {
        try (HubProcess hub = HubProcess.quick(data).start()) {
            HubClient admin = hub.admin();
            admin.addKiosk("Before");

            FileSizeLimit.set(hub, 4096);
            HttpReply refused = admin.post("/machines", Map.of("name", "Refused"));

            assertThat(refused.status()).isEqualTo(503);
            assertThat(admin.get("/health/ready").status()).isEqualTo(503);
            Wait.until("the log said why", () -> hub.process().err().text().contains("check its disk"));

            FileSizeLimit.lift(hub);
            Wait.until("the hub was ready", () -> admin.get("/health/ready").status() == 200);
            admin.addKiosk("After");
            hub.kill();

            assertThat(hub.start().admin().all("/machines"))
                    .map(kiosk -> kiosk.get("name").asText())
                    .containsExactlyInAnyOrder("Before", "After");
        }
    }
}
