package dev.smartbox.testbed.kiosk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.site.Tokens;
import dev.smartbox.hub.fixtures.AskingKiosk;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.kiosk.KioskWiring;
import dev.smartbox.kiosk.link.DataKeySender;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.link.HubLink;
import dev.smartbox.kiosk.settings.ClearMembership;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.kiosk.store.DeviceKeys;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.protocol.wire.Sha256;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.NetworkLink;
import dev.smartbox.rig.Wait;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A kiosk's folder under another device key, as when its SD card moves to a new board. */
class NewBoardTest {
    private static final String KEY_FILE = "SMARTBOX_DEVICE_KEY_FILE";
    private static final String CARD = "40856634";

    @TempDir
    Path folder;

    @Test
    void itsFilesStayUntouchedUntilItIsAcceptedAsTheSameKioskAndThenAllItsEventsArrive() throws IOException {
        Path oldBoard = Files.writeString(folder.resolve("old-board"), Tokens.random());
        Path newBoard = Files.writeString(folder.resolve("new-board"), Tokens.random());
        try (TestSite site = new TestSite(Map.of());
                NetworkLink network = NetworkLink.to(site.admin().url());
                KioskProcess kiosk = KioskProcess.quick(folder.resolve("kiosk"))) {
            HubClient admin = site.admin();
            JsonNode person =
                    admin.post("/users", Map.of("name", "Pracownik Testowy 17")).ok();
            admin.post("/users/" + person.get("id").asText() + "/credentials", Map.of("cardNumber", CARD))
                    .ok();
            HubClient.NewKiosk gate = admin.addKiosk("Brama");
            String oldToken = enroll(kiosk.data(), oldBoard, network.url(), gate.enrollmentCode());
            kiosk.with(KEY_FILE, oldBoard.toString()).start();
            kiosk.process().err().awaitContaining("The hub now has a copy of the data key");
            kiosk.awaitStatus(status -> status.path("credentials").asInt() == 1);
            Wait.until(
                    "the kiosk reported its protection",
                    () -> admin.get("/machines/" + gate.id())
                            .ok()
                            .path("protection")
                            .asText()
                            .equals("EXTERNAL"));
            String oldSigningKey = signingKey(kiosk);

            network.cut();
            kiosk.swipeAll(List.of(CARD, CARD, "1234567"));
            kiosk.kill();
            Map<Path, String> before = contents(kiosk.data());

            network.restore();
            kiosk.with(KEY_FILE, newBoard.toString()).start();
            String code = kiosk.awaitStatus(status -> status.hasNonNull("joinCode") && !status.hasNonNull("problem"))
                    .get("joinCode")
                    .asText();
            assertThat(admin.post("/join-requests/accept", Map.of("codes", List.of(code)))
                            .status())
                    .isEqualTo(409);
            assertThat(contents(kiosk.data())).isEqualTo(before);
            assertThat(admin.all("/events")).isEmpty();

            String request = admin.all("/join-requests").getFirst().get("id").asText();
            admin.post("/join-requests/" + request + "/accept", Map.of("code", code, "sameKiosk", true))
                    .ok();

            kiosk.awaitStatus(status -> status.path("online").asBoolean()
                    && status.get("pendingEvents").asInt() == 0);
            assertThat(admin.all("/events"))
                    .hasSize(3)
                    .allMatch(event -> event.get("machineId").asText().equals(gate.id()));
            assertThat(kiosk.swipe(CARD).get("granted").asBoolean()).isTrue();
            assertThat(signingKey(kiosk)).isNotEqualTo(oldSigningKey);
            assertThat(admin.withToken(oldToken)
                            .get("/machines/me/sync?protocol=2")
                            .status())
                    .isEqualTo(410);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBoardMayBreakRightAfterItHandsOverANewKey(boolean replyIsLost) throws IOException {
        Path data = folder.resolve("kiosk");
        try (TestSite site = new TestSite(Map.of());
                NetworkLink network = NetworkLink.to(site.admin().url())) {
            HubClient admin = site.admin();
            enroll(data, null, network.url(), admin.addKiosk("Brama").enrollmentCode());
            try (KioskWiring kiosk =
                    KioskWiring.open(data, LocalSettings.DEFAULT, SystemClocks.real(), HttpLink::new)) {
                kiosk.uploads().uploadAll();
            }

            network.loseReplies(request -> replyIsLost);
            Path board = Files.writeString(folder.resolve("board"), Tokens.random());
            try (DataFolder card = DataFolder.claim(data, new DeviceKeys(board, null));
                    HubLink link = new HttpLink(new MembershipFile(card).read(), start -> List.of())) {
                assertThat(card.keyRing().raise(keys -> DataKeySender.sendNew(keys, link)))
                        .isEqualTo(!replyIsLost);
            }

            DataKey needed;
            try (DataFolder card = DataFolder.claim(data, new DeviceKeys(board, null))) {
                needed = card.keys().current();
            }
            ClearMembership known = MembershipFile.clearPartIn(data).orElseThrow();
            AskingKiosk moved = AskingKiosk.locked(known.siteId(), known.kioskId(), "new", List.of(needed.id()));
            moved.ask(admin).ok();
            admin.post(
                            "/join-requests/" + admin.ids("/join-requests").getFirst() + "/accept",
                            Map.of("code", moved.code(), "sameKiosk", true))
                    .ok();

            assertThat(moved.ask(admin).ok().at("/dataKey/secret").asText())
                    .isEqualTo(HexFormat.of().formatHex(needed.secret()));
        }
    }

    /** Gives the token. */
    private static String enroll(Path data, Path deviceKey, URI hub, String code) {
        try (DataFolder card = DataFolder.claim(data, new DeviceKeys(deviceKey, null))) {
            Membership membership =
                    HttpLink.enroll(new HubAddress(hub.toString(), null, false), code, start -> List.of());
            new MembershipFile(card).write(membership);
            return membership.token();
        }
    }

    private static String signingKey(KioskProcess kiosk) {
        return new HubClient(kiosk.url())
                .get("/oauth/keys")
                .ok()
                .at("/keys/0/kid")
                .asText();
    }

    private static Map<Path, String> contents(Path data) throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Sha256.hex(Files.readString(file, ISO_8859_1)));
            }
        }
        return contents;
    }
}
