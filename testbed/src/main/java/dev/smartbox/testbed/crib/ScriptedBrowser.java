package dev.smartbox.testbed.crib;

import dev.smartbox.rig.HttpReply;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.regex.Pattern;

/** Follows redirects and keeps cookies, as a kiosk's browser does. It runs no scripts. */
public final class ScriptedBrowser implements AutoCloseable {
    private final HttpClient http = HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.ALWAYS)
            .build();

    public String open(URI address) {
        return HttpReply.to(HttpRequest.newBuilder(address).header("Accept", "text/html"), http)
                .text();
    }

    public String submit(URI address) {
        return HttpReply.to(HttpRequest.newBuilder(address).POST(HttpRequest.BodyPublishers.noBody()), http)
                .text();
    }

    /** The text of each element with this tag and no attribute. */
    public static List<String> texts(String page, String tag) {
        return Pattern.compile("<" + tag + ">([^<]*)</")
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Override
    public void close() {
        http.close();
    }
}
