package dev.smartbox.testbed.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.smartbox.testbed.hub.TestSite;
import dev.smartbox.testbed.rig.HttpReply;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The panel over plain HTTP, as the local admin's browser would speak to it. */
final class PanelClient {
    private static final Pattern CSRF = Pattern.compile("name=\"csrf\" value=\"(\\w+)\"");

    private final HttpClient http = HttpClient.newHttpClient();
    private final URI hub;
    private final String cookie;

    PanelClient(TestSite site) {
        this(site.hub().address(), "smartbox_session=" + site.admin().token());
    }

    PanelClient(URI hub, String cookie) {
        this.hub = hub;
        this.cookie = cookie;
    }

    HttpReply get(String path) {
        return send(request(path));
    }

    /** With this session's CSRF token. */
    HttpReply post(String path, Map<String, String> fields) {
        Map<String, String> form = new HashMap<>(fields);
        form.put("csrf", csrfToken("/dashboard/account"));
        return postAsItIs(path, form);
    }

    HttpReply postAsItIs(String path, Map<String, String> fields) {
        String body = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
        return send(request(path).POST(BodyPublishers.ofString(body)));
    }

    String csrfToken(String page) {
        return CSRF.matcher(get(page).text())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(hub.resolve(path))
                .header("Cookie", cookie)
                .header("Accept-Language", "en");
    }

    HttpReply send(HttpRequest.Builder request) {
        return HttpReply.to(request, http);
    }

    static String location(HttpReply reply) {
        return reply.headers().firstValue("Location").orElse("");
    }
}
