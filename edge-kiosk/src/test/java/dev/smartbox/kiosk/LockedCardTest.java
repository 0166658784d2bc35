package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.kiosk.store.DeviceKeys;
import dev.smartbox.kiosk.store.FolderLocked;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.protocol.wire.DataKeyCopy;
import dev.smartbox.protocol.wire.JoinCall;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An SD card with one waiting event has just made a new data key. It then moves to another board. */
class LockedCardTest {
    @TempDir
    Path data;

    private FakeHubServer hub;
    private DeviceKeys oldBoard;
    private DeviceKeys newBoard;
    private DataKey formerKey;

    @BeforeEach
    void raiseTheProtection(@TempDir Path boards) throws IOException {
        oldBoard = new DeviceKeys(Files.writeString(boards.resolve("old"), "the key of the old board"), null);
        newBoard = new DeviceKeys(Files.writeString(boards.resolve("new"), "the key of the new board"), null);
        hub = new FakeHubServer(null);
        try (KioskWiring kiosk =
                FakeHubServer.kioskOf(new HubAddress(hub.url("127.0.0.1"), null, false), data, SystemClocks.real())) {
            kiosk.swipe("1001");
        }
        try (DataFolder folder = DataFolder.claim(data, oldBoard)) {
            formerKey = folder.keys().current();
            assertThat(folder.keyRing().raise(key -> {})).isTrue();
        }
    }

    @AfterEach
    void stopHub() {
        hub.close();
    }

    @Test
    void beforeAnyFileHasPassedTheFormerKeyOpensIt() throws InterruptedException {
        assertThat(eventsAfterAcceptanceWith(formerKey)).isOne();
    }

    @Test
    void halfWayTheNewKeyOpensItAndTheFormerOneIsNotTaken() throws InterruptedException {
        DataKey newKey;
        try (DataFolder folder = DataFolder.claim(data, oldBoard)) {
            new MembershipFile(folder).read();
            newKey = folder.keys().current();
        }
        try (WaitingKiosk kiosk = acceptedWith(formerKey)) {
            await().untilAsserted(() ->
                    assertThat(kiosk.status().problem()).asString().contains("does not open this SD card"));
        }
        assertThat(eventsAfterAcceptanceWith(newKey)).isOne();
    }

    @Test
    void acceptedWithNoKeyItStartsEmptyAndKeepsItsFilesAside() throws InterruptedException {
        assertThat(eventsAfterAcceptanceWith(null)).isZero();
        assertThat(data.resolve("locked-1/journal.mv.db")).exists();
    }

    private long eventsAfterAcceptanceWith(@Nullable DataKey key) throws InterruptedException {
        try (WaitingKiosk kiosk = acceptedWith(key)) {
            kiosk.awaitEnrollment();
        }
        try (KioskWiring kiosk =
                KioskWiring.open(data, newBoard, LocalSettings.DEFAULT, SystemClocks.real(), HttpLink::new)) {
            assertThat(kiosk.services().connection().membership().token()).hasSize(64);
            return kiosk.status().pendingEvents();
        }
    }

    private WaitingKiosk acceptedWith(@Nullable DataKey key) throws InterruptedException {
        DataKeyCopy copy =
                key == null ? null : new DataKeyCopy(key.id(), HexFormat.of().formatHex(key.secret()));
        hub.answerAt("/machines/join", new JoinCall.Answer(FakeHub.SITE, FakeHub.KIOSK_ID, copy));
        FolderLocked lock;
        try (DataFolder folder = DataFolder.claim(data, newBoard)) {
            lock = folder.keyRing().lock().orElseThrow();
        }
        WaitingKiosk kiosk =
                new WaitingKiosk(data, newBoard, lock, null, LocalSettings.DEFAULT.withPort(0), SystemClocks.real());
        kiosk.start();
        return kiosk;
    }
}
