package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.HubDownloads;
import dev.smartbox.kiosk.maintenance.KioskServices;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.kiosk.store.SealedText;
import dev.smartbox.kiosk.update.KioskUpdates;
import dev.smartbox.kiosk.update.KioskUse;
import dev.smartbox.kiosk.update.UpdateSettings;
import dev.smartbox.program.Version;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kiosk's side of an update. The test acts as the updater, whose real script runs in {@code UnderSystemdTest}. */
class UpdateTest extends WithApplication {
    private static final Duration QUIET = Duration.ofSeconds(15);
    private static final Duration RETRY = Duration.ofMinutes(5);
    private static final String PIN = "12345678";

    @TempDir
    Path updater;

    private KioskUpdates updates;

    @BeforeEach
    void wantALaterVersion() throws IOException {
        Files.createDirectory(updater.resolve("kiosk"));
        want("9.0.0");
        updates = open(updater);
    }

    @AfterEach
    void closeUpdates() {
        updates.close();
    }

    @Test
    void anUpdateIsRequestedOnlyWhileNobodyUsesTheKiosk() throws IOException {
        TokenPair tokens = signIn("1001");
        assertThat(requestAfter(QUIET.multipliedBy(4))).isEmpty();
        assertThat(isSignedIn(tokens)).isTrue();

        assertThat(requestAfter(Duration.ofSeconds(CRIB.sessionSeconds()))).isEqualTo("9.0.0");

        say("ready 9.0.0");
        fixture.swipe("777");
        assertThat(requestAfter(QUIET.minusSeconds(1))).isEmpty();
        assertThat(requestAfter(Duration.ofSeconds(1))).isEqualTo("9.0.0");

        want(Version.current());
        assertThat(requestAfter(QUIET)).isEmpty();
    }

    @Test
    void aFailureIsAFaultAndIsTriedAgainAfterAPauseOrWhenTheVersionIsSetAgain() throws IOException {
        assertThat(requestAfter(QUIET)).isEqualTo("9.0.0");
        say("failed 9.0.0 download");
        assertThat(requestAfter(RETRY.minusSeconds(1))).isEmpty();
        assertThat(updates.fault()).contains(Message.of("fault.update-failed.download", "9.0.0"));
        assertThat(requestAfter(Duration.ofSeconds(1))).isEqualTo("9.0.0");

        say("failed 9.0.0 download");
        want(null);
        assertThat(requestAfter(Duration.ZERO)).isEmpty();
        assertThat(updates.fault()).isEmpty();
        want("9.0.0");
        assertThat(requestAfter(Duration.ZERO)).isEqualTo("9.0.0");
    }

    @Test
    void eachCauseInTheUpdatersScriptHasItsOwnMessage() throws IOException {
        List<String> causes = Pattern.compile(
                        "(?m)^[^#]*?(?:refuse |undo |if_missing=|download \"\\$\\w+\" )([a-z][a-z-]+)")
                .matcher(Files.readString(Path.of("../deploy/updater/update")).replaceAll("#.*", "#"))
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();

        assertThat(causes).hasSizeGreaterThan(10).allSatisfy(cause -> {
            say("failed 9.0.0 " + cause);
            updates.step();
            assertThat(updates.fault()).contains(Message.of("fault.update-failed." + cause, "9.0.0"));
        });
    }

    @Test
    void anUpdaterThatIsMissingOrSilentIsAFault() throws IOException {
        Message fault = Message.of("fault.update-failed.no-updater", "9.0.0");
        fixture.kiosk.services().updates().step();
        // Nothing serves the application, which the kiosk notices after some seconds.
        assertThat(fixture.kiosk.status().report().faultMessages())
                .filteredOn(other -> !other.code().equals("fault.application-down"))
                .containsExactly(fault);

        requestAfter(QUIET);
        assertThat(updates.fault()).isEmpty();
        requestAfter(Duration.ofMinutes(2));
        assertThat(updates.fault()).contains(fault);
    }

