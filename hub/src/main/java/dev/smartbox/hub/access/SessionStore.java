package dev.smartbox.hub.access;

import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.personal.PersonalRows;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code sessions} table. */
public final class SessionStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("sessions");
        }

        // The merged person signs in again.
        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.update("DELETE FROM sessions WHERE user_id = ANY(?)", survivors.keySet());
        }

        @Override
        public void erase(Tx tx, String id) {
            tx.update("DELETE FROM sessions WHERE user_id = ?", id);
        }
    };

    /** {@code userId} is null for an admin whom only Keycloak knows. The local admin has no Keycloak account. */
    record Session(
            @Nullable String userId,
            String label,
            @Nullable String keycloakId,
            @Nullable String keycloakSession) {}

    private SessionStore() {}

    /** It also deletes the sessions that have ended. */
    static void insert(Tx tx, String tokenHash, Session session, Instant now, Duration life) {
        tx.update("DELETE FROM sessions WHERE expires_at <= ?", now);
        tx.update("""
                INSERT INTO sessions (token_hash, user_id, admin_term, label, keycloak_id, keycloak_session, expires_at)
                VALUES (:token_hash, (SELECT id FROM users WHERE id = :user_id), (SELECT admin_term FROM users WHERE id = :user_id),
                        :label, :keycloak_id, :keycloak_session, :expires_at)""", Named.of(session).and("token_hash", tokenHash).and("expires_at", now.plus(life)));
    }

    /** The session, if it ends between those times and its owner's role has not changed. */
    static Optional<Session> find(Tx tx, String tokenHash, Instant from, Instant until) {
        return tx.first("""
                SELECT * FROM sessions s WHERE token_hash = ? AND expires_at > ? AND expires_at < ?
                AND NOT EXISTS (SELECT 1 FROM users u WHERE u.id = s.user_id AND u.admin_term <> s.admin_term)""", Session.class, tokenHash, from, until);
    }

    static void close(Tx tx, String tokenHash) {
        tx.update("DELETE FROM sessions WHERE token_hash = ?", tokenHash);
    }

    public static void closeAll(Tx tx, Person person) {
        PERSONAL_ROWS.erase(tx, person.id());
    }
}
