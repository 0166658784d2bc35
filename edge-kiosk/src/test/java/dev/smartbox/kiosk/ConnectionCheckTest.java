package dev.smartbox.kiosk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.maintenance.ConnectionCheck.Finding;
import dev.smartbox.kiosk.maintenance.ConnectionCheck.Step;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Problem;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Only the hub's reply to the check decides the token step. */
class ConnectionCheckTest {
    private static final Finding KNOWN = new Finding(Step.TOKEN, true, Message.of("check.token-known"));
    private static final Finding REVOKED = new Finding(Step.TOKEN, false, Message.of("link.revoked"));

    private FakeHubServer hub;
    private KioskWiring kiosk;

    @BeforeEach
    void open(@TempDir Path data) throws IOException {
        hub = new FakeHubServer(null);
        kiosk = FakeHubServer.kioskOf(new HubAddress(hub.url("127.0.0.1"), null, false), data, SystemClocks.real());
    }

    @AfterEach
    void close() {
        kiosk.close();
        hub.close();
    }

    @Test
    void aGoodTokenPassesThoughTheCacheChangesMeanwhile() {
        hub.beforeEachReply = kiosk.feed()::askForRebuild;

        assertThat(lastStep()).isEqualTo(KNOWN);
    }

    @Test
    void theCheckWritesNothingToTheCache() {
        assertThat(lastStep()).isEqualTo(KNOWN);

        assertThat(kiosk.status().cacheVersion()).isZero();
    }

    @Test
    void aRevokedKioskFailsUntilItIsEnrolledAgain() {
        hub.answer(
                410,
                Json.write(new Problem("revoked", "Revoked.", FakeHub.SITE)).getBytes(UTF_8));
        assertThat(lastStep()).isEqualTo(REVOKED);

        hub.answer(200, FakeHubServer.page());
        assertThat(lastStep()).isEqualTo(REVOKED);
    }

    private Finding lastStep() {
        return kiosk.maintenance().checkConnection().getLast();
    }
}
