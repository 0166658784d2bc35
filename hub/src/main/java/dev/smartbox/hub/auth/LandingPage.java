package dev.smartbox.hub.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.hub.web.Call;
import dev.smartbox.provisioning.keycloak.SignInPaths;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.regex.Pattern;

/** The page that a browser had asked for when it was sent to sign in. */
public final class LandingPage {
    private static final String HOME = "/dashboard/";
    private static final Pattern INSIDE_PANEL = Pattern.compile("/dashboard(/[!-~&&[^\\\\]]{0,2000})?");
    private static final String COOKIE = "smartbox_landing";

    private LandingPage() {}

    /** That page, provided that it is one of the panel's. */
    public static String of(String asked) {
        return INSIDE_PANEL.matcher(asked).matches() ? asked : HOME;
    }

    /** The cookie that keeps the call's {@code next} while the browser is at Keycloak. */
    static String remember(Call call) {
        String page = of(call.query("next").orElse(HOME));
        return "%s=%s; Path=%s; HttpOnly; SameSite=Lax%s"
                .formatted(COOKIE, URLEncoder.encode(page, UTF_8), SignInPaths.START, call.isHttps() ? "; Secure" : "");
    }

    static String recall(Call call) {
        try {
            return of(URLDecoder.decode(
                    call.request().headers().cookies().first(COOKIE).orElse(HOME), UTF_8));
        } catch (IllegalArgumentException garbled) {
            return HOME;
        }
    }
}
