package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.text.InvalidValue;
import java.net.URI;
import java.net.URISyntaxException;

/** Where an ErgoFlow is, and how to speak to it. */
public record ErgoFlowEndpoint(URI baseUrl, ErgoFlowSignIn signIn, ApiProfile profile) {
    public static final int MAX_URL = 500;
    private static final int MAX_PORT = 65_535;

    public ErgoFlowEndpoint {
        baseUrl = baseUrl(baseUrl.toString());
    }

    /**
     * The address in the text, which may have a path prefix or a trailing slash.
     *
     * @throws InvalidValue which never quotes the text, which may hold a password
     */
    public static URI baseUrl(String text) {
        require(text.length() <= MAX_URL, "url.long", MAX_URL);
        URI url;
        try {
            url = new URI(text.strip());
        } catch (URISyntaxException e) {
            throw new InvalidValue("url.form");
        }

        String scheme = url.getScheme();
        require("http".equalsIgnoreCase(scheme) || "https".equalsIgnoreCase(scheme), "url.scheme");
        require(!String.valueOf(url.getRawAuthority()).contains("@"), "url.user");
        require(url.getHost() != null, "url.host");
        require(url.getPort() != 0 && url.getPort() <= MAX_PORT, "url.port", MAX_PORT);
        require(url.getRawQuery() == null && url.getRawFragment() == null, "url.query");
        return url;
    }

    URI resolve(String pathAndQuery) {
        return URI.create(baseUrl.toASCIIString().replaceFirst("/+$", "") + pathAndQuery);
    }

    private static void require(boolean holds, String code, Object... arguments) {
        if (!holds) {
            throw new InvalidValue(code, arguments);
        }
    }
}
