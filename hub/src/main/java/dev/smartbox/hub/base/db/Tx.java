package dev.smartbox.hub.base.db;

import io.helidon.dbclient.DbClientException;
import io.helidon.dbclient.DbExecute;
import io.helidon.dbclient.DbRow;
import io.helidon.dbclient.DbStatement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One transaction. A statement takes one {@link Named} for its {@code :names}, or one value for each question mark. A
 * query gives a record for each row, as {@link RowMapper} says, or the value of its only column.
 */
public final class Tx {
    private static final int ROWS_PER_INSERT = 100;

    private final DbExecute sql;
    private final List<Runnable> afterCommit = new ArrayList<>();
    private final Set<Object> marks = new HashSet<>();
    private boolean begun;
    private boolean written;

    Tx(DbExecute sql) {
        this.sql = sql;
    }

    public <T> List<T> list(String query, Class<T> type, @Nullable Object... parameters) {
        List<T> results = new ArrayList<>();
        each(query, type, results::add, parameters);
        return results;
    }

    public <T> Optional<T> first(String query, Class<T> type, @Nullable Object... parameters) {
        return list(query, type, parameters).stream().findFirst();
    }

    /** For a query that always gives a row. */
    public <T> T one(String query, Class<T> type, @Nullable Object... parameters) {
        return list(query, type, parameters).getFirst();
    }

    /** A query of one column leaves out its nulls. */
    @SuppressWarnings("unchecked")
    public <T> void each(String query, Class<T> type, Consumer<T> action, @Nullable Object... parameters) {
        begun = true;
        try (Stream<DbRow> rows = bind(sql.createQuery(query), parameters).execute()) {
            if (ColumnValues.fitsOneColumn(type)) {
                Function<Object, Object> reader = ColumnValues.reader(type);
                rows.forEach(
                        row -> row.column(1).asOptional().ifPresent(stored -> action.accept((T) reader.apply(stored))));
            } else {
                rows.forEach(row -> action.accept(row.as(type)));
            }
        } catch (DbClientException e) {
            throw DatabaseFailure.of(e);
        }
    }

    /** The number of rows in {@code from}, which is a table with its joins and conditions. */
    public long count(String from, @Nullable Object... parameters) {
        return one("SELECT COUNT(*) AS n FROM " + from, Long.class, parameters);
    }

    /** Gives the number of rows changed. */
    public long update(String statement, @Nullable Object... parameters) {
        begun = true;
        try {
            long changed = bind(sql.createDmlStatement(statement), parameters).execute();
            written |= changed > 0;
            return changed;
        } catch (DbClientException e) {
            throw DatabaseFailure.of(e);
        }
    }

    public void insert(String table, Record row) {
        insert(table, Named.of(row));
    }

    public void insert(String table, Named row) {
        Set<String> columns = row.values().keySet();
        update(
                "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES (:" + String.join(", :", columns)
                        + ")",
                row);
    }

    /** Inserts records of one type, many to a statement. The marks are generated, so DbClient need not parse names. */
    public void insertAll(String table, Collection<? extends Record> rows) {
        for (List<? extends Record> batch : Batches.of(rows, ROWS_PER_INSERT)) {
            RowMapper<Object> mapper = RowMapper.of(batch.getFirst());
            Set<String> columns = mapper.toNamedParameters(batch.getFirst()).keySet();
            List<@Nullable Object> values = new ArrayList<>();
            batch.forEach(row -> values.addAll(mapper.toIndexedParameters(row)));

            String marks = "(?" + ", ?".repeat(columns.size() - 1) + ")";
            update(
                    "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES "
                            + String.join(", ", Collections.nCopies(batch.size(), marks)),
                    values.toArray());
        }
    }

    public long updateRow(String table, Record row, String... keys) {
        return updateRow(table, Named.of(row), keys);
    }

    /** Sets the other columns where the {@code keys} match, and gives the number of such rows. */
    public long updateRow(String table, Named row, String... keys) {

        String where = keys.length == 0 ? "" : " WHERE " + Named.equalities(Stream.of(keys), " AND ");
        return update("UPDATE " + table + " SET " + row.assignmentsExcept(keys) + where, row);
    }

    /** Wherever the column has a key of the map, it gets that key's value. */
    public void updateValues(String table, String column, Map<String, String> replacements) {
        for (List<String> batch : Batches.of(replacements.keySet(), ROWS_PER_INSERT)) {
            List<@Nullable Object> values = new ArrayList<>();
            batch.forEach(old -> Collections.addAll(values, old, replacements.get(old)));
            values.add(batch);
            update(
                    "UPDATE %1$s SET %2$s = CASE %2$s%3$s ELSE %2$s END WHERE %2$s = ANY(?)"
                            .formatted(table, column, " WHEN ? THEN ?".repeat(batch.size())),
                    values.toArray());
        }
    }

    /** True the first time that this transaction is asked about an equal mark. It spares work that is needed only once. */
    public boolean isFirst(Object mark) {
        return marks.add(mark);
    }

    /** Runs the action once the transaction is on disk, and never if it is rolled back. */
    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    /** Helidon takes a connection at the first statement, and logs a warning if a transaction ends without one. */
    boolean hasBegun() {
        return begun;
    }

    boolean hasWritten() {
        return written;
    }

    void committed() {
        afterCommit.forEach(Runnable::run);
    }

    private static <S extends DbStatement<S>> S bind(S statement, @Nullable Object[] parameters) {
        return parameters.length == 1 && parameters[0] instanceof Named named
                ? statement.params(named.values())
                : statement.params(
                        Arrays.stream(parameters).map(ColumnValues::stored).toList());
    }
}
