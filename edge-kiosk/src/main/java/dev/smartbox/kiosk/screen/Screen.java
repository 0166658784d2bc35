package dev.smartbox.kiosk.screen;

import dev.smartbox.kiosk.maintenance.Parts;
import dev.smartbox.kiosk.settings.Settings;
import dev.smartbox.program.Failure;
import io.helidon.webserver.WebServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;

/** The web server on 127.0.0.1. */
public final class Screen implements AutoCloseable {
    private final EventStream events = new EventStream();
    private final WebServer server;

    public Screen(Parts parts, Settings settings, List<DemoCard> demoCards) {
        parts.swipes().listen(events::publish);
        refuseBusyPort(settings.port());
        server = WebServer.builder()
                .host("127.0.0.1")
                .port(settings.port())
                .shutdownHook(false)
                .maxPayloadSize(Replies.MAX_BODY)
                .routing(routing -> routing.addFilter(new LocalOnly())
                        .get("/status", (request, response) -> Replies.json(response, parts.status()))
                        .get("/events", events::serve))
                .build()
                .start();
        if (!server.isRunning()) {
            throw new Failure("Cannot serve the screen on port " + settings.port() + ".");
        }
    }

    /** Helidon only logs a port that it cannot have. */
    private static void refuseBusyPort(int port) {
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        } catch (IOException e) {
            throw new Failure(
                    "Cannot use port " + port + " (" + Failure.causeOf(e) + "): choose another with --port.", e);
        }
    }

    public int port() {
        return server.port();
    }

    @Override
    public void close() {
        events.close();
        server.stop();
    }
}
