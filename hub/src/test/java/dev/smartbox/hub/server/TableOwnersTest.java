package dev.smartbox.hub.server;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.DatabaseSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of docs/architecture.md for tables, checked against the real schema and the hub's source. */
class TableOwnersTest {
    private static final Path SOURCE = Path.of("src/main/java/dev/smartbox/hub");

    /** The package that writes each table. */
    private static final String OWNERS = """
            base.audit           audit audit_naming_people
            base.db              leases
            base.outbox          outbox
            base.site            site
            people               users user_aliases credentials periods identity_questions local_members due_times
            people.accounts      accounts
            people.feed          feed feed_counter feed_renewals
            people.groups        local_groups
            people               qualification_holders
            people.qualifications qualifications
            people.stops         stop_notes
            sources.ergoflow     ergoflow_config
            sources.holders      upstream_ids
            sources.imports      imports
            sources.mirror       source_records ergoflow_groups record_members held_members handovers
            sources.mirror       source_pulls plan_revision waiting_rows waiting_uploads waiting_upload_rows
            sources.mirror       unused_uploads half_held_groups
            sources.registry     sources source_groups
            sources.schedule     schedules
            sources.rows         card_fingerprints
            sources.runs         sync_runs sync_changes
            access               api_tokens attempts local_admin sessions
            kiosks               machines machine_tokens machine_groups machine_commands kiosk_signs rule_history
            kiosks.applications  applications former_client_ids
            kiosks.joining       join_keys join_requests data_keys accepted_sd_cards
            kiosks.visitors      visitors
            history.events       events event_texts event_arrivals records record_arrivals arrival_counter
            history.events       decision_counts erased_users
            health.alerts        alerts alert_config""";

    /** It finishes the upgrade of data from release 1.0.0, across the tables. */
    private static final String UPGRADE = "server.upgrade";

    private static final Pattern STATEMENT =
            Pattern.compile("\\btx\\s*\\.(list|first|one|each|count|update\\w*|insert\\w*)\\(|new Select\\(");
    private static final Pattern WRITE = Pattern.compile(
            "(?:INSERT INTO|MERGE INTO|UPDATE|DELETE FROM)\\s+([a-z_]+)|\\.(?:insert|insertAll|updateRow|updateValues)\\(\\s*\"([a-z_]+)\"");
    private static final Pattern WRITE_TO_A_VARIABLE =
            Pattern.compile("\\btx\\s*\\.(insert|insertAll|updateRow|updateValues)\\(\\s*[a-zA-Z]");

    /** A column holds a person's id if it refers to {@code users}, or has such a name. */
    private static final String TABLES_WITH_A_PERSON = """
            SELECT LOWER(table_name) FROM information_schema.columns
            WHERE table_schema = 'PUBLIC' AND REGEXP_LIKE(column_name, '(USER|PERSON|HOLDER|ACTOR|SENDER|SUBJECT)_ID$|_HOLDER$')
            UNION SELECT LOWER(own.table_name) FROM information_schema.referential_constraints link
            JOIN information_schema.table_constraints own ON own.constraint_name = link.constraint_name
            JOIN information_schema.table_constraints target ON target.constraint_name = link.unique_constraint_name
            WHERE target.table_name = 'USERS'""";

