package dev.smartbox.provisioning.keycloak;

import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.util.Base64URL;
import java.text.ParseException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the hub needs to get an employee's own token from Keycloak.
 *
 * @param clientSecret of a client that does nothing else
 * @param key signs the hub's assertions; Keycloak has only its public half
 */
public record TradeSettings(String clientSecret, @Nullable ECKey key) {
    public static final String SECRET = "SMARTBOX_KEYCLOAK_TRADE_SECRET";
    public static final String KEY = "SMARTBOX_KEYCLOAK_TRADE_KEY";

    /** The attribute of an account that Keycloak copies into a traded token as its audience. */
    static final String AUDIENCE_ATTRIBUTE = "smartboxAudience";

    static final Duration TOKEN_LIFE = Duration.ofSeconds(60);

    /** The id of the trade's client, and the alias of the identity provider that stands for the hub. */
    public static String nameFor(KeycloakSettings hub) {
        return hub.clientId() + "-swipe";
    }

    /** Keycloak wants a URL here, and never calls it. */
    static String issuerFor(KeycloakSettings hub) {
        return "https://smartbox.invalid/" + hub.clientId();
    }

    /** Reads the value of {@link #KEY}. A refusal never quotes it. */
    public static ECKey parseKey(String text) {
        try {
            ECKey key = ECKey.parse(new Base64URL(text).decodeToString());
            if (key.isPrivate() && key.getCurve().equals(Curve.P_256) && key.getKeyID() != null) {
                return key;
            }
        } catch (ParseException | RuntimeException garbled) {
            // Refused below.
        }
        throw new IllegalArgumentException(
                KEY + " is not a key that 'hub keycloak-setup' printed; it may have been cut short.");
    }

    public Map<String, String> environment() {
        Map<String, String> variables = new LinkedHashMap<>();
        variables.put(SECRET, clientSecret);
        if (key != null) {
            variables.put(KEY, Base64URL.encode(key.toJSONString()).toString());
        }
        return variables;
    }

    @Override
    public String toString() {
        return "TradeSettings[hidden]";
    }
}
