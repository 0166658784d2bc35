package dev.smartbox.kiosk.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.protocol.text.Message;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;

/** Statements within one transaction, and notes: single records kept by name. */
public final class Sql {
    static final String NOTES = "CREATE TABLE IF NOT EXISTS note (name VARCHAR PRIMARY KEY, sealed VARBINARY NOT NULL)";

    /** The only note that is not sealed. Its checksum tells a damaged id from that of another key. */
    private static final String KEY_ID = "key-id";

    private final Connection connection;
    private final Seal seal;
    private final Step beforeEachRow;

    /** What happens before each row that is read or written. */
    interface Step {
        void run() throws SQLException;
    }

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

    Sql(Connection connection, Seal seal) {
        this(connection, seal, () -> {});
    }

    Sql(Connection connection, Seal seal, Step beforeEachRow) {
        this.connection = connection;
        this.seal = seal;
        this.beforeEachRow = beforeEachRow;
    }

    /** Seals and opens the values of this file. */
    public Seal seal() {
        return seal;
    }

    /** The same transaction. Its queries end with a {@link CancellationException} once the condition holds. */
    Sql until(BooleanSupplier cancelled) {
        return new Sql(connection, seal, () -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        });
    }

    public <T> void updateEach(String statement, Collection<T> items, Binder<T> binder) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (T item : items) {
                beforeEachRow.run();
                binder.bind(prepared, item);
                prepared.executeUpdate();
            }
        } catch (SQLException e) {
            throw StoreFailure.of(e);
        }
    }

    public void update(String statement, @Nullable Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            beforeEachRow.run();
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
        SessionLocal session = session();
        return session.getDatabase()
                .getMainSchema()
                .getTableOrView(session, table)
                .getRowCountApproximation(session);
    }

    private SessionLocal session() {
        try {
            return (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        } catch (SQLException e) {
            throw StoreFailure.of(e);
        }
    }

    public <T> Optional<T> note(String name, Class<T> type) {
        return storedNote(name).map(stored -> seal.read(placeOf(name), stored, type));
    }

    /** The note as it is stored. It differs after each {@link #putNote}. */
    public Optional<byte[]> storedNote(String name) {
        return list("SELECT sealed FROM note WHERE name = ?", row -> row.getBytes(1), name).stream()
                .findFirst();
    }

    public void putNote(String name, Object value) {
        store(name, seal.write(placeOf(name), value));
    }

    /** The JSON of every note, by its name. It throws if one is damaged. */
    Map<String, byte[]> notes() {
        Map<String, byte[]> notes = new HashMap<>();
        each(
                "SELECT name, sealed FROM note WHERE name <> ?",
                row -> notes.put(row.getString(1), seal.open(placeOf(row.getString(1)), row.getBytes(2))),
                KEY_ID);
        return notes;
    }

    void copyNotesTo(Sql other) {
        notes().forEach((name, json) -> other.store(name, other.seal.seal(placeOf(name), json)));
    }

    /** What the file says it is sealed with. One that holds nothing yet takes the current key. */
    Seal sealAmong(FolderKeys keys) {
        if (hasPlainNotes()) {
            return keys.named(null);
        }
        Optional<String> keyId =
                storedNote(KEY_ID).map(id -> ChecksummedJson.read(new String(id, UTF_8), String.class));
        if (keyId.isEmpty() && mostRows("NOTE") > 0) {
            throw StoreFailure.damage(Message.of("store.checksum"));
        }
        return keys.named(keyId.orElse(keys.current().id()));
    }

    private boolean hasPlainNotes() {
        try (PreparedStatement query = connection.prepareStatement("SELECT sealed FROM note")) {
            return query.getMetaData().getColumnType(1) == Types.VARCHAR;
        } catch (SQLException e) {
            throw StoreFailure.of(e);
        }
    }

    void nameKey(DataKey key) {
        if (storedNote(KEY_ID).isEmpty()) {
            store(KEY_ID, ChecksummedJson.of(key.id()).getBytes(UTF_8));
        }
    }

    private void store(String name, byte[] stored) {
        update("MERGE INTO note KEY (name) VALUES (?, ?)", name, stored);
    }

    private static String placeOf(String name) {
        return "note/" + name;
    }

    private static void bind(PreparedStatement prepared, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            prepared.setObject(i + 1, values[i]);
        }
    }
}
