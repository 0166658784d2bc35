package dev.smartbox.kiosk.screen;

import static java.util.Objects.requireNonNull;

import io.helidon.http.HeaderNames;
import io.helidon.webserver.http.HttpRouting;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The page's files. They are few and small, so they are named here and held in memory. */
final class ScreenAssets {
    private static final List<String> SCRIPTS =
            List.of("screen.js", "menu.js", "setup.js", "keys.js", "page.js", "words.js");

    private ScreenAssets() {}

    static void addTo(HttpRouting.Builder routing) {
        add(routing, "/", "index.html", "text/html");
        add(routing, "/screen.css", "screen.css", "text/css");
        add(routing, "/icons.svg", "icons.svg", "image/svg+xml");
        SCRIPTS.forEach(script -> add(routing, "/" + script, script, "text/javascript"));
    }

    private static void add(HttpRouting.Builder routing, String path, String file, String type) {
        try (InputStream in = requireNonNull(ScreenAssets.class.getResourceAsStream(file), file)) {
            byte[] bytes = in.readAllBytes();
            routing.get(
                    path,
                    (request, response) -> response.header(HeaderNames.CONTENT_TYPE, type + "; charset=utf-8")
                            .send(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
