package dev.smartbox.protocol.card;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.smartbox.protocol.text.InvalidValue;
import org.mindrot.jbcrypt.BCrypt;

/** A bcrypt hash with a salt of its own, for the local admin's password and the maintenance PIN. */
public record PasswordHash(@JsonValue String value) {
    /** bcrypt ignores what follows. */
    public static final int MAX_BYTES = 72;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public PasswordHash {
        value = new CredentialHash(value).value();
    }

    public static PasswordHash of(String password, int cost) {
        if (password.getBytes(UTF_8).length > MAX_BYTES) {
            throw new InvalidValue("value.password-long", MAX_BYTES);
        }
        return new PasswordHash(BCrypt.hashpw(password, BCrypt.gensalt(cost)));
    }

    public boolean matches(String password) {
        return password.getBytes(UTF_8).length <= MAX_BYTES && BCrypt.checkpw(password, value);
    }

    @Override
    public String toString() {
        return "PasswordHash[hidden]";
    }
}
