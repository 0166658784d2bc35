package dev.smartbox.kiosk.link;

import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.program.Terminal;
import dev.smartbox.protocol.wire.BadJson;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Problem;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** JSON over HTTP to one hub, with limits on size and time. It follows no redirect, which would carry the token away. */
final class HubHttp implements AutoCloseable {
    private static final Duration TO_CONNECT = Duration.ofSeconds(5);
    private static final Duration TO_ANSWER = Duration.ofSeconds(15);
    private static final Duration TO_FINISH = Duration.ofSeconds(60);
    private static final int MAX_MESSAGE = 200;

    private final HubAddress hub;
    private final @Nullable String token;
    private final HttpClient client;

    HubHttp(HubAddress hub, @Nullable String token, Supplier<List<Instant>> times) {
        this.hub = hub;
        this.token = token;
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TO_CONNECT);
        client = (hub.usesTls() ? builder.sslContext(HubTrust.context(hub, times)) : builder).build();
    }

    <T> T get(String path, Duration maxWait, Class<T> reply) {
        return read(send(HttpRequest.newBuilder(hub.resolve(path)), maxWait), reply);
    }

    <T> T post(String path, Object body, Class<T> reply) {
        return read(post(path, body), reply);
    }

    byte[] post(String path, Object body) {
        return send(
                HttpRequest.newBuilder(hub.resolve(path))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(Json.write(body))),
                Duration.ZERO);
    }

    private byte[] send(HttpRequest.Builder request, Duration maxWait) {
        request.timeout(maxWait.plus(TO_ANSWER))
                .header("Accept", "application/json")
                .header("Accept-Encoding", "gzip");
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }

        // The client's own timeout ends with the headers; this one covers a body that trickles.
        CompletableFuture<HttpResponse<byte[]>> exchange = client.sendAsync(request.build(), BoundedBody::new);
        try {
            HttpResponse<byte[]> reply = exchange.get(maxWait.plus(TO_FINISH).toMillis(), TimeUnit.MILLISECONDS);
            if (reply.statusCode() / 100 != 2) {
                throw refusal(reply.statusCode(), problemIn(reply.body()));
            }
            return reply.body();
        } catch (ExecutionException | TimeoutException e) {
            throw NetworkCauses.of(e, hub);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw HubFailure.because("the request was called off");
        } finally {
            exchange.cancel(true);
        }
    }

    private static HubFailure refusal(int status, @Nullable Problem problem) {
        if (problem == null) {
            return HubFailure.because(
                    status / 100 == 3
                            ? "the address redirects elsewhere, as a network's sign-in page does"
                            : "something other than a hub answered, with status " + status);
        }
        if (status == 410 && problem.siteId() != null) {
            return HubFailure.gone(problem.siteId());
        }
        String message = problem.message()
                .substring(0, Math.min(MAX_MESSAGE, problem.message().length()));
        return HubFailure.because("the hub answered " + status + ": "
                + Terminal.printable(message).replaceFirst("\\.$", ""));
    }

    private static @Nullable Problem problemIn(byte[] body) {
        try {
            return Json.read(body, Problem.class);
        } catch (BadJson notFromAHub) {
            return null;
        }
    }

    private static <T> T read(byte[] body, Class<T> type) {
        try {
            return Json.read(body, type);
        } catch (BadJson e) {
            throw HubFailure.because("the reply is not a hub's ("
                    + String.valueOf(e.getMessage()).replaceFirst("\\.$", "") + ")");
        }
    }

    @Override
    public void close() {
        client.shutdownNow();
    }
}
