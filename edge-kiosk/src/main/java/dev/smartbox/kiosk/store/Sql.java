package dev.smartbox.kiosk.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;

/** Statements within one transaction, and notes: single records kept by name. */
public final class Sql {
    static final String NOTES = "CREATE TABLE IF NOT EXISTS note (name VARCHAR PRIMARY KEY, sealed VARCHAR NOT NULL)";

    private final Connection connection;
    private final Runnable beforeEachRow;

    /** Turns the current row into a value. */
    public interface Mapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    /** Looks at the current row. */
    public interface Visitor {
        void visit(ResultSet row) throws SQLException;
    }

    /** Sets a statement's parameters for one item. */
    public interface Binder<T> {
        void bind(PreparedStatement statement, T item) throws SQLException;
    }

    Sql(Connection connection) {
        this(connection, () -> {});
    }

    private Sql(Connection connection, Runnable beforeEachRow) {
        this.connection = connection;
        this.beforeEachRow = beforeEachRow;
    }

    /** The same transaction. Its queries end with a {@link CancellationException} once the condition holds. */
    Sql until(BooleanSupplier cancelled) {
        return new Sql(connection, () -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        });
    }

    public <T> void updateEach(String statement, Collection<T> items, Binder<T> binder) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (T item : items) {
                binder.bind(prepared, item);
                prepared.executeUpdate();
            }
        } catch (SQLException e) {
            throw StoreFailure.of(e);
        }
    }

    public void update(String statement, @Nullable Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, values);
            prepared.execute();
        } catch (SQLException e) {
            throw StoreFailure.of(e);
        }
    }

    public void each(String query, Visitor visitor, Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(query)) {
            bind(prepared, values);
            try (ResultSet rows = prepared.executeQuery()) {
                while (rows.next()) {
                    beforeEachRow.run();
                    visitor.visit(rows);
                }
            }
        } catch (SQLException e) {
            throw StoreFailure.of(e);
        }
    }

    public <T> List<T> list(String query, Mapper<T> mapper, Object... values) {
        List<T> found = new ArrayList<>();
        each(query, row -> found.add(mapper.map(row)), values);
        return found;
    }

    /** The first column of a query's only row; 0 for null. */
    public long number(String query, Object... values) {
        return list(query, row -> row.getLong(1), values).getFirst();
    }

    /** At least the table's number of rows: it may include uncommitted ones. {@code COUNT(*)} would read them all. */
    public long mostRows(String table) {
        try {
            SessionLocal session =
                    (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
            return session.getDatabase()
                    .getMainSchema()
                    .getTableOrView(session, table)
                    .getRowCountApproximation(session);
        } catch (SQLException e) {
            throw StoreFailure.of(e);
        }
    }

    public <T> Optional<T> note(String name, Class<T> type) {
        return storedNote(name).map(stored -> ChecksummedJson.read(stored, type));
    }

    /** The note as {@link ChecksummedJson}, not yet parsed. */
    public Optional<String> storedNote(String name) {
        return list("SELECT sealed FROM note WHERE name = ?", row -> row.getString(1), name).stream()
                .findFirst();
    }

    public void putNote(String name, Object value) {
        update("MERGE INTO note KEY (name) VALUES (?, ?)", name, ChecksummedJson.of(value));
    }

    private static void bind(PreparedStatement prepared, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            prepared.setObject(i + 1, values[i]);
        }
    }
}
