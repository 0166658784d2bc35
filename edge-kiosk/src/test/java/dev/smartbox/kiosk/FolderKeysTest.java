package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.kiosk.link.HubFailure;
import dev.smartbox.kiosk.maintenance.KioskStatus;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.kiosk.store.DeviceKeys;
import dev.smartbox.kiosk.store.FolderLocked;
import dev.smartbox.kiosk.store.KeyRing;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.kiosk.update.UpdateSettings;
import dev.smartbox.program.Program;
import dev.smartbox.protocol.wire.Enrollment;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Protection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The life of a folder's keys, with the site's key file. {@code DeviceKeyTest} has the package's service. */
class FolderKeysTest {
    private static final Membership MEMBER =
            new Membership(KioskFixture.NOWHERE, FakeHub.SITE, FakeHub.KIOSK_ID, "secret-token", false);
    private static final Membership RENEWED =
            new Membership(KioskFixture.NOWHERE, FakeHub.SITE, FakeHub.KIOSK_ID, "new-token", false);
    private static final DeviceKeys NO_KEY = new DeviceKeys(null, null);

    @TempDir
    Path folder;

    private final FakeHub hub = new FakeHub(InstantSource.system());
    private Path data;
    private Path keyFile;
    private DeviceKeys site;

    @BeforeEach
    void writeKeyFile() throws IOException {
        data = folder.resolve("data");
        keyFile = Files.writeString(folder.resolve("key"), "the key of the first kiosk");
        site = new DeviceKeys(keyFile, null);
        hub.hire("1001");
    }

    @Test
    void aPlainEnrollmentIsSealedAndALaterPlainOneIsNotTrusted() throws IOException {
        Path file = Files.writeString(Files.createDirectory(data).resolve("enrollment.json"), Json.write(MEMBER));
        try (KioskWiring kiosk = open(site)) {
            assertThat(kiosk.services().connection().membership()).isEqualTo(MEMBER);
            assertThat(kiosk.status().protection()).isEqualTo(Protection.EXTERNAL);
        }
        assertThat(file).content().doesNotContain(MEMBER.token()).contains(MEMBER.kioskId());

        Files.writeString(file, Files.readString(file).replace("127.0.0.1:1", "127.0.0.1:2"));
        assertThat(membership(site)).isEqualTo(MEMBER);
        Files.writeString(file, Json.write(RENEWED));
        assertThat(membership(site)).isEqualTo(MEMBER);
        Files.writeString(file, Json.write(RENEWED));
        Files.writeString(data.resolve("enrollment.json.copy"), Json.write(RENEWED));
        assertThatThrownBy(() -> open(site)).hasMessageContaining("is damaged");
    }

    @Test
    void anyDamageToOneCopyOfTheEnrollmentIsRepaired() throws IOException {
        enrollAndSwipe(site);
        Random random = new Random(29);
        List<Path> copies = List.of(data.resolve("enrollment.json"), data.resolve("enrollment.json.copy"));
        for (int round = 0; round < 100; round++) {
            damage(copies.get(round % 2), round % 3 == 0, random);

            assertThat(membership(site)).isEqualTo(MEMBER);
            assertThat(copies.getFirst()).hasSameBinaryContentAs(copies.getLast());
            assertThat(MembershipFile.clearPartIn(data).orElseThrow().hub()).isEqualTo(MEMBER.hub());
        }
        Files.write(copies.getFirst(), new byte[0]);
        assertWhole(site, Protection.EXTERNAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "{}", "[]", "\0\0\0\0", "{\"keyId\": \"0123456789abcdef\", \"sealed\": \"AAAA\"}"})
    void theCopyIsUsedWhenTheWholeEnrollmentIsDamaged(String wrong) throws IOException {
        DataKey key = enrollAndSwipe(site);
        Files.writeString(data.resolve("enrollment.json"), wrong);
        assertWhole(site, Protection.EXTERNAL);

        Files.writeString(data.resolve("enrollment.json"), wrong);
        Files.delete(data.resolve("data-key"));
        Files.delete(data.resolve("data-key.copy"));
        assertThatThrownBy(() -> open(site))
                .isInstanceOfSatisfying(
                        FolderLocked.class,
                        lock -> assertThat(MembershipFile.clearPartIn(data)
                                        .orElseThrow()
                                        .keysThatOpen(lock))
                                .contains(key.id()));
    }

    private static void damage(Path file, boolean cut, Random random) throws IOException {
        byte[] good = Files.readAllBytes(file);
        byte[] bad = Arrays.copyOf(good, cut ? 1 + random.nextInt(good.length) : good.length);
        bad[random.nextInt(bad.length)] ^= (byte) (1 << random.nextInt(8));
        Files.write(file, bad);
    }

