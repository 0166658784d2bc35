package dev.smartbox.rig;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;

/** One database in a {@link PostgresCluster}. */
public record PostgresDatabase(String url, String user, String password) {
    /** The settings that put a hub on this database. */
    public Map<String, String> environment() {
        return Map.of("SMARTBOX_DB_URL", url, "SMARTBOX_DB_USER", user, "SMARTBOX_DB_PASSWORD", password);
    }

    public String name() {
        return url.substring(url.lastIndexOf('/') + 1);
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }
}
