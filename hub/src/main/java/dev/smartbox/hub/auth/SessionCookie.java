package dev.smartbox.hub.auth;

import dev.smartbox.hub.web.Call;
import java.time.Duration;
import java.util.Optional;

/** The cookie in which a browser keeps its session's token. */
public final class SessionCookie {
    private static final String NAME = "smartbox_session";

    private SessionCookie() {}

    public static Optional<String> read(Call call) {
        return call.request().headers().cookies().first(NAME).asOptional();
    }

    /** The value for a {@code Set-Cookie} header. */
    public static String set(Call call, String token) {
        return cookie(call, token, Sessions.LIFE);
    }

    public static String clear(Call call) {
        return cookie(call, "", Duration.ZERO);
    }

    /** Lax, since a strict cookie would not be sent on the way back from Keycloak. */
    private static String cookie(Call call, String value, Duration life) {
        return NAME + "=" + value + "; Path=/; Max-Age=" + life.toSeconds() + "; HttpOnly; SameSite=Lax"
                + (call.isHttps() ? "; Secure" : "");
    }
}
