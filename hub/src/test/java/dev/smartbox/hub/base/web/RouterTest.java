package dev.smartbox.hub.base.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.openapi.Topic;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import io.helidon.http.Method;
import io.helidon.webserver.WebServerConfig;
import io.helidon.webserver.http.HttpRouting;
import io.helidon.webserver.testing.junit5.ServerTest;
import io.helidon.webserver.testing.junit5.SetUpRoute;
import io.helidon.webserver.testing.junit5.SetUpServer;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Routing, gates, limits and errors, with routes of the test's own and no hub behind them. */
@ServerTest
class RouterTest {
    private record NewBolt(String name, @Nullable Integer length) {}

    private record Bolt(String name, @Nullable Integer length, Message state) {}

    private static final Bolt BOLT = new Bolt("M8", null, Message.of("missing.route"));

    private static final List<Route> ROUTES = List.of(
            Route.staff(Permission.PEOPLE_READ, Method.GET, "/users")
                    .named(Topic.PEOPLE, "list", "List")
                    .lists(Bolt.class, call -> Page.slice(List.of(BOLT), call.paging(), Bolt::name)),
            Route.staff(Permission.PEOPLE_READ, Method.POST, "/users")
                    .named(Topic.PEOPLE, "add", "Add")
                    .takes(NewBolt.class)
                    .creates(Bolt.class, "Added.", (call, bolt) -> new Bolt(bolt.name(), bolt.length(), BOLT.state())),
            Route.staff(Permission.PEOPLE_ERASE, Method.DELETE, "/users")
                    .named(Topic.PEOPLE, "erase", "Erase")
                    .does("Erased.", call -> {}),
            Route.staff(Permission.PEOPLE_READ, Method.GET, "/users/{id}")
                    .named(Topic.PEOPLE, "get", "Read")
                    .answers(String.class, "Its id.", call -> call.path("id")));

    private final HubClient reader;

    RouterTest(URI address) {
        reader = new HubClient(address);
    }

    @SetUpServer
    static void listenOnLoopback(WebServerConfig.Builder server) {
        server.host("127.0.0.1");
    }

    @SetUpRoute
    static void route(HttpRouting.Builder routing) {
        Caller mayRead = new Caller(Actor.CONSOLE, Set.of(Permission.PEOPLE_READ));
        new Router(
                        ROUTES,
                        audience -> (call, handler) -> handler.handle(call.by(mayRead)),
                        TrustedProxies.parse("", "none"))
                .register(routing);
    }

    /** Helidon keeps the handlers of a stopped server, so the tests would keep every hub in memory. */
    @Test
    void aReleasedRoutersHandlersKeepNoRoute() {
        List<Route> routes = new ArrayList<>(List.of(Route.unlisted(Method.GET, "/", call -> Reply.noContent())));
        WeakReference<Route> route = new WeakReference<>(routes.getFirst());
        Router router = new Router(
                routes, audience -> (call, handler) -> handler.handle(call), TrustedProxies.parse("", "none"));
        HttpRouting.Builder handlers = HttpRouting.builder();
        router.register(handlers);

        routes.clear();
        router.release();
        await().pollInterval(Duration.ofSeconds(1)).pollDelay(Duration.ZERO).until(() -> {
            System.gc();
            return route.refersTo(null);
        });
        assertThat(handlers.build()).isNotNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /users?perPage=201  |                         | 400 | from 1 to 200
            GET /users?page=x       |                         | 400 | page
            GET /users?search=LONG  |                         | 400 | at most 200
            GET /users/1?page=1     |                         | 400 | page
            POST /users             | {"length":8}            | 400 | name
            POST /users             | {"name":"A","lenght":8} | 400 | lenght
            DELETE /users           |                         | 403 | no permission
            PUT /users              | {}                      | 405 | method
            GET /users%2Fx          |                         | 404 | no such route
            GET /nowhere            |                         | 404 | no such route
            """)
    void aMistakeIsRefusedByName(String request, String body, int status, String cause) {
        String[] line = request.replace("LONG", "7".repeat(201)).split(" ", 2);

        HttpReply reply = reader.send(line[0], line[1], body);

        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.json().get("message").asText()).contains(cause);
    }

    @Test
    void aRecordsFieldsAreAcceptedAndDescribedWithNoNote() {
        HttpReply added = reader.post("/users", Map.of("name", "M6", "length", 8));

        assertThat(added.status()).isEqualTo(201);
        assertThat(added.json().get("length").asInt()).isEqualTo(8);
        JsonNode schemas = Route.document(ROUTES).at("/components/schemas");
        assertThat(schemas.get("NewBolt")).isEqualTo(Json.read("""
                {"type": "object", "required": ["name"],
                 "properties": {"name": {"type": "string"}, "length": {"type": "integer", "nullable": true}}}
                """, JsonNode.class));
        assertThat(schemas.at("/Bolt/required")).map(JsonNode::asText).containsExactly("name", "length", "state");
        assertThat(schemas.at("/Bolt/properties/state/type").asText()).isEqualTo("string");
    }
}
