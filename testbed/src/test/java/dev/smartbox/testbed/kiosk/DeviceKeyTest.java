package dev.smartbox.testbed.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.hub.fixtures.Browser;
import dev.smartbox.hub.fixtures.BrowserExtension;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.DeviceKeys;
import dev.smartbox.kiosk.store.FolderLocked;
import dev.smartbox.protocol.wire.Protection;
import dev.smartbox.protocol.wire.Sha256;
import dev.smartbox.rig.KioskProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The shipped script, with real {@code systemd-creds}, software TPMs and a stand-in for the Pi's firmware. */
class DeviceKeyTest {
    private static final String SERIAL = "10000000ad5e94c1";

    @RegisterExtension
    static final BrowserExtension BROWSER = new BrowserExtension();

    @TempDir
    Path folder;

    private Path data;
    private Board board;

    @BeforeEach
    void makeBoard() throws IOException {
        data = folder.resolve("data");
        board = new Board(folder.resolve("board"));
    }

    @AfterEach
    void switchOff() throws IOException {
        board.close();
    }

    @Test
    void aCardOpensOnlyUnderItsOwnTpmAndTheKioskStartsWhenThatIsBack() throws IOException {
        try (Plant plant = new Plant();
                SoftwareTpm own = new SoftwareTpm(folder.resolve("a"));
                SoftwareTpm other = new SoftwareTpm(folder.resolve("b"));
                KioskProcess kiosk =
                        KioskProcess.quick(plant.data).with("SMARTBOX_DEVICE_KEY_SOCKET", board.socket.toString())) {
            board.fit(own);
            kiosk.start()
                    .awaitStatus(status -> status.get("users").asInt() == 1
                            && status.get("protection").asText().equals("TPM"));
            kiosk.process().err().awaitContaining("All files are sealed");
            plant.network.cut();
            assertThat(kiosk.swipe(plant.employee.number()).get("granted").asBoolean())
                    .isTrue();
            kiosk.stop();

            Map<String, String> before = contentsOf(plant.data);
            Files.createDirectory(data);
            for (String name : before.keySet()) {
                Files.copy(plant.data.resolve(name), data.resolve(name));
            }
            assertThat(start()).isEqualTo(Protection.TPM);
            board.fit(null);
            board.setSerialNumber(SERIAL);
            assertLocked(board.keys(), "another computer");
            assertLocked(new DeviceKeys(null, null), "another computer");
            board.fit(other);
            assertLocked(board.keys(), "another computer");

            kiosk.start();
            Browser browser = BROWSER.browser();
            browser.useKioskDisplay();
            browser.open(kiosk.url());
            browser.awaitText("Zaszyfrowano je na innym komputerze");
            browser.awaitText("starts by itself when its key is back");
            browser.screenshot("kiosk-locked");
            assertThat(kiosk.status().get("protection").asText()).isEqualTo("TPM");
            assertThat(contentsOf(plant.data)).isEqualTo(before);

            board.fit(own);
            browser.awaitText("Przyłóż kartę");
            assertThat(kiosk.status().get("pendingEvents").asInt()).isEqualTo(1);
            assertThat(kiosk.swipe(plant.employee.number()).get("granted").asBoolean())
                    .isTrue();
        }
    }

    @Test
    void eachBetterSourceGivesANewKeyAndNoneIsGivenUpAgain() throws IOException {
        board.setSerialNumber("0000000000000000");
        assertThat(start()).isEqualTo(Protection.NONE);

        board.setSerialNumber(SERIAL);
        board.setOneTimeKey("00".repeat(32));
        assertRaisedTo(Protection.BOARD_ID);
        assertThat(Files.readString(data.resolve("data-key"))).doesNotContain(SERIAL);
        board.setSerialNumber("10000000ad5e94c2");
        assertLocked(board.keys(), "another computer");
        board.setSerialNumber(SERIAL);

        board.setOneTimeKey("5a".repeat(32));
        assertRaisedTo(Protection.BOARD_KEY);
        board.setOneTimeKey("5b".repeat(32));
        assertLocked(board.keys(), "another computer");
        board.setOneTimeKey("");
        assertLocked(board.keys(), "own key cannot be used");
        board.setOneTimeKey("5a".repeat(32));

        try (SoftwareTpm tpm = new SoftwareTpm(folder.resolve("a"))) {
            board.fit(tpm);
            assertRaisedTo(Protection.TPM);
        }
        board.fitDeadTpm();
        assertLocked(board.keys(), "The TPM gave no key");
        assertThat(board.firmwareCalls().lines()).isNotEmpty().allMatch(call -> call.startsWith("hmac "));
    }

    @Test
    void powerCutsDoNotLockTheTpm() throws IOException {
        for (int cut = 0; cut < 5; cut++) {
            try (SoftwareTpm tpm = new SoftwareTpm(folder.resolve("a"))) {
                board.fit(tpm);
                assertThat(start()).as("after %d cuts", cut).isEqualTo(Protection.TPM);
                tpm.cutPower();
            }
        }
    }

    @Test
    void aNewKioskWithADeadTpmTakesTheNextSourceAndSaysWhy() throws IOException {
        board.fitDeadTpm();
        board.setOneTimeKey("5a".repeat(32));
        try (DataFolder opened = DataFolder.claim(data, board.keys())) {
            assertThat(opened.protection()).isEqualTo(Protection.BOARD_KEY);
            assertThat(opened.keyRing().fault()).get().asString().contains("The TPM gave no key");
        }
    }

    @Test
    void theScriptAnswersNothingButItsTwoRequests() throws IOException {
        board.setOneTimeKey("5a".repeat(32));
        assertThat(board.answer("open BOARD_KEY abc")).startsWith("key BOARD_KEY ");
        for (String request :
                List.of("", "new", "new TPM", "open NONE abc", "open BOARD_KEY a b", "open BOARD_KEY $x")) {
            assertThat(board.answer(request)).as(request).isEmpty();
        }
    }

    /** Does to the keys what a start does. */
    private Protection start() {
        DeviceKeys device = board.keys();
        try (DataFolder opened = DataFolder.claim(data, device)) {
            opened.keyRing().raise(key -> {});
        }
        try (DataFolder opened = DataFolder.claim(data, device)) {
            opened.markSealed();
            assertThat(opened.keyRing().fault()).isEmpty();
            return opened.protection();
        }
    }

    private void assertRaisedTo(Protection level) {
        String before = keyId();
        assertThat(start()).isEqualTo(level);
        assertThat(keyId()).isNotEqualTo(before);
    }

    private String keyId() {
        try (DataFolder opened = DataFolder.claim(data, board.keys())) {
            return opened.keys().current().id();
        }
    }

    private void assertLocked(DeviceKeys device, String because) throws IOException {
        Map<String, String> before = contentsOf(data);
        try (DataFolder opened = DataFolder.claim(data, device)) {
            assertThatThrownBy(opened::keys).isInstanceOf(FolderLocked.class).hasMessageContaining(because);
        }
        assertThat(contentsOf(data)).isEqualTo(before);
    }

    private static Map<String, String> contentsOf(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(
                        file.getFileName().toString(), Sha256.hex(HexFormat.of().formatHex(Files.readAllBytes(file))));
            }
        }
        return contents;
    }
}
