package dev.smartbox.testbed.bench;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.mindrot.jbcrypt.BCrypt;

/** A program with only the work that a kiosk's start cannot avoid: it opens an H2 file, hashes once and commits. */
final class BareStart {
    private BareStart() {}

    /** Takes the file and a salt, and then waits to be killed. */
    public static void main(String[] arguments) throws SQLException, IOException {
        try (Connection file = DriverManager.getConnection("jdbc:h2:file:" + arguments[0]);
                Statement statement = file.createStatement()) {
            statement.execute("CREATE TABLE IF NOT EXISTS swipe (hash VARCHAR)");
            try (PreparedStatement insert = file.prepareStatement("INSERT INTO swipe VALUES (?)")) {
                insert.setString(1, BCrypt.hashpw("7000001", arguments[1]));
                insert.execute();
            }
            statement.execute("CHECKPOINT SYNC");
            System.out.println("committed");
            System.in.readAllBytes();
        }
    }
}
