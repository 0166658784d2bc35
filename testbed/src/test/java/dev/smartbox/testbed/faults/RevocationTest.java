package dev.smartbox.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.server.Backups;
import dev.smartbox.hub.server.Hub;
import dev.smartbox.hub.server.HubListener;
import dev.smartbox.hub.server.HubSettings;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.JournalUploader;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.rig.Loopback;
import io.helidon.webserver.WebServer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who can make a kiosk forget its cache, over real HTTP. */
class RevocationTest extends WithOneKiosk {
    private final int port = site.hub().address().getPort();

    private record Impostor(int status, String body) {}

    @Test
    void itsOwnHubCanRevokeAKiosk() {
        site.admin().delete("/machines/" + kiosk.id).ok();

        kiosk.kiosk().feed().syncOnce();
        kiosk.reboot(Instant.EPOCH);

        assertThat(kiosk.kiosk().swipe(employee.number()).reason()).isEqualTo(Reason.KIOSK_REVOKED);
        assertThat(kiosk.kiosk().services().cache().state().live().users()).isZero();
    }

    @Test
    void aProxyOrACaptivePortalCannotRevokeAKiosk() {
        List<Impostor> impostors = List.of(
                new Impostor(401, "<h1>Authorization Required</h1>"),
                new Impostor(403, "{\"error\":\"revoked\",\"message\":\"No.\"}"),
                new Impostor(410, "<h1>Gone</h1>"),
                new Impostor(410, "{\"error\":\"revoked\",\"message\":\"No.\"}"),
                new Impostor(302, ""),
                new Impostor(200, "<html><form>Sign in to the guest network</form></html>"),
                new Impostor(200, "{}"),
                new Impostor(200, "null"),
                new Impostor(204, ""));
        AtomicReference<Impostor> present = new AtomicReference<>();
        Set<Impostor> asked = ConcurrentHashMap.newKeySet();

        site.restart(() -> {
            WebServer server = WebServer.builder()
                    .host(Loopback.HOST)
                    .port(port)
                    .routing(routes -> routes.any((request, response) -> {
                        asked.add(present.get());
                        response.status(present.get().status())
                                .header("Location", "/portal")
                                .send(present.get().body());
                    }))
                    .build()
                    .start();
            try {
                for (Impostor impostor : impostors) {
                    present.set(impostor);
                    assertNothingIsForgotten();
                }
            } finally {
                server.stop();
            }
        });

        assertThat(asked).containsAll(impostors);
        kiosk.settle();
        assertThat(kiosk.eventsOn(site.admin())).hasSize(impostors.size());
    }

    @Test
    void anotherSitesHubCannotRevokeAKioskEvenWithTheSameToken(@TempDir Path other) {
        // A new site, and then a copy of this one under another id, in which the kiosk is revoked.
        Path file = site.data.resolve("backup.zip");
        HubSettings settings = HubSettings.of(other, Map.of("SMARTBOX_BCRYPT_COST", "4"));
        Backups.take(site.settings(), file);

        site.restart(() -> {
            assertNothingIsForgottenAt(settings, "401");
            Backups.restore(settings, file, Instant.now());
            change(settings, "UPDATE site SET site_id = 'another'");
            assertNothingIsForgottenAt(settings, "another site");
            change(settings, "UPDATE machine_tokens SET ended = TRUE");
            assertNothingIsForgottenAt(settings, "another site");
        });

        kiosk.settle();
        assertThat(kiosk.eventsOn(site.admin())).hasSize(3);
    }

    private static void change(HubSettings hub, String statement) {
        try (Database database = Database.open(hub.database())) {
            database.change(tx -> tx.update(statement));
        }
    }

    private void assertNothingIsForgottenAt(HubSettings settings, String because) {
        try (Hub stranger = Hub.start(settings, HubListener.loopback(port), site.clock, password -> {})) {
            assertThat(stranger.address()).isEqualTo(site.hub().address());
            assertNothingIsForgotten();
            assertThat(kiosk.kiosk().status().offlineBecause()).asString().contains(because);
        }
    }

    private void assertNothingIsForgotten() {
        long waiting = kiosk.kiosk().status().pendingEvents();

        assertThat(kiosk.kiosk().feed().syncOnce()).isEqualTo(FeedFetcher.Result.OFFLINE);
        assertThat(kiosk.kiosk().uploads().uploadOnce()).isEqualTo(JournalUploader.Result.OFFLINE);

        assertThat(kiosk.admits(employee)).isTrue();
        assertThat(kiosk.kiosk().status().pendingEvents()).isEqualTo(waiting + 1);
    }
}
