package dev.smartbox.hub.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurabilityTest {
    /** A copy of the file is what a kill would leave. H2 2.5.252 fails this once it reuses space. */
    @Test
    void aCrashAfterAnyWriteLosesNothing(@TempDir Path live, @TempDir Path crashed) throws IOException {
        Random random = new Random(1);
        try (Database database = Database.open(new DatabaseSettings.Embedded(live))) {
            // As in a hub that has run for a minute.
            database.change(tx -> tx.update("SET RETENTION_TIME 0"));
            database.change(tx -> tx.update("CREATE TABLE items (text VARCHAR)"));

            for (long count = 1; count <= 40; count++) {
                database.change(tx -> tx.update("INSERT INTO items VALUES (?)", "x".repeat(random.nextInt(9000))));

                Files.copy(
                        live.resolve("hub.mv.db"), crashed.resolve("hub.mv.db"), StandardCopyOption.REPLACE_EXISTING);
                try (Database copy = Database.openAsItIs(new DatabaseSettings.Embedded(crashed))) {
                    assertThat(copy.<Long>read(tx -> tx.count("items"))).isEqualTo(count);
                }
            }
        }
    }
}
