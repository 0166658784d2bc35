package dev.smartbox.testbed.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.kiosk.KioskWiring;
import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.store.ChecksummedJson;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.kiosk.store.SealedText;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.rig.Wait;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kept kiosk of 1.1.0 is upgraded with no hub. Afterwards its files must show nothing, and have lost nothing. */
class SealedFolderTest {
    private static final String SIGNING_KEY = "signing-key.json";
    private static final String PRIVATE_KEY = "test-only-private-key";
    private static final String CARD = "9000001";
    private static final Pattern BASE64 = Pattern.compile("(?:[A-Za-z0-9+/]{4}){10,}+");

    /** Names, a group's name and key, the start of the salt and of every hash, and a record's content. */
    private final List<String> secrets = new ArrayList<>(
            List.of("Testowy", "Employee 900", "Visitor 1", "magazyn", "$2a$04$", "Gloves", PRIVATE_KEY));

    @TempDir
    Path site;

    private Path data;
    private Sample sample;

    @BeforeEach
    void unpack() throws IOException {
        sample = Sample.unpack(Sample.folder().resolve("1.1.0.zip"), site);
        data = site.resolve("kiosk");
        JsonNode enrollment = Json.read(Files.readString(data.resolve("enrollment.json")), JsonNode.class);
        secrets.add(enrollment.required("token").asText());
        String key = ChecksummedJson.of(Map.of("enrollment", "earlier", "jwk", PRIVATE_KEY));
        Files.writeString(data.resolve(SIGNING_KEY), key);
        Files.writeString(data.resolve(".draft-1"), key);
        assertThat(shown()).isEqualTo(secrets);
    }

    @Test
    void noFileShowsAnythingAfterTheUpgradeAFullDiskDamageAndARescue() throws IOException {
        try (KioskWiring kiosk = open()) {
            assertWhole(kiosk);
            assertThat(kiosk.status().faults()).isEmpty();
            assertThat(signingKey(kiosk)).isEqualTo(PRIVATE_KEY);
            kiosk.services().signIn().tokens().publicKey();
            secrets.add(
                    Json.read(signingKey(kiosk), JsonNode.class).required("d").asText());
            assertThat(kiosk.services().journal().add(record("own key of Gloves")))
                    .isEqualTo(Journal.RecordResult.ADDED);
            assertThat(shown()).isEmpty();
        }

        try (FileChannel journal = FileChannel.open(data.resolve("journal.mv.db"), StandardOpenOption.WRITE)) {
            journal.lock();
            try (KioskWiring kiosk = open()) {
                assertThat(kiosk.swipe(CARD).granted()).isTrue();
            }
        }
        assertThat(data.resolve("journal.reserve")).content().isNotBlank();
        assertThat(shown()).isEmpty();

        for (String name : List.of("cache.commits", "journal.commits")) {
            Files.write(
                    data.resolve(name),
                    ByteBuffer.allocate(16).putLong(9999).putLong(~9999L).array());
        }
        try (KioskWiring kiosk = open()) {
            assertThat(faults(kiosk)).containsExactlyInAnyOrder("fault.cache-damaged", "fault.journal-damaged");
            assertThat(kiosk.services().journal().recent(10))
                    .extracting(KioskEvent::name)
                    .contains("Visitor 1");
            assertThat(shown()).isEmpty();
        }
    }

    @Test
    void aPlainJournalThatIsDamagedIsRescuedAndThenEmptied() throws IOException {
        Path journal = data.resolve("journal.mv.db");
        Files.writeString(
                journal, Files.readString(journal, ISO_8859_1).replace("Testowy 0013", "Testowy 0031"), ISO_8859_1);

        assertRescuedAndEmptied();
    }

    @Test
    void damagedFilesThatTheOldReleaseSetAsideAreRescuedAndThenEmptied() throws IOException {
        Files.move(data.resolve("journal.mv.db"), data.resolve("journal.damaged"));
        Files.copy(data.resolve("cache.mv.db"), data.resolve("cache.damaged"));

        assertRescuedAndEmptied();
    }

    private void assertRescuedAndEmptied() throws IOException {
        try (KioskWiring kiosk = open()) {
            assertWhole(kiosk);
            assertThat(faults(kiosk)).containsExactly("fault.journal-damaged");
            assertThat(shown()).isEmpty();
        }
    }

    @Test
    void whileNoCopyCanBeWrittenTheKioskDecidesFromItsOldFilesAndThenSealsThemAsItRuns() throws IOException {
        List<Path> inTheWay = List.of(data.resolve("cache-new.mv.db/x"), data.resolve("journal-new.mv.db/x"));
        for (Path obstacle : inTheWay) {
            Files.createDirectories(obstacle);
        }
        try (KioskWiring kiosk = open()) {
            assertThat(kiosk.swipe(CARD).granted()).isTrue();
            assertThat(kiosk.enterPin(sample.usedPin()).reason()).isEqualTo(Reason.PIN_USED);
            assertThat(faults(kiosk)).containsExactly("fault.not-written", "fault.not-written");
            assertThat(kiosk.services().folder().keys().isSealed()).isFalse();
        }

        try (KioskWiring kiosk = open()) {
            for (Path obstacle : inTheWay) {
                Files.delete(obstacle);
            }
            Wait.until(
                    "both files were sealed",
                    () -> kiosk.services().cache().seal()
                            && kiosk.services().journal().seal());

            assertThat(kiosk.status().pendingEvents()).isEqualTo(sample.waitingEvents() + 2);
            assertThat(kiosk.swipe(CARD).granted()).isTrue();
            assertThat(shown()).isEmpty();
        }
    }

