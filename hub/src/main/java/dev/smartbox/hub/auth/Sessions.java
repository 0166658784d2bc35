package dev.smartbox.hub.auth;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.site.Tokens;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Signed-in admins, for the API and the panel alike. Sessions are in the database, so every replica knows them. */
public final class Sessions {
    public static final Duration LIFE = Duration.ofHours(12);

    private final Database database;
    private final Clock clock;

    public Sessions(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Gives the new session's token. */
    public String open(Person admin) {
        String token = Tokens.random();
        database.change(tx -> {
            tx.update("DELETE FROM sessions WHERE expires_at <= ?", clock.instant());
            tx.update(
                    "INSERT INTO sessions (token_hash, user_id, expires_at) VALUES (?, ?, ?)",
                    Tokens.hash(token),
                    admin.id(),
                    clock.instant().plus(LIFE));
        });
        return token;
    }

    /** The session's owner, if it is still open and they are still an admin. */
    public Optional<Person> admin(String token) {
        return database.read(tx -> tx.first(
                        "SELECT u.* FROM sessions s JOIN users u ON u.id = s.user_id WHERE s.token_hash = ? AND s.expires_at > ?",
                        PersonStore::read,
                        Tokens.hash(token),
                        clock.instant()))
                .filter(Person::isAdmin);
    }

    public void close(String token) {
        database.change(tx -> tx.update("DELETE FROM sessions WHERE token_hash = ?", Tokens.hash(token)));
    }

    public static void closeAll(Tx tx, Person person) {
        tx.update("DELETE FROM sessions WHERE user_id = ?", person.id());
    }
}
