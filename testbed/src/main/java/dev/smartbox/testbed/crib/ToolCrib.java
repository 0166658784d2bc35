package dev.smartbox.testbed.crib;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Loopback;
import io.helidon.http.HeaderNames;
import io.helidon.http.Status;
import io.helidon.webserver.WebServer;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The crib's web server. It keeps its own cookie, as most applications do. */
public final class ToolCrib implements AutoCloseable {
    public static final String CLIENT_ID = "narzedziownia";

    private static final String COOKIE = "crib";

    private final URI kiosk;
    private final URI address = Loopback.url(Loopback.freePort());
    private final KioskOidcClient oidc;
    private final HttpClient http = HttpClient.newHttpClient();
    private final Map<String, KioskOidcClient.Attempt> attempts = new ConcurrentHashMap<>();
    private final Map<String, KioskOidcClient.SignedIn> sessions = new ConcurrentHashMap<>();
    private final WebServer server;

    /** Starts on a free loopback port. */
    public ToolCrib(URI kiosk) {
        this.kiosk = kiosk;
        oidc = new KioskOidcClient(kiosk, CLIENT_ID, address.resolve("/callback"));
        server = WebServer.builder()
                .host(Loopback.HOST)
                .port(address.getPort())
                .shutdownHook(false)
                .connectionOptions(socket -> socket.tcpNoDelay(true))
                .routing(routing -> routing.get("/start", this::start)
                        .get("/callback", this::callback)
                        .get("/", this::shelf)
                        .post("/take", this::take)
                        .post("/sign-out", this::signOut)
                        // Every way out leads to the kiosk's screen. A kiosk's browser has no address bar.
                        .error(IOException.class, (request, response, failure) -> redirect(response, kiosk)))
                .build()
                .start();
    }

    public URI startUrl() {
        return address.resolve("/start");
    }

    /** The body of {@code POST /applications} on the hub. */
    public Map<String, Object> registration() {
        return HubClient.registration(
                "Narzędziownia",
                CLIENT_ID,
                address.resolve("/callback").toString(),
                startUrl().toString());
    }

    /** Always forgets the previous person, and never accepts their cookie. */
    private void start(ServerRequest request, ServerResponse response) throws IOException {
        sessions.remove(cookie(request));
        attempts.remove(cookie(request));
        KioskOidcClient.Attempt attempt = oidc.begin();
        String cookie = UUID.randomUUID().toString();
        attempts.put(cookie, attempt);
        response.header(HeaderNames.SET_COOKIE, COOKIE + "=" + cookie + "; Path=/; HttpOnly; SameSite=Lax");
        redirect(response, attempt.address());
    }

    private void callback(ServerRequest request, ServerResponse response) throws IOException {
        KioskOidcClient.Attempt attempt = attempts.remove(cookie(request));
        Optional<KioskOidcClient.SignedIn> person = attempt == null
                ? Optional.empty()
                : oidc.finish(
                        attempt, address.resolve("/callback?" + request.query().rawValue()));
        person.ifPresent(signedIn -> sessions.put(cookie(request), signedIn));
        redirect(response, person.isPresent() ? address.resolve("/") : kiosk);
    }

    private void shelf(ServerRequest request, ServerResponse response) {
        KioskOidcClient.SignedIn person = sessions.get(cookie(request));
        if (person == null) {
            redirect(response, kiosk);
            return;
        }
        Language language = Language.preferredBy(
                request.headers().value(HeaderNames.ACCEPT_LANGUAGE).orElse(""));
        String page = new CribPage(kiosk, language)
                .render(
                        person,
                        CribItem.named(request.query().first("taken").orElse("")),
                        request.query().contains("failed"));
        response.header(HeaderNames.CONTENT_TYPE, "text/html; charset=utf-8").send(page.getBytes(UTF_8));
    }

    /** The record's id comes from the page, so a second tap on the same button is stored once. */
    private void take(ServerRequest request, ServerResponse response) throws IOException, InterruptedException {
        KioskOidcClient.SignedIn person = sessions.get(cookie(request));
        CribItem item = CribItem.named(request.query().first("item").orElse("")).orElse(null);
        if (person == null || item == null) {
            redirect(response, kiosk);
            return;
        }
        Map<String, Object> record = Map.of(
                "id",
                request.query().first("id").orElse(""),
                "type",
                "pobranie",
                "data",
                Map.of("artykuł", item.in(Language.PL)));
        HttpRequest post = HttpRequest.newBuilder(kiosk.resolve("/records"))
                .header("Authorization", "Bearer " + person.accessToken())
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(record)))
                .build();
        boolean stored = http.send(post, HttpResponse.BodyHandlers.discarding()).statusCode() / 100 == 2;
        redirect(response, address.resolve(stored ? "/?taken=" + item.key() : "/?failed=true"));
    }

    private void signOut(ServerRequest request, ServerResponse response) {
        KioskOidcClient.SignedIn person = sessions.remove(cookie(request));
        redirect(response, person == null ? kiosk : person.signOut());
    }

    private static String cookie(ServerRequest request) {
        return request.headers().cookies().first(COOKIE).orElse("");
    }

    private static void redirect(ServerResponse response, URI target) {
        response.status(Status.SEE_OTHER_303)
                .header(HeaderNames.LOCATION, target.toString())
                .send();
    }

    @Override
    public void close() {
        server.stop();
        http.shutdownNow();
    }
}
