package dev.smartbox.kiosk.screen;

import dev.smartbox.protocol.text.Message;
import io.helidon.http.HeaderName;
import io.helidon.http.HeaderNames;
import io.helidon.http.Method;
import io.helidon.http.Status;
import io.helidon.webserver.http.Filter;
import io.helidon.webserver.http.FilterChain;
import io.helidon.webserver.http.RoutingRequest;
import io.helidon.webserver.http.RoutingResponse;
import java.util.regex.Pattern;

/**
 * Refuses other web origins. The Host check stops a foreign name that points at 127.0.0.1. The other checks stop a
 * foreign page from reading, posting or framing. Local programs send no Origin, and are allowed.
 */
final class LocalOriginFilter implements Filter {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost)(:[0-9]{1,5})?");
    private static final HeaderName FETCH_SITE = HeaderNames.create("Sec-Fetch-Site");
    private static final HeaderName FETCH_DESTINATION = HeaderNames.create("Sec-Fetch-Dest");

    @Override
    public void filter(FilterChain chain, RoutingRequest request, RoutingResponse response) {
        response.header(
                "Content-Security-Policy",
                "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
        response.header("X-Content-Type-Options", "nosniff");
        response.header("Cross-Origin-Resource-Policy", "same-origin");
        response.header("Cache-Control", "no-store");

        if (isLocal(request)) {
            chain.proceed();
        } else {
            ScreenReplies.problem(request, response, Status.FORBIDDEN_403, Message.of("local.foreign-origin"));
        }
    }

    private static boolean isLocal(RoutingRequest request) {
        String host = request.headers().first(HeaderNames.HOST).orElse("");
        String origin = request.headers().first(HeaderNames.ORIGIN).orElse("http://" + host);
        String site = request.headers().first(FETCH_SITE).orElse("none");
        boolean followsLink = request.prologue().method().equals(Method.GET)
                && request.prologue().uriPath().path().equals("/")
                && request.headers().first(FETCH_DESTINATION).orElse("").equals("document");
        return LOOPBACK.matcher(host).matches()
                && origin.equalsIgnoreCase("http://" + host)
                && (site.equals("none") || site.equals("same-origin") || followsLink);
    }
}
