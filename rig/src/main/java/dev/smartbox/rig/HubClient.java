package dev.smartbox.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.Json;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A hub's API over real HTTP. A body is a string of JSON, or a map or record to write as JSON. */
public final class HubClient {
    public static final String ADMIN_EMAIL = "admin@smartbox.local";

    private static final String ERGOFLOW = "/integrations/ergoflow";
    public static final Duration LONGEST_RUN = Duration.ofMinutes(20);

    private final URI url;
    private final HttpClient http;
    private final @Nullable String token;
    private final Duration patience;

    public record NewKiosk(String id, String enrollmentCode) {}

    /** A client that is not signed in. */
    public HubClient(URI url) {
        this(url, HttpClient.newHttpClient());
    }

    /** For a hub whose certificate only this HTTP client trusts. */
    public HubClient(URI url, HttpClient http) {
        this(url, http, null, Wait.PATIENCE);
    }

    private HubClient(URI url, HttpClient http, @Nullable String token, Duration patience) {
        this.patience = patience;
        this.url = url;
        this.http = http;
        this.token = token;
    }

    /** A client signed in as the local admin. */
    public HubClient signIn(String password) {
        JsonNode session = post("/auth/login", Map.of("email", ADMIN_EMAIL, "password", password))
                .ok();
        return withToken(session.required("token").asText());
    }

    public HubClient withToken(String bearerToken) {
        return new HubClient(url, http, bearerToken, patience);
    }

    /** For requests that may take longer than a test waits. */
    public HubClient waitingUpTo(Duration longest) {
        return new HubClient(url, http, token, longest);
    }

    public String token() {
        return requireNonNull(token, "This client is not signed in");
    }

    public URI url() {
        return url;
    }

    public HttpReply get(String path) {
        return send("GET", path, null);
    }

    /** A page of the panel, as a browser with this session would ask for it. */
    public HttpReply page(String path) {
        return HttpReply.to(fromBrowser(path), http, patience);
    }

    /** Posts a form of the panel. Its fields are already encoded. */
    public HttpReply submit(String path, String fields) {
        return HttpReply.to(fromBrowser(path).POST(BodyPublishers.ofString(fields)), http, patience);
    }

    private HttpRequest.Builder fromBrowser(String path) {
        return HttpRequest.newBuilder(url.resolve(path)).header("Cookie", "smartbox_session=" + token());
    }

    public HttpReply post(String path) {
        return send("POST", path, null);
    }

    public HttpReply post(String path, Object body) {
        return send("POST", path, body);
    }

    public HttpReply patch(String path, Object body) {
        return send("PATCH", path, body);
    }

    public HttpReply delete(String path) {
        return send("DELETE", path, null);
    }

    public HttpReply send(String method, String path, @Nullable Object body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(url.resolve(path));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (body == null) {
            return HttpReply.to(request.method(method, BodyPublishers.noBody()), http, patience);
        }
        if (body instanceof byte[] file) {
            return HttpReply.to(request.method(method, BodyPublishers.ofByteArray(file)), http, patience);
        }
        String json = body instanceof String text ? text : Json.write(body);
        return HttpReply.to(
                request.header("Content-Type", "application/json").method(method, BodyPublishers.ofString(json)),
                http,
                patience);
    }

    /** The items on every page of a list. */
    public List<JsonNode> all(String path) {
        List<JsonNode> items = new ArrayList<>();
        for (int page = 1; ; page++) {
            JsonNode list = get(path + (path.contains("?") ? "&" : "?") + "perPage=200&page=" + page)
                    .ok();
            list.required("items").forEach(items::add);
            if (list.required("items").size() < list.required("perPage").asInt()) {
                return items;
            }
        }
    }

    /** The ids of the items on every page of a list. */
    public List<String> ids(String path) {
        return all(path).stream().map(item -> item.required("id").asText()).toList();
    }

    /** Adds an item to a list, and gives its id. */
    public String create(String path, Object body) {
        return post(path, body).ok().required("id").asText();
    }

    /** With the schedule off, so that only the caller starts runs. */
    public void connectErgoFlow(URI baseUrl, String email, String password) {
        patch(
                        ERGOFLOW + "/config",
                        Map.of("baseUrl", baseUrl.toString(), "email", email, "password", password, "enabled", false))
                .ok();
    }

    public JsonNode config() {
        return get(ERGOFLOW + "/config").ok();
    }

    /** Runs a sync to its end, and gives its record from the history, whatever its status. */
    public JsonNode sync() {
        return awaitRun(startSync());
    }

    /** Starts a run of its own, after any that is under way, and gives its id. */
    public String startSync() {
        return Wait.forValue(
                "a sync started",
                LONGEST_RUN,
                () -> Optional.of(post(ERGOFLOW + "/sync").ok())
                        .filter(reply -> reply.required("started").asBoolean())
                        .map(reply -> reply.required("runId").asText()));
    }

    public JsonNode awaitRun(String runId) {
        return Wait.forValue(
                "the sync ended",
                LONGEST_RUN,
                () -> get(ERGOFLOW + "/sync-history?limit=5")
                        .ok()
                        .required("items")
                        .valueStream()
                        .filter(run -> run.required("id").asText().equals(runId))
                        .filter(run -> !run.required("status").asText().equals("RUNNING"))
                        .findFirst());
    }

    /** Waits until Keycloak has caught up with the hub. */
    public void awaitAccounts() {
        Wait.until(
                "no account was pending",
                LONGEST_RUN,
                () -> config().required("accountsPending").asInt() == 0);
    }

    /** The person with this employee number, as the list of users gives them. */
    public JsonNode user(String employeeNumber) {
        return all("/users?search=" + URLEncoder.encode(employeeNumber, UTF_8)).stream()
                .filter(user -> user.path("employeeNumber").asText().equals(employeeNumber))
                .findFirst()
                .orElseThrow(() -> new Failure("The hub has nobody with the number " + employeeNumber + "."));
    }

    /** The body of {@code POST /applications}. */
    public static Map<String, Object> registration(String name, String clientId, String redirectUri, String startUrl) {
        return Map.of("name", name, "clientId", clientId, "redirectUris", List.of(redirectUri), "startUrl", startUrl);
    }

    /** Registers an application, and gives it to the kiosk. */
    public void addApplication(Object registration, String kioskId) {
        String id = post("/applications", registration).ok().required("id").asText();
        patch("/machines/" + kioskId, Map.of("applicationId", id)).ok();
    }

    /** Adds a kiosk group, and gives the text of its join file. */
    public String joinFile(Map<String, ?> newGroup) {
        JsonNode group = post("/machine-groups", newGroup).ok();
        return post("/join-keys", Map.of("groupId", group.required("id").asText(), "hubUrl", url.toString()))
                .ok()
                .required("file")
                .asText();
    }

    public NewKiosk addKiosk(String name) {
        return Json.read(post("/machines", Map.of("name", name)).ok(), NewKiosk.class);
    }
}
