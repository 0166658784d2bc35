package dev.smartbox.kiosk.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.signin.OAuthFailure;
import dev.smartbox.kiosk.signin.OAuthParameters;
import dev.smartbox.protocol.text.Message;
import io.helidon.http.HeaderName;
import io.helidon.http.HeaderNames;
import io.helidon.http.Method;
import io.helidon.webserver.http.ServerRequest;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what OAuth puts into a request. */
final class OidcRequests {
    private static final HeaderName FETCH_DESTINATION = HeaderNames.create("Sec-Fetch-Dest");
    private static final HeaderName PURPOSE = HeaderNames.create("Sec-Purpose");

    private OidcRequests() {}

    /** The form of a POST, or else the query. */
    static OAuthParameters parameters(ServerRequest request) {
        return new OAuthParameters(
                request.prologue().method().equals(Method.POST)
                        ? new String(ScreenReplies.bytes(request), UTF_8)
                        : request.query().rawValue());
    }

    /** False for a frame, an image, a script's request or a prefetch. A program that is no browser says nothing, and passes. */
    static boolean isNavigation(ServerRequest request) {
        return request.headers().first(FETCH_DESTINATION).orElse("document").equals("document")
                && !request.headers().contains(PURPOSE);
    }

    static String accessToken(ServerRequest request) {
        return credentials(request, "Bearer")
                .orElseThrow(() -> new OAuthFailure(OAuthFailure.Code.INVALID_TOKEN, Message.of("oidc.token-missing")));
    }

    /** From the form or from Basic authentication. A secret is ignored, since the client is public. */
    static String clientId(ServerRequest request, OAuthParameters form) {
        List<String> named = Stream.concat(
                        credentials(request, "Basic").map(OidcRequests::basicUser).stream(),
                        form.find("client_id").stream())
                .distinct()
                .toList();
        if (named.size() != 1) {
            throw unknownClient();
        }
        return named.getFirst();
    }

    static OAuthFailure unknownClient() {
        return new OAuthFailure(OAuthFailure.Code.INVALID_CLIENT, Message.of("oidc.not-the-client"));
    }

    private static String basicUser(String encoded) {
        try {
            return OAuthParameters.decode(new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2)[0]);
        } catch (IllegalArgumentException malformed) {
            throw unknownClient();
        }
    }

    private static Optional<String> credentials(ServerRequest request, String scheme) {
        return request.headers()
                .first(HeaderNames.AUTHORIZATION)
                .map(header -> header.strip().split(" +", 2))
                .filter(words -> words.length == 2 && words[0].equalsIgnoreCase(scheme))
                .map(words -> words[1]);
    }
}