    @Test
    void aPlainFileThatComesBackLaterIsNeitherTrustedNorChanged() throws IOException {
        byte[] plain = Files.readAllBytes(data.resolve("cache.mv.db"));
        open().close();
        Files.write(data.resolve("cache.mv.db"), plain);

        try (KioskWiring kiosk = open()) {
            assertThat(kiosk.swipe(CARD).reason()).isEqualTo(Reason.KIOSK_FAULT);
            assertThat(kiosk.status().faults())
                    .singleElement()
                    .asString()
                    .contains("not encrypted with this kiosk's key");
        }
        assertThat(shown()).contains("Testowy");
        assertThat(data.resolve("cache.damaged")).doesNotExist();
    }

    /** Each folder is what a kill would have left: after a step, or in the middle of the next file's copy. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKillAtAnyStepLosesNothing(boolean plain, @TempDir Path images) throws IOException {
        if (!plain) {
            open().close();
            renewTheKey();
        }
        Files.copy(data.resolve("journal.mv.db"), data.resolve("journal.damaged"));
        List<Path> kills = new ArrayList<>();
        try (DataFolder folder = DataFolder.claim(data)) {
            folder.keys();
            Path beforeCache = image(images, kills);
            try (Cache cache = new Cache(folder)) {
                cutCopies("cache", beforeCache, images, kills);
                Path beforeJournal = image(images, kills);
                try (Journal journal = new Journal(folder)) {
                    cutCopies("journal", beforeJournal, images, kills);
                    boolean sealed;
                    do {
                        image(images, kills);
                        sealed = cache.seal() && journal.seal();
                    } while (!sealed && journal.check());
                    assertThat(sealed).isTrue();
                    image(images, kills);
                }
            }
        }

        for (Path killed : kills) {
            site = killed;
            data = killed.resolve("kiosk");
            try (KioskWiring kiosk = open()) {
                // The damaged file has the same waiting events again, and they must be rescued exactly once.
                assertThat(kiosk.status().pendingEvents()).as("%s", killed).isEqualTo(2 * sample.waitingEvents());
                assertThat(kiosk.enterPin(sample.usedPin()).reason()).isEqualTo(Reason.PIN_USED);
                assertThat(kiosk.swipe(CARD).granted()).isTrue();
                assertThat(signingKey(kiosk)).isEqualTo(PRIVATE_KEY);
                assertThat(kiosk.services().folder().keys().isSealed()).isTrue();
            }
            assertThat(shown()).isEmpty();
            assertThat(data).isDirectoryNotContaining("glob:**-{new,rescue}.mv.db");
        }
    }

    /** A key that the hub has given back is replaced at the next chance. */
    private void renewTheKey() throws IOException {
        try (DataFolder folder = DataFolder.claim(data)) {
            DataKey key = folder.keys().current();
            Files.delete(data.resolve("data-key"));
            Files.delete(data.resolve("data-key.copy"));
            folder.keyRing().adopt(key);
            assertThat(folder.keyRing().raise(forTheHub -> {})).isTrue();
        }
    }

    private void cutCopies(String name, Path before, Path images, List<Path> kills) throws IOException {
        byte[] copy = Files.readAllBytes(data.resolve(name + ".mv.db"));
        for (int length : List.of(copy.length / 2, copy.length)) {
            Files.write(image(before, images, kills).resolve(name + "-new.mv.db"), Arrays.copyOf(copy, length));
        }
    }

    private Path image(Path images, List<Path> kills) throws IOException {
        return image(data, images, kills);
    }

    private static Path image(Path from, Path images, List<Path> kills) throws IOException {
        kills.add(images.resolve("kill " + kills.size()));
        Path image = Files.createDirectories(kills.getLast().resolve("kiosk"));
        for (Path file : filesIn(from)) {
            Files.copy(file, image.resolve(file.getFileName()));
        }
        return image;
    }

    private void assertWhole(KioskWiring kiosk) {
        assertThat(kiosk.services().folder().keys().isSealed()).isTrue();
        assertThat(kiosk.status().pendingEvents()).isEqualTo(sample.waitingEvents());
        assertThat(kiosk.enterPin(sample.usedPin()).reason()).isEqualTo(Reason.PIN_USED);
        assertThat(kiosk.swipe(CARD).granted()).isTrue();
    }

    /** The secrets that some file holds, as they are or in Base64. */
    private List<String> shown() throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path file : filesIn(data)) {
            String text = Files.readString(file, ISO_8859_1).strip();
            all.append(text);
            BASE64.matcher(text)
                    .results()
                    .forEach(run -> all.append(new String(Base64.getDecoder().decode(run.group()), ISO_8859_1)));
        }
        return secrets.stream().filter(secret -> all.indexOf(secret) >= 0).toList();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private String signingKey(KioskWiring kiosk) throws IOException {
        String stored = Files.readString(data.resolve(SIGNING_KEY));
        return SealedText.read(kiosk.services().folder().keys(), SIGNING_KEY, stored, JsonNode.class)
                .required("jwk")
                .asText();
    }

    private KioskRecord record(String key) {
        return new KioskRecord(
                UUID.randomUUID(),
                key,
                sample.madeAt(),
                true,
                "crib",
                "u1",
                "Employee 9001",
                UUID.randomUUID(),
                "take",
                "{}");
    }

    private static List<String> faults(KioskWiring kiosk) {
        return kiosk.status().faults().stream().map(Message::code).toList();
    }

    private KioskWiring open() {
        Clock clock = Clock.fixed(sample.madeAt().plusSeconds(1), ZoneOffset.UTC);
        return SampleSite.openKiosk(site, SystemClocks.following(clock, "sample"), HttpLink::new);
    }
}
