package dev.smartbox.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.helidon.http.HeaderNames;
import io.helidon.webserver.http.ServerRequest;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A request as ErgoFlow sees it behind its proxy: the path decoded twice, and a '+' in the query a space. */
record Incoming(
        ReceivedCall call, Map<String, String> query, String authorization, String idempotencyKey, String body) {
    private static final Pattern MEMBERS = Pattern.compile("GET /vending-api/user-groups/([^/]+)/members");

    /** Throws {@link IllegalArgumentException} where the real one answers 400. */
    static Incoming of(ServerRequest request) {
        Map<String, String> query = new HashMap<>();
        for (String pair : request.prologue().query().rawValue().split("&", -1)) {
            String[] parts = pair.split("=", 2);
            query.put(URLDecoder.decode(parts[0], UTF_8), parts.length == 2 ? URLDecoder.decode(parts[1], UTF_8) : "");
        }

        // A client that takes the simulator for an HTTP proxy sends a whole URL, which is served like its path.
        String afterProxy = decoded(request.prologue().uriPath().rawPath().replaceFirst("^http://[^/]*", ""));
        if (afterProxy.contains(" ")) {
            throw new IllegalArgumentException("A space in the path");
        }
        int page = query.containsKey("page") ? Integer.parseUnsignedInt(query.get("page")) : ReceivedCall.NO_PAGE;
        return new Incoming(
                call(request.prologue().method().text() + " " + afterProxy, page),
                query,
                request.headers().first(HeaderNames.AUTHORIZATION).orElse(""),
                request.headers().first(HeaderNames.create("Idempotency-Key")).orElse(""),
                request.content().hasEntity() ? new String(request.content().as(byte[].class), UTF_8) : "");
    }

    private static ReceivedCall call(String line, int page) {
        Matcher members = MEMBERS.matcher(line);
        if (members.matches()) {
            return new ReceivedCall(ReceivedCall.Route.MEMBERS, decoded(members.group(1)), page);
        }
        ReceivedCall.Route route = switch (line) {
            case "POST /oauth2/login" -> ReceivedCall.Route.LOGIN;
            case "GET /vending-api/users" -> ReceivedCall.Route.USERS;
            case "GET /vending-api/user-groups" -> ReceivedCall.Route.GROUPS;
            case "POST " + Simulator.VISITOR_PATH -> ReceivedCall.Route.VISITORS;
            default -> ReceivedCall.Route.UNKNOWN;
        };
        return new ReceivedCall(route, "", page);
    }

    private static String decoded(String path) {
        return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    }
}
