package dev.smartbox.protocol.card;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.smartbox.protocol.text.InvalidValue;
import java.util.regex.Pattern;
import org.mindrot.jbcrypt.BCrypt;

/**
 * The one bcrypt salt of a site, with its cost. Sharing it lets a kiosk hash a card once and look the result up,
 * where a salt per card would make it try every card in turn.
 */
public record SiteSalt(@JsonValue String value) {
    public static final int MIN_COST = 4;

    /** Each step doubles the wait at a kiosk; this one is already seconds. */
    public static final int MAX_COST = 16;

    private static final Pattern FORM = Pattern.compile("\\$2a\\$(0[4-9]|1[0-6])\\$[./A-Za-z0-9]{22}");

    /** A canonical card number has no capital letter, so no card can hash like a PIN. */
    private static final String PIN_PREFIX = "PIN:";

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public SiteSalt {
        if (!FORM.matcher(value).matches()) {
            throw new InvalidValue("value.salt", MIN_COST, MAX_COST);
        }
    }

    public static SiteSalt random(int cost) {
        return new SiteSalt(BCrypt.gensalt(cost));
    }

    public int cost() {
        return Integer.parseInt(value.split("\\$", -1)[2]);
    }

    /** One bcrypt: about 85 ms of one core at cost 10. */
    public CredentialHash hash(Secret secret) {
        String text = switch (secret) {
            case CardNumber card -> card.value();
            case Pin pin -> PIN_PREFIX + pin.digits();
        };
        return new CredentialHash(BCrypt.hashpw(text, value));
    }

    @Override
    public String toString() {
        return "SiteSalt[hidden]";
    }
}
