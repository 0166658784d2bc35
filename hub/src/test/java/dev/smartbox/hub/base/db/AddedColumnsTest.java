package dev.smartbox.hub.base.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddedColumnsTest {
    private static final String ADD_A = "ALTER TABLE t ADD COLUMN a VARCHAR";
    private static final String ADD_B = "ALTER TABLE t ADD COLUMN b INT NOT NULL DEFAULT 0";

    @Test
    void aTableGetsAllItsColumnsAtOnceAlsoIfItIsRenamedMeanwhile() {
        assertThat(AddedColumns.merge(List.of(
                        ADD_A,
                        "UPDATE t SET a = (SELECT COUNT(*) FROM other)",
                        "UPDATE other SET b = 1",
                        ADD_B,
                        "ALTER TABLE t RENAME TO u",
                        "ALTER TABLE u ADD COLUMN c BOOLEAN")))
                .containsExactly(
                        "ALTER TABLE t ADD COLUMN (a VARCHAR, b INT NOT NULL DEFAULT 0, c BOOLEAN)",
                        "UPDATE t SET a = (SELECT COUNT(*) FROM other)",
                        "UPDATE other SET b = 1",
                        "ALTER TABLE t RENAME TO u");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE other SET x = (SELECT a FROM t WHERE a = B)",
                "ALTER TABLE t DROP COLUMN b",
                "ALTER TABLE t ADD COLUMN c INT REFERENCES other",
                "ALTER TABLE t ADD COLUMN c INT NOT NULL",
                "INSERT INTO t VALUES ('x')",
                "INSERT INTO other SELECT * FROM t",
                "DROP TABLE t"
            })
    void aColumnIsNeverMovedPastAStatementThatCouldDependOnIt(String between) {
        assertThat(AddedColumns.merge(List.of(ADD_A, between, ADD_B)))
                .containsExactly(
                        "ALTER TABLE t ADD COLUMN (a VARCHAR)",
                        between,
                        "ALTER TABLE t ADD COLUMN (b INT NOT NULL DEFAULT 0)");
    }
}