    private record SourceFile(String home, String name, String text) {
        static SourceFile read(Path file) {
            try {
                String home = SOURCE.relativize(file.getParent()).toString().replace('/', '.');
                return new SourceFile(home, file.getFileName().toString().replace(".java", ""), Files.readString(file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        boolean hasSql() {
            return STATEMENT.matcher(text).find()
                    || tables.stream()
                            .anyMatch(table -> Pattern.compile("(FROM|JOIN) " + table + "\\b")
                                    .matcher(text)
                                    .find());
        }

        /** A file that takes a table's name from a variable counts as writing every table that it names. */
        Set<String> writes() {
            Set<String> written = WRITE.matcher(text)
                    .results()
                    .map(found -> requireNonNullElse(found.group(1), found.group(2)))
                    .collect(toSet());
            boolean byVariable = WRITE_TO_A_VARIABLE.matcher(text).find();
            return tables.stream()
                    .filter(table -> written.contains(table) || (byVariable && text.contains('"' + table + '"')))
                    .collect(toSet());
        }
    }

    @TempDir
    static Path data;

    private static Database database;
    private static List<String> tables;
    private static List<SourceFile> files;

    @BeforeAll
    static void read() throws IOException {
        database = Database.open(new DatabaseSettings.Embedded(data));
        tables = database.read(tx -> tx.list("""
                SELECT LOWER(table_name) FROM information_schema.tables
                WHERE table_schema = 'PUBLIC' AND table_type = 'BASE TABLE' AND table_name <> 'flyway_schema_history'""", String.class));
        try (Stream<Path> all = Files.walk(SOURCE)) {
            files = all.filter(Files::isRegularFile)
                    .map(SourceFile::read)
                    .filter(file -> !file.home().equals(UPGRADE))
                    .toList();
        }
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @Test
    void everyTableIsWrittenByItsOwnerAlone() {
        List<String> declared = OWNERS.lines()
                .map(line -> List.of(line.split(" +", -1)))
                .flatMap(words -> words.stream().skip(1).map(table -> table + " by " + words.getFirst()))
                .toList();
        List<String> found =
                tables.stream().map(table -> table + " by " + writersOf(table)).toList();

        assertThat(found).containsExactlyInAnyOrderElementsOf(declared);
    }

    @Test
    void sqlStandsOnlyInStoresAndQueryClasses() {
        assertThat(files.stream()
                        .filter(file -> !file.home().equals("base.db") && file.hasSql())
                        .map(SourceFile::name))
                .isNotEmpty()
                .allMatch(name -> name.endsWith("Store") || name.endsWith("Queries"));
    }

    @Test
    void aColumnIsKeptFromItsIndexWithConcatBecauseH2DropsAnAddedEmptyText() {
        assertThat(planOf("CONCAT(id, '') = 'x'")).contains("tableScan");
        assertThat(planOf("id || '' = 'x'")).doesNotContain("tableScan");
        assertThat(files.stream().filter(file -> file.text().contains("|| ''")).map(SourceFile::name))
                .as("files that should have CONCAT(column, '')")
                .isEmpty();
    }

    private static String planOf(String condition) {
        return database.read(tx -> tx.one("EXPLAIN SELECT * FROM users WHERE " + condition, String.class));
    }

    @Test
    void aQueryClassWritesNothing() {
        assertThat(files.stream().filter(file -> !file.writes().isEmpty()).map(SourceFile::name))
                .isNotEmpty()
                .noneMatch(name -> name.endsWith("Queries"));
    }

    @Test
    void everyTableWithAPersonsIdTakesPartInMergeErasureExportAndRetention() {
        assertThat(tablesThatTakeNoPart()).isEmpty();

        database.change(tx -> {
            tx.update("CREATE TABLE by_name (person_id VARCHAR)");
            tx.update("CREATE TABLE by_key (trainer VARCHAR REFERENCES users (id))");
        });
        assertThat(tablesThatTakeNoPart()).containsExactlyInAnyOrder("by_name", "by_key");
    }

    private static List<String> tablesThatTakeNoPart() {
        HubSettings settings = HubSettings.of(data, Map.of("SMARTBOX_BCRYPT_COST", "4"));
        try (HubWiring hub = new HubWiring(settings, database, Clock.systemUTC())) {
            Set<String> takingPart = hub.personalRows.stream()
                    .flatMap(store -> store.tables().stream())
                    .collect(toSet());
            assertThat(tables).containsAll(takingPart);
            return database.read(tx -> tx.list(TABLES_WITH_A_PERSON, String.class)).stream()
                    .filter(table -> !takingPart.contains(table))
                    .toList();
        }
    }

    private static String writersOf(String table) {
        return files.stream()
                .filter(file -> file.text().contains(table) && file.writes().contains(table))
                .map(SourceFile::home)
                .distinct()
                .collect(joining(" and "));
    }
}