    @Test
    void theOldDataTakesTheEventsRecordsAndUsedPinsOfATrialOnce(@TempDir Path backup) throws IOException {
        hub.application = null;
        hub.invite(PIN, KioskFixture.START, KioskFixture.START.plus(Duration.ofDays(1)));
        fixture.sync();
        fixture.swipe("1001");
        Files.writeString(updater.resolve("trial"), "9.0.0 1.0.0\n");
        reopen(() -> replace(backup, fixture.data));
        fixture.swipe("1002");
        reopen(() -> {});
        assertThat(fixture.pin(PIN)).isEqualTo("GRANTED");
        List<KioskEvent> all = fixture.kiosk.services().journal().recent(10);
        KioskRecord record = new KioskRecord(
                UUID.randomUUID(),
                "1",
                fixture.wall,
                true,
                "crib",
                "u1",
                "Anna",
                all.getFirst().id(),
                "issue",
                "{}");
        fixture.kiosk.services().journal().add(record);
        Path copy = updater.resolve("kiosk/trial-9.0.0");
        String lines = Files.readString(copy).strip() + "\n";
        DataKey key = fixture.kiosk.services().folder().keys().current();
        String written =
                lines + SealedText.of(key, "reserve/" + lines.length(), Map.of("entryKind", "OF_A_LATER_VERSION"));
        assertThat(lines).doesNotContain("Employee", "Anna");

        Files.delete(updater.resolve("trial"));
        Files.writeString(copy, written);
        reopen(() -> replace(fixture.data, backup));
        assertThat(copy).doesNotExist();
        // A power cut came before the file was deleted.
        Files.writeString(copy, written);
        reopen(() -> {});

        assertThat(fixture.kiosk.services().journal().recent(10)).hasSize(3).isEqualTo(all);
        assertThat(fixture.kiosk.services().journal().add(record)).isEqualTo(Journal.RecordResult.REPEAT);
        assertThat(fixture.pin(PIN)).isEqualTo("PIN_USED");
    }

    @Test
    void aBlockAndALockdownOfATrialHoldAfterItIsUndoneWithNoSync(@TempDir Path backup) throws IOException {
        hub.application = null;
        hub.hire("1003");
        fixture.sync();
        for (String reason : List.of("UNKNOWN_CARD", "LOCKDOWN")) {
            Files.writeString(updater.resolve("trial"), "9.0.0 1.0.0\n");
            reopen(() -> replace(backup, fixture.data));
            fixture.kiosk.feed().askForRebuild();
            hub.remove("c1001");
            hub.lockedDown = reason.equals("LOCKDOWN");
            fixture.sync();
            Path pages = updater.resolve("kiosk/pages-9.0.0");
            assertThat(pages).content().doesNotContain("Employee", "c1001");
            Files.writeString(pages, "\na line that was cut" + Files.readString(pages));

            Files.delete(updater.resolve("trial"));
            reopen(() -> replace(fixture.data, backup));

            assertThat(fixture.swipe("1001")).isEqualTo(reason);
            assertThat(pages).doesNotExist();
        }

        hub.lockedDown = false;
        assertThat(fixture.kiosk.feed().syncOnce()).isEqualTo(FeedFetcher.Result.CAUGHT_UP);
        assertThat(fixture.swipe("1003")).isEqualTo("GRANTED");
    }

    private KioskUpdates open(Path folder) {
        KioskServices kiosk = fixture.kiosk.services();
        Supplier<Duration> uptime = () -> kiosk.clock().read().uptime();
        return new KioskUpdates(
                new UpdateSettings(folder, 0, QUIET, RETRY),
                kiosk.journal(),
                kiosk.cache(),
                kiosk.folder()::keys,
                new HubDownloads(kiosk.connection()::membership, kiosk.clock()::certificateTimes),
                new KioskUse(kiosk.swipes(), kiosk.signIn().current(), kiosk.readers(), kiosk.outputs(), uptime),
                uptime);
    }

    private void reopen(Runnable whileStopped) {
        updates.close();
        fixture.restart(whileStopped);
        updates = open(updater);
    }

    private void want(String version) {
        hub.softwareVersion = version;
        fixture.sync();
    }

    /** The updater takes the request, and answers. */
    private void say(String status) throws IOException {
        Files.deleteIfExists(updater.resolve("kiosk/request"));
        Files.writeString(updater.resolve("status"), status + "\n");
    }

    private String requestAfter(Duration time) throws IOException {
        fixture.pass(time);
        updates.step();
        Path request = updater.resolve("kiosk/request");
        return Files.exists(request) ? Files.readString(request) : "";
    }

    private static void replace(Path folder, Path with) {
        try (Stream<Path> old = Files.list(folder);
                Stream<Path> files = Files.list(with)) {
            for (Path file : old.toList()) {
                Files.delete(file);
            }
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
