package dev.smartbox.kiosk.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.protocol.text.Message;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The parameters of a query or a form. As RFC 6749 asks, an empty one counts as missing, and a repeated one is refused. */
public final class OAuthParameters {
    private final Map<String, List<String>> values = new HashMap<>();

    /** Reads {@code application/x-www-form-urlencoded} text. */
    public OAuthParameters(String encoded) {
        for (String pair : encoded.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2 && !parts[1].isEmpty()) {
                values.computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
                        .add(decode(parts[1]));
            }
        }
    }

    public static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException badEscape) {
            throw new OAuthFailure(OAuthFailure.Code.INVALID_REQUEST, Message.of("oidc.bad-encoding"));
        }
    }

    public Optional<String> find(String name) {
        List<String> given = values.getOrDefault(name, List.of());
        if (given.size() > 1) {
            throw new OAuthFailure(OAuthFailure.Code.INVALID_REQUEST, Message.of("oidc.repeated", name));
        }
        return given.stream().findFirst();
    }

    public String require(String name) {
        return find(name)
                .orElseThrow(
                        () -> new OAuthFailure(OAuthFailure.Code.INVALID_REQUEST, Message.of("oidc.missing", name)));
    }
}
