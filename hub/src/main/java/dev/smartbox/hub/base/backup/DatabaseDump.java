package dev.smartbox.hub.base.backup;

import dev.smartbox.program.h2.H2File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.h2.mvstore.MVStoreException;

/**
 * An H2 database as gzipped SQL. Unlike a copy of the file, it holds nothing that has been deleted, and any later H2
 * can read it.
 */
public final class DatabaseDump implements BackupFile.Source {
    private final DataSource database;
    private final Path data;

    public DatabaseDump(DataSource database, Path data) {
        this.database = database;
        this.data = data;
    }

    /** Writes one committed state of all tables. Other transactions go on meanwhile. */
    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (ScratchFolder scratch = ScratchFolder.in(data)) {
            Path script = scratch.folder().resolve("script");
            try (Connection connection = database.getConnection();
                    PreparedStatement dump = connection.prepareStatement("SCRIPT NOSETTINGS TO ? COMPRESSION GZIP")) {
                // At this level H2 takes a snapshot of every table at the transaction's first statement.
                connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
                dump.setString(1, script.toAbsolutePath().toString());
                dump.execute();
                connection.rollback();
            } catch (SQLException e) {
                throw withoutValues(e);
            }
            BackupFile.pack(script, out);
        }
    }

    /** Makes a new database from a script. {@code base} is its file without H2's suffix. */
    static void load(Path script, Path base) throws IOException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:" + base.toAbsolutePath() + H2File.SETTINGS);
                PreparedStatement load = connection.prepareStatement("RUNSCRIPT FROM ? COMPRESSION GZIP")) {
            // The first forced commit ends H2's writing in the background, which leaves a much longer file.
            H2File file = new H2File(connection);
            file.force(connection::commit);
            load.setString(1, script.toAbsolutePath().toString());
            load.execute();
            file.force(connection::commit);
        } catch (SQLException e) {
            throw withoutValues(e);
        } catch (MVStoreException e) {
            throw withoutValues(new SQLException(e));
        }
    }

    /** H2's own message quotes the statement, which may hold card numbers; what the disk said does not. */
    private static IOException withoutValues(SQLException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException disk) {
                return disk;
            }
        }
        return new IOException("H2 error " + failure.getErrorCode());
    }
}