    @Test
    void theHubGetsANewKeyBeforeAnyFileDoes() throws IOException {
        DataKey first = enrollAndSwipe(NO_KEY);
        try (KioskWiring kiosk = open(site)) {
            KeyRing ring = kiosk.services().folder().keyRing();
            hub.failure = HubFailure.because("link.too-slow");
            assertThat(ring.raise(kiosk.services().connection()::sendNewKey)).isFalse();
            Polish.assertSays(ring.fault().orElseThrow(), "Najpierw hub musi dostać nowy klucz");
            assertThat(data.resolve("data-key")).content().contains(first.id());

            hub.failure = null;
            assertThat(ring.raise(kiosk.services().connection()::sendNewKey)).isTrue();
            assertThat(ring.newestKey().id()).isEqualTo(hub.dataKeyId).isNotEqualTo(first.id());
        }
        assertThat(assertWhole(site, Protection.EXTERNAL).id()).isEqualTo(hub.dataKeyId);
    }

    @Test
    void aKeyFileThatIsMissingOrWrongLocksTheFolderAndSaysWhy() throws IOException {
        enrollAndSwipe(site);
        assertLocked(NO_KEY, "Ustaw SMARTBOX_DEVICE_KEY_FILE");
        Files.delete(keyFile);
        assertLocked(site, "Nie można odczytać pliku");
        Files.writeString(keyFile, "short");
        assertLocked(site, "musi mieć od 16");
        Files.writeString(keyFile, "the key of another kiosk");
        assertLocked(site, "innym kluczem");

        Files.writeString(keyFile, "the key of the first kiosk\r\n");
        assertWhole(site, Protection.EXTERNAL);
    }

    @Test
    void anyDamageToOneCopyOfTheKeyIsRepaired() throws IOException {
        enrollAndSwipe(site);
        Random random = new Random(28);
        byte[] good = Files.readAllBytes(data.resolve("data-key"));
        for (int round = 0; round < 40; round++) {
            Path copy = data.resolve(round % 2 == 0 ? "data-key" : "data-key.copy");
            damage(copy, round % 3 == 0, random);

            assertThat(membership(site)).isEqualTo(MEMBER);
            assertThat(copy).hasBinaryContent(good);
        }
    }

    @Test
    void aFolderThatHasLostBothCopiesGetsNoNewKeyButTakesTheHubs() throws IOException {
        DataKey key = enrollAndSwipe(site);
        Files.delete(data.resolve("data-key"));
        Files.delete(data.resolve("data-key.copy"));
        assertThatThrownBy(() -> open(site))
                .isInstanceOfSatisfying(
                        FolderLocked.class, lock -> assertThat(lock.keyId()).isEqualTo(key.id()));
        assertThat(data.resolve("data-key")).doesNotExist();

        try (DataFolder locked = DataFolder.claim(data, site)) {
            MembershipFile file = new MembershipFile(locked);
            assertThatThrownBy(() -> file.writeAndUnlock(RENEWED, DataKey.random()))
                    .hasMessageContaining("does not fit");
            file.writeAndUnlock(RENEWED, key);
        }
        assertThat(membership(site)).isEqualTo(RENEWED);
        assertWhole(site, Protection.EXTERNAL);
    }

    @Test
    void raisingTheProtectionEndsWithANewKeyAndAllFilesAfterAPowerCutAtAnyWrite() throws IOException {
        DataKey first = enrollAndSwipe(NO_KEY);
        byte[] unraised = Files.readAllBytes(data.resolve("data-key.copy"));
        byte[] enrollment = Files.readAllBytes(data.resolve("enrollment.json"));
        assertThat(raise(site)).isTrue();

        Files.write(data.resolve("data-key.copy"), unraised);
        assertLocked(NO_KEY, "Potrzebny jest plik");
        assertThat(raise(site)).as("a second raise before the files are sealed").isFalse();
        try (DataFolder early = DataFolder.claim(data, site)) {
            early.markSealed();
            assertThat(early.keys().former())
                    .as("while the enrollment needs it")
                    .isNotNull();
        }
        assertThat(membership(site)).isEqualTo(MEMBER);
        assertThat(Files.readAllBytes(data.resolve("enrollment.json"))).isNotEqualTo(enrollment);
        assertThat(assertWhole(site, Protection.EXTERNAL).id()).isNotEqualTo(first.id());

        Files.write(data.resolve("data-key.copy"), unraised);
        Files.writeString(data.resolve("data-key"), "damaged");
        assertThatThrownBy(() -> open(site)).as("an old copy of the key").isInstanceOf(FolderLocked.class);
    }

    @Test
    void aKioskWhoseKeyCameLateRestartsOnceNobodyUsesIt() throws IOException {
        Files.delete(keyFile);
        enrollAndSwipe(site);
        AtomicBoolean quiet = new AtomicBoolean(true);
        AtomicInteger restarts = new AtomicInteger();
        try (KioskWiring kiosk = open(site)) {
            KeyWatch watch = new KeyWatch(kiosk.services().folder(), key -> {}, quiet::get, restarts::incrementAndGet);
            watch.step();
            assertThat(kiosk.status().faults()).singleElement().asString().contains("try again", keyFile.toString());

            Files.writeString(keyFile, "a key that came late");
            quiet.set(false);
            watch.step();
            assertThat(restarts).hasValue(0);
            quiet.set(true);
            watch.step();
            assertThat(restarts).hasValue(1);
            assertThat(kiosk.status().protection()).isEqualTo(Protection.NONE);
        }
        assertWhole(site, Protection.EXTERNAL);
    }

