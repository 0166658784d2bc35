package dev.smartbox.hub.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.DatabaseSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On H2 the hub runs the migrations' statements in a faster order. */
class ReorderedMigrationsTest {
    /** H2 makes up the names of constraints and of their indexes. A foreign key may have its own index, or share one. */
    private static final List<String> SCHEMA = List.of("""
            SELECT CONCAT_WS(' ', table_name, ordinal_position, column_name, data_type, is_nullable, column_default, is_identity)
            FROM information_schema.columns WHERE table_schema = 'PUBLIC'""", """
            SELECT CONCAT_WS(' ', table_name, REGEXP_REPLACE(index_name, '.*(CONSTRAINT|PRIMARY_KEY).*', ''),
                ordinal_position, column_name, ordering_specification, is_unique)
            FROM information_schema.index_columns WHERE is_unique OR index_name NOT LIKE '%CONSTRAINT%'""", """
            SELECT CONCAT_WS(' ', table_name, constraint_type) FROM information_schema.table_constraints""", """
            SELECT CONCAT_WS(' ', "version", "checksum", "success") FROM "flyway_schema_history\"""");

    /** One for each table. Some migrations write the present time, so no time counts as later than the test's start. */
    private static final String ROW_QUERIES = """
            SELECT 'SELECT CONCAT_WS('' '', ''row of ' || table_name || ''', ' || LISTAGG(REPLACE(
                CASE WHEN data_type LIKE 'TIMESTAMP%' THEN 'LEAST(@, TIMESTAMP WITH TIME ZONE ''' || CAST(? AS VARCHAR) || ''')'
                    WHEN data_type LIKE 'BINARY%' THEN 'RAWTOHEX(@)' ELSE '@' END,
                '@', QUOTE_IDENT(column_name)), ', ') WITHIN GROUP (ORDER BY column_name) || ') FROM ' || table_name
            FROM information_schema.columns WHERE table_schema = 'PUBLIC' AND table_name = UPPER(table_name)
            GROUP BY table_name""";

    private final Instant began = Instant.now();

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void theTablesAndTheirRowsAreThoseThatFlywayAloneMakes(String release, @TempDir Path folder) throws IOException {
        Path plain = KeptHubData.unpack(release, folder.resolve("plain"));
        Flyway.configure()
                .dataSource("jdbc:h2:" + plain.resolve("hub"), "", "")
                .load()
                .migrate();

        List<String> expected = contentOf(plain);
        assertThat(expected).anyMatch(line -> line.startsWith("row of EVENTS"));
        List<String> actual = contentOf(KeptHubData.unpack(release, folder.resolve("hub")));
        assertThat(only(actual, expected)).isEqualTo(only(expected, actual));
        assertThat(actual.size()).isEqualTo(expected.size());
    }

    private static List<String> only(List<String> here, List<String> notThere) {
        return here.stream()
                .filter(Predicate.not(Set.copyOf(notThere)::contains))
                .toList();
    }

    private List<String> contentOf(Path data) {
        try (Database database = Database.open(new DatabaseSettings.Embedded(data))) {
            return database.read(tx -> Stream.concat(
                            SCHEMA.stream(), tx.list(ROW_QUERIES, String.class, began.toString()).stream())
                    .flatMap(query -> tx.list(query, String.class).stream())
                    .sorted()
                    .toList());
        }
    }
}
