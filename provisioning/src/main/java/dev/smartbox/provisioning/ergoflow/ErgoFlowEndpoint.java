package dev.smartbox.provisioning.ergoflow;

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
     * @throws IllegalArgumentException with a sentence that never quotes the text, which may hold a password
     */
    public static URI baseUrl(String text) {
        require(text.length() <= MAX_URL, "be at most " + MAX_URL + " characters long");
        URI url;
        try {
            url = new URI(text.strip());
        } catch (URISyntaxException e) {
            throw refusal("be a URL such as https://ergoflow.example.com");
        }

        String scheme = url.getScheme();
        require("http".equalsIgnoreCase(scheme) || "https".equalsIgnoreCase(scheme), "start with https:// or http://");
        require(!String.valueOf(url.getRawAuthority()).contains("@"), "not hold a user name or password");
        require(url.getHost() != null, "name a host");
        require(url.getPort() != 0 && url.getPort() <= MAX_PORT, "have a port from 1 to " + MAX_PORT);
        require(url.getRawQuery() == null && url.getRawFragment() == null, "not hold a '?' or a '#'");
        return url;
    }

    URI resolve(String pathAndQuery) {
        return URI.create(baseUrl.toASCIIString().replaceFirst("/+$", "") + pathAndQuery);
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw refusal(rule);
        }
    }

    private static IllegalArgumentException refusal(String rule) {
        return new IllegalArgumentException("ErgoFlow's address (baseUrl) must " + rule + ".");
    }
}
