package dev.smartbox.hub.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Problem;
import io.helidon.http.HeaderNames;
import io.helidon.http.Status;
import io.helidon.webserver.http.ServerResponse;

/** What a handler answers. */
public interface Reply {
    void send(ServerResponse response);

    static Reply json(Object body) {
        return json(Status.OK_200, body);
    }

    static Reply created(Object body) {
        return json(Status.CREATED_201, body);
    }

    static Reply json(Status status, Object body) {
        return text(status, "application/json", Json.write(body));
    }

    static Reply problem(Refusal refusal) {
        Reply reply = json(refusal.status(), new Problem(refusal.code(), String.valueOf(refusal.getMessage()), null));
        return refusal.status().equals(Status.UNAUTHORIZED_401) ? reply.with("WWW-Authenticate", "Bearer") : reply;
    }

    static Reply text(Status status, String contentType, String body) {
        return response -> response.status(status)
                .header(HeaderNames.CONTENT_TYPE, contentType)
                .send(body.getBytes(UTF_8));
    }

    static Reply noContent() {
        return response -> response.status(Status.NO_CONTENT_204).send();
    }

    default Reply with(String header, String value) {
        return response -> send(response.header(header, value));
    }
}
