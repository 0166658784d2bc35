package dev.smartbox.hub.base.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LateIndexesTest {
    private static final String BY_A = "CREATE INDEX t_by_a ON t (a DESC, c)";
    private static final String BY_B = "CREATE INDEX t_by_b ON t (b)";

    @Test
    void anIndexThatNothingNeedsIsMadeLastOrNever() {
        String update = "UPDATE t SET a = c";
        String oneScan = "INSERT INTO other SELECT c FROM t WHERE a = 'x' OR b >= 1";
        assertThat(LateIndexes.delay(List.of(BY_A, BY_B, update, oneScan, "DROP INDEX t_by_b", "DROP INDEX older")))
                .containsExactly(update, oneScan, "DROP INDEX older", BY_A);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE other o SET x = (SELECT c FROM t WHERE t.b = o.y)",
                "INSERT INTO third SELECT c FROM other o JOIN t ON o.y = t.b",
                "ALTER TABLE t ADD FOREIGN KEY (b) REFERENCES other",
                "ALTER TABLE t RENAME TO u",
                "DROP TABLE t"
            })
    void indexesAreMadeInTheirOrderBeforeAStatementThatNeedsOne(String needy) {
        assertThat(LateIndexes.delay(List.of(BY_A, BY_B, needy))).containsExactly(BY_A, BY_B, needy);
    }
}
