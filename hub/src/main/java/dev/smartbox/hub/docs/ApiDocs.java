package dev.smartbox.hub.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import dev.smartbox.program.Version;
import io.helidon.http.Method;
import io.helidon.http.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** {@code /openapi.json} and {@code /docs}. Each is read when asked for, since few hubs are ever asked. */
public final class ApiDocs {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
                    + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final String SCRIPT = "text/javascript; charset=utf-8";

    private ApiDocs() {}

    public static List<Route> routes() {
        return List.of(
                Route.open(Method.GET, "/openapi.json", call -> Reply.json(document())),
                file("/docs", "text/html; charset=utf-8", "index.html"),
                file("/docs/start.js", SCRIPT, "start.js"),
                file("/docs/swagger-ui.js", SCRIPT, webjar("swagger-ui-bundle.js")),
                file("/docs/swagger-ui.css", "text/css; charset=utf-8", webjar("swagger-ui.css")));
    }

    private static Route file(String path, String contentType, String resource) {
        return Route.open(
                Method.GET,
                path,
                call -> Reply.text(Status.OK_200, contentType, read(resource)).with("Content-Security-Policy", POLICY));
    }

    private static JsonNode document() {
        try {
            JsonNode document = new YAMLMapper().readTree(read("openapi.yaml"));
            document.withObjectProperty("info").put("version", Version.current());
            return document;
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("The OpenAPI document is not YAML", e);
        }
    }

    /** A webjar keeps its files under its version, which only the pom should have to name. */
    private static String webjar(String file) {
        String version = read("/META-INF/maven/org.webjars/swagger-ui/pom.properties")
                .replaceFirst("(?sm).*^version=(\\S+).*", "$1");
        return "/META-INF/resources/webjars/swagger-ui/" + version + "/" + file;
    }

    private static String read(String resource) {
        try (InputStream in = requireNonNull(ApiDocs.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
