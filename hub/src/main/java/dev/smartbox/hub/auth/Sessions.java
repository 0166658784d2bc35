package dev.smartbox.hub.auth;

import dev.smartbox.hub.accounts.AccountHolders;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.site.Tokens;
import dev.smartbox.hub.web.Actor;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signed-in admins, for the API and the panel alike. Sessions are in the database, so every replica knows them. */
public final class Sessions {
    public static final Duration LIFE = Duration.ofHours(12);

    private final Database database;
    private final AccountHolders holders;
    private final Clock clock;

    /** Without a Keycloak account, the session is the local admin's. */
    private record Session(
            String label,
            @Nullable String accountId,
            @Nullable String keycloakSession) {}

    public Sessions(Database database, AccountHolders holders, Clock clock) {
        this.database = database;
        this.holders = holders;
        this.clock = clock;
    }

    /** Gives the new session's token. */
    String openForLocalAdmin() {
        return open(Person.LOCAL_ADMIN.id(), new Session(Person.LOCAL_ADMIN.email(), null, null));
    }

    /** Gives the new session's token. */
    String open(Actor admin, KeycloakIdentity identity) {
        return open(admin.id(), new Session(admin.label(), identity.accountId(), identity.sessionId()));
    }

    private String open(String actorId, Session session) {
        String token = Tokens.random();
        database.change(tx -> {
            tx.update("DELETE FROM sessions WHERE expires_at <= ?", clock.instant());
            tx.update(
                    """
                    INSERT INTO sessions (token_hash, user_id, admin_term, label, keycloak_id, keycloak_session, expires_at)
                    VALUES (?, (SELECT id FROM users WHERE id = ?), (SELECT admin_term FROM users WHERE id = ?), ?, ?, ?, ?)""",
                    Tokens.hash(token),
                    actorId,
                    actorId,
                    session.label(),
                    session.accountId(),
                    session.keycloakSession(),
                    clock.instant().plus(LIFE));
        });
        return token;
    }

    /** The session's owner, if it is still open and they are still an admin. */
    public Optional<Actor> admin(String token) {
        return find(token)
                .flatMap(session -> session.accountId() == null
                        ? Optional.of(Person.LOCAL_ADMIN.actor())
                        : holders.admin(session.accountId(), session.label()));
    }

    /** Ends the session, and the one in Keycloak that it came from. */
    public void close(String token) {
        Optional<String> keycloakSession = find(token).map(Session::keycloakSession);
        database.change(tx -> tx.update("DELETE FROM sessions WHERE token_hash = ?", Tokens.hash(token)));
        keycloakSession.ifPresent(holders::endKeycloakSession);
    }

    public static void closeAll(Tx tx, Person person) {
        tx.update("DELETE FROM sessions WHERE user_id = ?", person.id());
    }

    /** A session that ends far ahead was opened by a clock that has since been corrected. */
    private Optional<Session> find(String token) {
        return database.read(tx -> tx.first(
                """
                SELECT * FROM sessions s WHERE token_hash = ? AND expires_at > ? AND expires_at < ?
                    AND NOT EXISTS (SELECT 1 FROM users u WHERE u.id = s.user_id AND u.admin_term <> s.admin_term)""",
                row -> new Session(
                        row.text("label"), row.textOrNull("keycloak_id"), row.textOrNull("keycloak_session")),
                Tokens.hash(token),
                clock.instant(),
                clock.instant().plus(LIFE.multipliedBy(2))));
    }
}
