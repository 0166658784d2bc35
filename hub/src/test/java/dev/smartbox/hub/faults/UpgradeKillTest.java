package dev.smartbox.hub.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.server.Backups;
import dev.smartbox.hub.server.Hub;
import dev.smartbox.hub.server.HubSettings;
import dev.smartbox.program.Failure;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.Wait;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An upgrade on H2 that is stopped before its end. */
class UpgradeKillTest {
    private static final String RELEASE = "1.0.0";

    @TempDir
    Path data;

    private HubSettings settings;

    @BeforeEach
    void unpack() throws IOException {
        settings = HubSettings.of(KeptHubData.unpack(RELEASE, data), Map.of());
    }

    @Test
    void aHubThatIsKilledAgainAndAgainUpgradesInTheEndAndLeavesOnlyWholeBackups() throws IOException {
        killWhen(draft -> true);
        killWhen(draft -> has(draft, ".part"));
        killWhen(draft -> has(draft, ".zip"));
        killWhen(migrationHasWritten(2));
        killWhen(migrationHasWritten(5));

        assertOpensWhole();
        assertThat(drafts()).isEmpty();
        // A kill between the last two renames leaves one more backup. Only the last two kills come so late.
        assertThat(backups()).hasSizeBetween(1, 3);
        for (String name : backups()) {
            Backups.restore(settings, data.resolve("backups").resolve(name), Instant.now());
            assertOpensWhole();
        }
    }

    @Test
    void aFileThatAnOlderReleaseLeftHalfMigratedIsRefusedWithAdvice() throws IOException {
        Path folder = Files.createDirectory(data.resolve("backups"));
        Path whole = folder.resolve("before-1.1.0-20261225T101500.000Z.zip");
        Backups.take(settings, whole);
        try (Database half = Database.openAsItIs(settings.database())) {
            half.change(tx -> tx.update("ALTER TABLE audit ADD COLUMN description VARCHAR"));
        }
        Backups.take(settings, folder.resolve("before-1.1.0-20261225T101505.000Z.zip"));

        for (int tries = 0; tries < 2; tries++) {
            assertThatThrownBy(() -> KeptHubData.start(RELEASE, settings))
                    .isInstanceOf(Failure.class)
                    .hasMessageContaining("stopped halfway")
                    .hasMessageEndingWith("hub restore --data " + data + " " + whole);
        }
        assertThat(backups()).hasSize(2);

        Backups.restore(settings, whole, Instant.now());
        assertOpensWhole();
    }

    private void assertOpensWhole() throws IOException {
        try (Hub hub = KeptHubData.start(RELEASE, settings)) {
            assertThat(KeptHubData.admin(hub).all("/events")).hasSize(KeptHubData.total(RELEASE, "/events"));
        }
    }

    /** On a fast machine the upgrade may end before the moment is seen. The hub is then killed as it runs. */
    private void killWhen(Predicate<File> moment) {
        List<File> earlier = drafts();
        try (ChildProcess hub = HubProcess.quick(data).run("serve", "--data", data.toString(), "--port", "0")) {
            await().atMost(Wait.PATIENCE)
                    .pollInterval(Duration.ofMillis(2))
                    .until(() -> hub.err().text().contains("hub is at")
                            || drafts().stream().anyMatch(draft -> !earlier.contains(draft) && moment.test(draft)));
            hub.kill();
        }
    }

    /** The migration begins once the backup is whole. */
    private static Predicate<File> migrationHasWritten(int times) {
        Set<Long> changes = new HashSet<>();
        return draft -> has(draft, ".zip")
                && changes.add(new File(draft, "hub.mv.db").lastModified())
                && changes.size() > times;
    }

    private static boolean has(File folder, String suffix) {
        String[] names = folder.list((parent, name) -> name.endsWith(suffix));
        return names != null && names.length > 0;
    }

    private List<File> drafts() {
        return List.of(data.toFile().listFiles((parent, name) -> name.startsWith(".scratch-")));
    }

    private String[] backups() {
        return data.resolve("backups").toFile().list();
    }
}
