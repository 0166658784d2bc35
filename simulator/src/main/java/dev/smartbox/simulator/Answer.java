package dev.smartbox.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.helidon.webserver.CloseConnectionException;
import io.helidon.webserver.http.ServerResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.zip.GZIPOutputStream;

/** What the simulator replies, and how well it delivers that. */
public record Answer(int status, Map<String, String> headers, String body, Delivery delivery) {
    /** How an answer crosses the wire. */
    public enum Delivery {
        WHOLE,
        /** The connection closes halfway through the body. */
        CUT,
        /** Half of the body comes, and then nothing. */
        STALLED,
        /** Not even the headers come. */
        NEVER
    }

    private static final ObjectMapper JSON = new ObjectMapper();

    public static Answer status(int status) {
        return error(status, "simulatedFault");
    }

    /** A 200 with exactly this body. */
    public static Answer text(String body) {
        return new Answer(200, Map.of("Content-Type", "application/json"), body, Delivery.WHOLE);
    }

    public static Answer records(List<?> records) {
        return json(Map.of("records", records));
    }

    public static Answer html() {
        return text("<!doctype html><title>Maintenance</title><p>Back soon.").withHeader("Content-Type", "text/html");
    }

    public static Answer throttled(String retryAfter) {
        return status(429).withHeader("Retry-After", retryAfter);
    }

    static Answer json(Object value) {
        return text(JSON.valueToTree(value).toString());
    }

    static Answer error(int status, String error) {
        Answer answer = json(Map.of("error", error));
        return new Answer(status, answer.headers, answer.body, Delivery.WHOLE);
    }

    public Answer withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Answer(status, more, body, delivery);
    }

    public Answer delivered(Delivery how) {
        return new Answer(status, headers, body, how);
    }

    /** The body in the character set and the compression that the headers declare. */
    private byte[] encoded() throws IOException {
        String[] type = headers.getOrDefault("Content-Type", "").split("charset=", 2);
        byte[] plain = body.getBytes(type.length == 2 ? Charset.forName(type[1]) : UTF_8);
        if (!"gzip".equals(headers.get("Content-Encoding"))) {
            return plain;
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    /** An answer that hangs does so until the latch opens. */
    void send(ServerResponse response, CountDownLatch closing) throws IOException, InterruptedException {
        byte[] bytes = encoded();
        response.status(status);
        headers.forEach(response::header);
        if (delivery == Delivery.WHOLE) {
            response.send(bytes);
            return;
        }

        if (delivery != Delivery.NEVER) {
            response.contentLength(bytes.length);
            OutputStream out = response.outputStream();
            out.write(bytes, 0, bytes.length / 2);
            out.flush();
        }
        if (delivery != Delivery.CUT) {
            closing.await();
        }
        throw new CloseConnectionException("A simulated fault");
    }
}
