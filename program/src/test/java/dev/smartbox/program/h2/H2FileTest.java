package dev.smartbox.program.h2;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A copy of the file is what a crash would leave. */
class H2FileTest {
    /** H2 keeps its header twice, in the first two blocks, and writes it after the chunk. */
    private static final int HEADER_BYTES = 2 * 4096;

    @TempDir
    Path folder;

    /** An open database, which counts its commits. */
    private final class Opening implements AutoCloseable {
        final Path path;
        final Connection connection;
        final Statement sql;
        final H2File file;

        Opening(String name) throws SQLException {
            path = folder.resolve(name + ".mv.db");
            connection = DriverManager.getConnection("jdbc:h2:" + folder.resolve(name) + H2File.SETTINGS);
            file = new H2File(connection);
            connection.setAutoCommit(false);
            sql = connection.createStatement();
            sql.execute("CREATE TABLE IF NOT EXISTS state (commits INT) AS VALUES 0");
            sql.execute("CREATE TABLE IF NOT EXISTS filler (id INT PRIMARY KEY, text VARCHAR)");
            file.force(connection::commit);
        }

        int commits() throws SQLException {
            try (ResultSet state = sql.executeQuery("SELECT commits FROM state")) {
                state.next();
                return state.getInt(1);
            }
        }

        /** Gives the file as a crash between the commit's chunk and its header would leave it. */
        byte[] commit(int row, int length) throws IOException, SQLException {
            byte[] before = Files.readAllBytes(path);
            sql.execute("UPDATE state SET commits = commits + 1");
            sql.execute("MERGE INTO filler VALUES (%d, REPEAT('x', %d))".formatted(row, length));
            file.force(connection::commit);
            return withOldHeader(before);
        }

        /** Leaves 1,000 rows, spread over a file that was made for five times as many. */
        void fillAndThin() throws SQLException {
            for (int batch = 0; batch < 50; batch++) {
                sql.execute("INSERT INTO filler SELECT X * 50 + %d, REPEAT('x', 500) FROM SYSTEM_RANGE(0, 99)"
                        .formatted(batch));
                file.force(connection::commit);
            }
            sql.execute("DELETE FROM filler WHERE MOD(id, 5) > 0");
            file.force(connection::commit);
        }

        long letters() throws SQLException {
            try (ResultSet sum = sql.executeQuery("SELECT SUM(LENGTH(text)) FROM filler")) {
                sum.next();
                return sum.getLong(1);
            }
        }

        /** Asks until the recent writing is forgotten. */
        boolean shrink() {
            return IntStream.range(0, 60).anyMatch(ask -> file.shrink());
        }

        byte[] withOldHeader(byte[] before) throws IOException {
            byte[] after = Files.readAllBytes(path);
            byte[] halfWay = Arrays.copyOf(before, Math.max(before.length, after.length));
            System.arraycopy(after, HEADER_BYTES, halfWay, HEADER_BYTES, after.length - HEADER_BYTES);
            return halfWay;
        }

        @Override
        public void close() throws SQLException {
            connection.close();
        }
    }

    /** With rows of one size H2 foresees where each chunk goes, and so lets its header lag. */
    @Test
    void aCrashInTheMiddleOfACommitLosesNoEarlierOne() throws IOException, SQLException {
        try (Opening live = new Opening("live")) {
            for (int commits = 1; commits <= 400; commits++) {
                assertThat(commitsIn(live.commit(commits, 300))).isBetween(commits - 1, commits);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 12, 14, 19})
    void theFileOpensWholeAfterAnyRunOfCrashesAndShortLives(int seed) throws IOException, SQLException {
        Random random = new Random(seed);
        int sure = 0;
        for (int life = 0; life < 40; life++) {
            byte[] halfWay = null;
            try (Opening live = new Opening("live")) {
                assertThat(live.commits()).isGreaterThanOrEqualTo(sure);
                for (int left = random.nextInt(random.nextBoolean() ? 4 : 50); left >= 0; left--) {
                    halfWay = live.commit(random.nextInt(3), random.nextInt(9000));
                }
                sure = live.commits();
            }

            if (random.nextBoolean()) {
                Files.write(folder.resolve("live.mv.db"), halfWay);
                sure--;
            }
        }
    }

    @Test
    void theFileShrinksToItsContentAndACrashAtAnyStepLosesNothing() throws IOException, SQLException {
        try (Opening live = new Opening("live")) {
            live.fillAndThin();
            assertThat(Files.size(live.path)).isGreaterThan(10_000_000);

            for (byte[] before = Files.readAllBytes(live.path); live.shrink(); before = Files.readAllBytes(live.path)) {
                for (byte[] crashed : List.of(live.withOldHeader(before), Files.readAllBytes(live.path))) {
                    Files.write(folder.resolve("crashed.mv.db"), crashed);
                    try (Opening copy = new Opening("crashed")) {
                        assertThat(copy.letters()).isEqualTo(500_000);
                    }
                }
            }
            assertThat(Files.size(live.path)).isLessThan(1_600_000);
        }
    }

    @Test
    void shrinkingStopsForAJobHoweverManyStepsLieBetweenItsCommits() throws SQLException {
        try (Opening live = new Opening("live")) {
            live.fillAndThin();
            assertThat(live.shrink()).isTrue();

            int commits = 0;
            while (commits < 20 && IntStream.range(0, 2).allMatch(step -> live.file.shrink())) {
                live.sql.execute("UPDATE filler SET text = REPEAT('%d', 500)".formatted(commits++ % 10));
                live.file.force(live.connection::commit);
            }
            assertThat(commits).isBetween(1, 19);
        }
    }

    @Test
    void shrinkingStopsForAJobAlsoIfEachStepWritesTheJobsPagesBeforeItsCommit() throws SQLException {
        try (Opening live = new Opening("live")) {
            live.fillAndThin();
            assertThat(live.shrink()).isTrue();

            for (int rounds = 0; rounds < 10; rounds++) {
                live.sql.execute("UPDATE filler SET text = REPEAT('%d', 500)".formatted(rounds));
                live.file.shrink();
            }

            assertThat(live.file.shrink()).isFalse();
        }
    }

    @Test
    void shrinkingWaitsForAReaderOfAnOldState() throws IOException, SQLException {
        try (Opening live = new Opening("live");
                Connection backup = DriverManager.getConnection("jdbc:h2:" + folder.resolve("live"))) {
            backup.setAutoCommit(false);
            backup.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            backup.createStatement().execute("SELECT * FROM filler");
            live.fillAndThin();
            assertThat(live.shrink()).isFalse();

            backup.commit();
            assertThat(live.shrink()).isTrue();
        }
    }

    @Test
    void aBatchThatTakesManyIdentityValuesWritesNothingBeforeItsCommit() throws IOException, SQLException {
        try (Opening live = new Opening("live")) {
            live.sql.execute("CREATE TABLE numbered (id BIGINT GENERATED ALWAYS AS IDENTITY, x INT)");
            byte[] before = Files.readAllBytes(live.path);

            live.sql.execute("INSERT INTO numbered (x) SELECT X FROM SYSTEM_RANGE(1, 500)");
            assertThat(Files.readAllBytes(live.path)).isEqualTo(before);
        }
    }

    private int commitsIn(byte[] crashed) throws IOException, SQLException {
        Files.write(folder.resolve("crashed.mv.db"), crashed);
        try (Opening copy = new Opening("crashed")) {
            return copy.commits();
        }
    }
}
