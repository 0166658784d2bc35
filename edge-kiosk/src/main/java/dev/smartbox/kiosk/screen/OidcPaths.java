package dev.smartbox.kiosk.screen;

import io.helidon.webserver.http.ServerRequest;
import java.util.Set;

/** The paths that an application uses. */
final class OidcPaths {
    static final String DISCOVERY = "/.well-known/openid-configuration";
    static final String AUTHORIZE = "/oauth/authorize";
    static final String TOKEN = "/oauth/token";
    static final String KEYS = "/oauth/keys";
    static final String USER_INFO = "/oauth/userinfo";
    static final String END_SESSION = "/oauth/end-session";
    static final String RECORDS = "/records";
    static final String SESSION = "/session";
    static final String SESSION_SCRIPT = "/session.js";

    /** Any page may lead the browser here, or load this. */
    static final Set<String> FOR_ANY_ORIGIN = Set.of(AUTHORIZE, END_SESSION, SESSION_SCRIPT);

    /** The application's pages may read these. */
    static final Set<String> FOR_APPLICATION = Set.of(DISCOVERY, TOKEN, KEYS, USER_INFO, RECORDS, SESSION, "/events");

    /** The limit on a request's line, on its headers and on its body. A token with many groups is long. */
    static final int MAX_BYTES = 64 * 1024;

    private OidcPaths() {}

    /** The same whichever name of this machine the request used. */
    static String issuer(ServerRequest request) {
        return "http://127.0.0.1:" + request.localPeer().port();
    }
}
