package dev.smartbox.kiosk.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.smartbox.kiosk.swipe.SwipeResult;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import io.helidon.http.HeaderNames;
import io.helidon.http.Status;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** {@code GET /events}. A listener that falls behind is cut off, and never holds up a swipe. */
final class EventStream implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(EventStream.class.getName());

    private static final int MAX_LISTENERS = 32;
    private static final int MAX_BEHIND = 10_000;
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(5);
    private static final String END = "";

    private final List<BlockingQueue<String>> listeners = new CopyOnWriteArrayList<>();

    void publish(SwipeResult result) {
        String event = "data: " + Json.write(result) + "\n\n";
        for (BlockingQueue<String> listener : listeners) {
            if (listener.size() < MAX_BEHIND) {
                listener.add(event);
            } else {
                end(listener);
            }
        }
    }

    void serve(ServerRequest request, ServerResponse response) {
        if (listeners.size() >= MAX_LISTENERS) {
            ScreenReplies.problem(
                    request,
                    response,
                    Status.SERVICE_UNAVAILABLE_503,
                    Message.of("local.too-many-listeners", MAX_LISTENERS));
            return;
        }

        BlockingQueue<String> events = new LinkedBlockingQueue<>(List.of("retry: 500\n\n"));
        listeners.add(events);
        response.header(HeaderNames.CONTENT_TYPE, "text/event-stream; charset=utf-8");
        try (OutputStream out = response.outputStream()) {
            for (String event = next(events); !event.equals(END); event = next(events)) {
                out.write(event.getBytes(UTF_8));
                out.flush();
            }
        } catch (IOException | InterruptedException e) {
            LOG.log(Level.FINE, "A listener left", e);
        } finally {
            listeners.remove(events);
        }
    }

    /** A regular comment line finds a listener that has left, because writing to it fails. */
    private static String next(BlockingQueue<String> events) throws InterruptedException {
        return requireNonNullElse(events.poll(KEEP_ALIVE.toMillis(), TimeUnit.MILLISECONDS), ":\n\n");
    }

    private void end(BlockingQueue<String> listener) {
        listeners.remove(listener);
        listener.add(END);
    }

    @Override
    public void close() {
        listeners.forEach(this::end);
    }
}
