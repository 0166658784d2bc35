package dev.smartbox.provisioning.keycloak;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where the hub's realm is, and how the hub signs in to it.
 *
 * @param maxRps the cap on requests a second, if there is one
 * @param trade absent until {@code keycloak-setup} of release 1.1.0 has been run
 */
public record KeycloakSettings(
        URI url,
        String realm,
        String clientId,
        String clientSecret,
        @Nullable Double maxRps,
        @Nullable TradeSettings trade) {
    public static final String DEFAULT_REALM = "smartbox";
    public static final String DEFAULT_CLIENT_ID = "smartbox-hub";

    private static final String URL = "SMARTBOX_KEYCLOAK_URL";
    private static final String REALM = "SMARTBOX_KEYCLOAK_REALM";
    private static final String CLIENT_ID = "SMARTBOX_KEYCLOAK_CLIENT_ID";
    private static final String CLIENT_SECRET = "SMARTBOX_KEYCLOAK_CLIENT_SECRET";
    private static final String MAX_RPS = "SMARTBOX_KEYCLOAK_MAX_RPS";

    /** Without the trade. */
    public KeycloakSettings(URI url, String realm, String clientId, String clientSecret, @Nullable Double maxRps) {
        this(url, realm, clientId, clientSecret, maxRps, null);
    }

    /**
     * Empty when the environment names no Keycloak.
     *
     * @throws IllegalArgumentException with a sentence that names the wrong setting
     */
    public static Optional<KeycloakSettings> from(Map<String, String> environment) {
        Function<String, Optional<String>> setting = name ->
                Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());

        return setting.apply(URL)
                .map(url -> new KeycloakSettings(
                        address(URL, url),
                        name(REALM, setting.apply(REALM).orElse(DEFAULT_REALM)),
                        name(CLIENT_ID, setting.apply(CLIENT_ID).orElse(DEFAULT_CLIENT_ID)),
                        setting.apply(CLIENT_SECRET)
                                .orElseThrow(() -> new IllegalArgumentException(URL + " is set, so " + CLIENT_SECRET
                                        + " must be too; 'hub keycloak-setup' prints it.")),
                        setting.apply(MAX_RPS).map(KeycloakSettings::rate).orElse(null),
                        setting.apply(TradeSettings.SECRET)
                                .map(secret -> new TradeSettings(
                                        secret,
                                        setting.apply(TradeSettings.KEY)
                                                .map(TradeSettings::parseKey)
                                                .orElse(null)))
                                .orElse(null)));
    }

    /** A server's address, without a closing slash. */
    public static URI address(String setting, String text) {
        String refusal = setting + " must be an http or https address, such as https://host.example.";
        try {
            URI url = new URI(text.replaceFirst("/+$", ""));
            boolean plain = url.getUserInfo() == null && url.getQuery() == null && url.getFragment() == null;
            if (!plain
                    || url.getHost() == null
                    || !String.valueOf(url.getScheme()).matches("https?")) {
                throw new IllegalArgumentException(refusal);
            }
            return url;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(refusal, e);
        }
    }

    /** A realm's or client's name that is safe in a URL and in a file of settings. */
    public static String name(String setting, String text) {
        if (!text.matches("\\w[\\w.-]{0,99}")) {
            throw new IllegalArgumentException(setting + " must be at most 100 letters, digits, '.', '-' and '_'.");
        }
        return text;
    }

    private static double rate(String text) {
        if (!text.matches("\\d{1,6}(\\.\\d{1,3})?") || Double.parseDouble(text) < 1) {
            throw new IllegalArgumentException(MAX_RPS + " must be a number from 1 to 999999, or unset for no cap.");
        }
        return Double.parseDouble(text);
    }

    /** The four settings that lead a hub to this realm. */
    public Map<String, String> environment() {
        Map<String, String> variables = new LinkedHashMap<>();
        variables.put(URL, url.toString());
        variables.put(REALM, realm);
        variables.put(CLIENT_ID, clientId);
        variables.put(CLIENT_SECRET, clientSecret);
        return variables;
    }

    public URI realmUrl() {
        return URI.create(url + "/realms/" + realm);
    }

    @Override
    public String toString() {
        return clientId + " at " + realmUrl();
    }
}
