package dev.smartbox.hub.base.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowMapperTest {
    record Span(Instant startsAt, Integer minutes) {}

    record Detail(String text, List<String> tags) {}

    private record Sample(
            long id,
            CardNumber cardNumber,
            DayOfWeek weekday,
            Message note,
            boolean done,
            Span span,
            @JsonColumn Detail detail) {}

    private static final Sample FULL = new Sample(
            1,
            new CardNumber("77"),
            DayOfWeek.MONDAY,
            Message.of("value.card-long", 64),
            true,
            new Span(Instant.parse("2026-03-01T10:00:00.123Z"), 5),
            new Detail("a :b", List.of("ż")));

    @TempDir
    Path folder;

    private static Sample empty(long id) {
        return new Sample(id, null, null, null, false, new Span(null, null), null);
    }

    private void withTable(Consumer<Tx> test) {
        try (Database database = Database.openAsItIs(new DatabaseSettings.Embedded(folder))) {
            database.change(tx -> {
                tx.update("""
                        CREATE TABLE samples (detail VARCHAR, minutes INT, starts_at TIMESTAMP WITH TIME ZONE, done BOOLEAN,
                            note VARCHAR, weekday VARCHAR, card_number VARCHAR, id BIGINT)""");
                tx.insert("samples", FULL);
                test.accept(tx);
            });
        }
    }

    @Test
    void recordsComeBackAsTheyWereStoredWhateverTheOrderOfColumns() {
        withTable(tx -> {
            List<Sample> many =
                    IntStream.range(2, 250).mapToObj(RowMapperTest::empty).toList();
            tx.insertAll("samples", many);

            assertThat(tx.one("SELECT * FROM samples WHERE id = 1", Sample.class))
                    .isEqualTo(FULL);
            assertThat(tx.list("SELECT * FROM samples WHERE id > 1 ORDER BY id", Sample.class))
                    .isEqualTo(many);
        });
    }

    @Test
    void anUpdateChangesOnlyTheRowWithItsKey() {
        withTable(tx -> {
            tx.insert("samples", Named.of(FULL).and("id", 2));

            assertThat(tx.updateRow("samples", empty(2), "id")).isEqualTo(1);
            assertThat(tx.list("SELECT * FROM samples ORDER BY id", Sample.class))
                    .containsExactly(FULL, empty(2));
        });
    }

    @Test
    void aNamedValueMayBeUsedTwiceOrNotAtAll() {
        withTable(tx -> assertThat(tx.list(
                        "SELECT card_number FROM samples WHERE id >= :id AND id <= :id AND card_number = ANY(:numbers)",
                        CardNumber.class,
                        Named.of(FULL).and("numbers", List.of(new CardNumber("077")))))
                .containsExactly(new CardNumber("77")));
    }

    @Test
    void aQueryOfOneColumnLeavesOutNulls() {
        withTable(tx -> assertThat(tx.first("SELECT MAX(starts_at) FROM samples WHERE id = ?", Instant.class, 9))
                .isEmpty());
    }

    @Test
    void aMissingColumnIsNamed() {
        withTable(tx -> assertThatThrownBy(() -> tx.list("SELECT minutes FROM samples", Span.class))
                .hasStackTraceContaining("STARTS_AT"));
    }
}
