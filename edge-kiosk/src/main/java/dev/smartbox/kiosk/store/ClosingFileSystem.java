package dev.smartbox.kiosk.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.h2.jdbc.JdbcConnection;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * H2's file system, with one addition. If certain damage makes an opening fail, H2 leaves the file open and locked, and
 * the next opening would blame another program. This closes the file then. The class is public because H2 creates it.
 */
public final class ClosingFileSystem extends FilePathWrapper {
    static final String SCHEME = "closing";

    private static final ThreadLocal<FileChannel> OPENED = new ThreadLocal<>();

    static {
        FilePath.register(new ClosingFileSystem());
    }

    static Connection connect(String url) throws SQLException {
        OPENED.remove();
        try {
            return new JdbcConnection(url, new Properties(), "", "", false);
        } catch (SQLException | RuntimeException | Error failure) {
            closeAfter(failure);
            throw failure;
        } finally {
            OPENED.remove();
        }
    }

    private static void closeAfter(Throwable failure) {
        FileChannel file = OPENED.get();
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel file = getBase().open(mode);
        OPENED.set(file);
        return file;
    }
}
