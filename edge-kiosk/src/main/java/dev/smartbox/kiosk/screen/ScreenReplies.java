package dev.smartbox.kiosk.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.BadJson;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Problem;
import io.helidon.http.HeaderNames;
import io.helidon.http.Status;
import io.helidon.webserver.http.Handler;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.util.Locale;
import java.util.function.Function;

/** JSON in and out. */
final class ScreenReplies {
    static final int MAX_BODY = 4096;

    private ScreenReplies() {}

    /** Answers with the function's value, or with its refusal. */
    static Handler of(Function<ServerRequest, Object> function) {
        return (request, response) -> {
            try {
                json(response, function.apply(request));
            } catch (BadJson | Failure | StoreFailure refusal) {
                problem(response, Status.BAD_REQUEST_400, String.valueOf(refusal.getMessage()));
            }
        };
    }

    static <T> T body(ServerRequest request, Class<T> type) {
        return Json.read(request.content().hasEntity() ? request.content().as(byte[].class) : new byte[0], type);
    }

    static void problem(ServerResponse response, Status status, String message) {
        String error = status.reasonPhrase().toLowerCase(Locale.ROOT).replace(' ', '_');
        json(response.status(status), new Problem(error, message, null));
    }

    private static void json(ServerResponse response, Object value) {
        response.header(HeaderNames.CONTENT_TYPE, "application/json")
                .send(Json.write(value).getBytes(UTF_8));
    }
}
