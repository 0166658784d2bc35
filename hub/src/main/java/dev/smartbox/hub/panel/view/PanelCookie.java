package dev.smartbox.hub.panel.view;

import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Reply;
import io.helidon.http.HeaderNames;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** The panel's own cookies. The session's is not among them. */
public enum PanelCookie {
    LANGUAGE(Duration.ofDays(365)),

    /** What the last action did, for the page that it leads to. */
    NOTICE(Duration.ofMinutes(1)),

    /** The CSRF token of the sign-in form, which has no session to derive one from. */
    SIGN_IN(Duration.ofDays(1));

    private final Duration life;

    PanelCookie(Duration life) {
        this.life = life;
    }

    public Optional<String> read(Call call) {
        return call.request().headers().cookies().first(cookieName()).asOptional();
    }

    public Reply set(Call call, String value, Reply reply) {
        return add(header(call, value, life), reply);
    }

    Reply clear(Call call, Reply reply) {
        return add(header(call, "", Duration.ZERO), reply);
    }

    /** Adds a {@code Set-PanelCookie} header beside any that the reply has. */
    public static Reply add(String header, Reply reply) {
        return response -> {
            response.headers().add(HeaderNames.SET_COOKIE, header);
            reply.send(response);
        };
    }

    private String header(Call call, String value, Duration maxAge) {
        return "%s=%s; Path=/dashboard; Max-Age=%s; HttpOnly; SameSite=Lax%s"
                .formatted(cookieName(), value, maxAge.toSeconds(), call.isHttps() ? "; Secure" : "");
    }

    private String cookieName() {
        return "smartbox_" + name().toLowerCase(Locale.ROOT);
    }
}