    @Test
    void aServiceThatIsDownStopsNoNewKiosk() {
        DeviceKeys down = new DeviceKeys(null, folder.resolve("socket"));
        enrollAndSwipe(down);
        try (KioskWiring kiosk = open(down)) {
            assertThat(kiosk.status().faults()).singleElement().asString().contains("cannot be reached");
        }
    }

    @Test
    void aTrialIsOpenUntilItsEntriesAreTaken() throws IOException {
        UpdateSettings updates = UpdateSettings.of(Map.of("SMARTBOX_UPDATER_FOLDER", folder.toString()));
        Path own = Files.createDirectory(folder.resolve("kiosk"));
        assertThat(updates.hasOpenTrial()).isFalse();
        Path trial = Files.writeString(folder.resolve("trial"), "1.3.0 1.2.0");
        assertThat(updates.hasOpenTrial()).isTrue();
        Files.move(trial, own.resolve("trial-1.3.0"));
        assertThat(updates.hasOpenTrial()).isTrue();
    }

    @Test
    void aKioskThatStartsAfreshKeepsTheLockedFilesWhole() throws IOException {
        enrollAndSwipe(site);
        Files.writeString(data.resolve("kiosk.toml"), "language = 'pl'");
        try (FakeHubServer server = new FakeHubServer(null)) {
            server.answerAt("/machines/enroll", new Enrollment("other", RENEWED.token(), FakeHub.SITE));
            HubAddress address = new HubAddress(server.url("127.0.0.1"), null, false);
            assertThatThrownBy(() -> KioskWiring.enroll(data, address, "code", SystemClocks.real()))
                    .hasMessageContaining("--afresh");
            assertThatThrownBy(() -> KioskWiring.enroll(data, KioskFixture.NOWHERE, "code", SystemClocks.real(), true))
                    .isNotInstanceOf(FolderLocked.class);
            assertThat(data.resolve("locked-1")).doesNotExist();

            String[] words = {"enroll", "--data", data.toString(), "--hub", address.url(), "--code", "1", "--afresh"};
            assertThat(Program.commandLine(new KioskCommand()).execute(words)).isZero();
        }
        try (KioskWiring kiosk = open(NO_KEY)) {
            assertThat(kiosk.status().pendingEvents()).isZero();
            assertThat(kiosk.status().faults()).isEmpty();
        }
        assertThat(data.resolve("kiosk.toml")).exists();

        data = data.resolve("locked-1");
        assertThat(membership(site)).isEqualTo(MEMBER);
        assertWhole(site, Protection.EXTERNAL);
    }

    private KioskWiring open(DeviceKeys device) {
        return KioskWiring.open(data, device, LocalSettings.DEFAULT, SystemClocks.real(), (member, times) -> hub);
    }

    private DataKey enrollAndSwipe(DeviceKeys device) {
        try (DataFolder blank = DataFolder.claim(data, device)) {
            new MembershipFile(blank).write(MEMBER);
        }
        try (KioskWiring kiosk = open(device)) {
            kiosk.feed().catchUp();
            assertThat(kiosk.swipe("1001").granted()).isTrue();
            return kiosk.services().folder().keys().current();
        }
    }

    /** The waiting event and the card are still there, under one key. */
    private DataKey assertWhole(DeviceKeys device, Protection protection) {
        try (KioskWiring kiosk = open(device)) {
            assertThat(kiosk.status())
                    .extracting(KioskStatus::pendingEvents, KioskStatus::protection, KioskStatus::faults)
                    .containsExactly(1L, protection, List.of());
            assertThat(kiosk.swipe("1001").granted()).isTrue();
            assertThat(kiosk.services().folder().keys().isSealed()).isTrue();
            return kiosk.services().folder().keys().current();
        }
    }

    private void assertLocked(DeviceKeys device, String inPolish) {
        String[] before = data.toFile().list();
        assertThatThrownBy(() -> open(device))
                .isInstanceOfSatisfying(FolderLocked.class, lock -> Polish.assertSays(lock.explanation(), inPolish));
        assertThat(data.toFile().list()).containsExactlyInAnyOrder(before);
    }

    private Membership membership(DeviceKeys device) {
        try (DataFolder opened = DataFolder.claim(data, device)) {
            return new MembershipFile(opened).read();
        }
    }

    private boolean raise(DeviceKeys device) {
        try (DataFolder opened = DataFolder.claim(data, device)) {
            return opened.keyRing().raise(key -> {});
        }
    }
}
