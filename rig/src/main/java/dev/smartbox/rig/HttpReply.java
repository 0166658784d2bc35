package dev.smartbox.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** An HTTP reply, read whole. */
public record HttpReply(int status, HttpHeaders headers, String text) {
    /** Sends the request. A server that is down is an {@link UncheckedIOException}. */
    public static HttpReply to(HttpRequest.Builder request, HttpClient client) {
        return to(request, client, Wait.PATIENCE);
    }

    static HttpReply to(HttpRequest.Builder request, HttpClient client, Duration patience) {
        try {
            HttpResponse<String> response = client.send(
                    request.version(HttpClient.Version.HTTP_1_1)
                            .timeout(patience)
                            .build(),
                    HttpResponse.BodyHandlers.ofString(UTF_8));
            return new HttpReply(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw Wait.interrupted(e);
        }
    }

    /** The body, whatever the status; an empty one is an empty object. */
    public JsonNode json() {
        return Json.read(text.isEmpty() ? "{}" : text, JsonNode.class);
    }

    /** The body of a success; any other status is a failure that quotes the body. */
    public JsonNode ok() {
        if (status / 100 != 2) {
            throw new Failure("Expected a success, and got " + status + " " + text);
        }
        return json();
    }
}
