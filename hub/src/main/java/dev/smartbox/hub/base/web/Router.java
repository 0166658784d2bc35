package dev.smartbox.hub.base.web;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.db.DatabaseFailure;
import dev.smartbox.hub.base.db.PoolShare;
import dev.smartbox.hub.base.web.Route.Audience;
import dev.smartbox.hub.base.web.Route.Gate;
import dev.smartbox.protocol.wire.Json;
import io.helidon.http.Method;
import io.helidon.http.Status;
import io.helidon.webserver.http.HttpRouting;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Registers routes with Helidon, each behind its audience's gate, and turns every failure into a JSON reply. */
public final class Router {
    private static final Logger LOG = Logger.getLogger(Router.class.getName());

    private final TrustedProxies proxies;
    private volatile List<Gated> routes;

    /** {@code document} says what a staff route accepts. All routes share it, and it is made while the hub starts. */
    private record Gated(Route route, Gate gate, CompletableFuture<JsonNode> document) {}

    public Router(List<Route> routes, Function<Audience, Gate> gates, TrustedProxies proxies) {
        CompletableFuture<JsonNode> document =
                CompletableFuture.supplyAsync(() -> Route.document(routes), Thread::startVirtualThread);
        this.routes = routes.stream()
                .map(route -> new Gated(route, gates.apply(route.audience()), document))
                .toList();
        this.proxies = proxies;
    }

    /** For when the server has stopped. Helidon's timer never lets a server go, so the hub would stay in memory. */
    public void release() {
        routes = List.of();
    }

    public void register(HttpRouting.Builder routing) {
        IntStream.range(0, routes.size()).forEach(index -> {
            Route route = routes.get(index).route();
            routing.route(
                    route.method(), route.path(), (request, response) -> serve(routes.get(index), request, response));
        });
        Refusal wrongMethod = new Refusal(Status.METHOD_NOT_ALLOWED_405, "wrong_method");
        routes.stream()
                .map(Gated::route)
                .collect(groupingBy(
                        Route::path,
                        LinkedHashMap::new,
                        Collectors.mapping(route -> route.method().text(), joining(", "))))
                .forEach((path, methods) -> routing.any(
                        path,
                        (request, response) ->
                                send(Reply.problem(wrongMethod).with("Allow", methods), request, response)));
        routing.any((request, response) -> send(Reply.problem(Refusal.notFound("route")), request, response));
    }

    private void serve(Gated gated, ServerRequest request, ServerResponse response) {
        CallerWait.working(() -> inShare(gated.route(), () -> send(answer(gated, request), request, response)));
    }

    /** Sending counts too, because a download reads as it goes. */
    private static void inShare(Route route, Runnable work) {
        boolean reads = route.method().equals(Method.GET);
        PoolShare share = switch (route.audience()) {
            case STAFF, PANEL, MONITOR -> reads ? PoolShare.STAFF_READS : null;
            case KIOSK, KIOSK_OR_REVOKED -> reads ? null : PoolShare.UPLOADS;
            case ANYONE, PANEL_OPEN -> null;
        };
        if (share == null) {
            work.run();
        } else {
            share.covers(() -> {
                work.run();
                return true;
            });
        }
    }

    private static void send(Reply reply, ServerRequest request, ServerResponse response) {
        reply.send(
                response.header("Cache-Control", "no-store").header("X-Content-Type-Options", "nosniff"),
                new Viewer(Call.languageOf(request), false));
    }

    private Reply answer(Gated gated, ServerRequest request) {
        Route route = gated.route();
        try {
            return gated.gate().guard(route.handler().beforeGate(new Call(request, proxies, route.path())), call -> {
                call.require(route.permission());
                Reply reply = route.handler().handle(route.audience() == Audience.STAFF ? checked(gated, call) : call);
                // What goes to kiosks and monitors is built for them, and must arrive unchanged.
                Viewer known =
                        route.permission() == Permission.NONE ? new Viewer(call.language(), true) : call.viewer();
                return (response, unknown) -> reply.send(response, known);
            });
        } catch (RuntimeException failure) {
            return Reply.problem(refusalFor(failure));
        }
    }

    private Call checked(Gated gated, Call call) {
        Route route = gated.route();
        ApiOperation operation = new ApiOperation(
                gated.document().join(), route.method(), route.path().replace("{+", "{"));
        return new RequestCheck(operation, call, () -> stored(route.path(), call)).passed();
    }

    private Optional<JsonNode> stored(String path, Call call) {
        return routes.stream()
                .map(Gated::route)
                .filter(route ->
                        route.method().equals(Method.GET) && route.path().equals(path) && call.may(route.permission()))
                .findFirst()
                .map(route -> route.handler().handle(call) instanceof JsonReply<?> reply
                        ? Json.read(reply.textFor(call.viewer()), JsonNode.class)
                        : null);
    }

    /** What to tell the caller about a failure. Anything unforeseen is logged, and its details stay in the log. */
    public static Refusal refusalFor(RuntimeException failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof DatabaseFailure database && database.isOutage()) {
            return new Refusal(Status.SERVICE_UNAVAILABLE_503, "database_down");
        }
        LOG.log(Level.SEVERE, "A request failed", failure);
        return new Refusal(Status.INTERNAL_SERVER_ERROR_500, "internal");
    }
}
