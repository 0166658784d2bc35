package dev.smartbox.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** Addresses on this machine. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    /** Above 10080, the last of the ports that browsers refuse. */
    private static final int FIRST_PORT = 10_100;

    /** Below the ports that the system lends to outgoing connections, so that none takes it during a restart. */
    private static final int LAST_PORT = 32_000;

    /** Ports are given in turn, so that two programs that have yet to start do not get the same one. */
    private static final AtomicInteger TURN =
            new AtomicInteger(ThreadLocalRandom.current().nextInt(LAST_PORT));

    private Loopback() {}

    public static int freePort() {
        return Wait.forValue(
                "a port was free",
                Wait.PATIENCE,
                () -> ifFree(FIRST_PORT + TURN.getAndIncrement() % (LAST_PORT - FIRST_PORT)));
    }

    private static Optional<Integer> ifFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(address(port));
            return Optional.of(port);
        } catch (IOException taken) {
            return Optional.empty();
        }
    }

    static InetSocketAddress address(int port) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }

    public static URI url(int port) {
        return URI.create("http://" + HOST + ":" + port);
    }

    /** Whether a GET gets the status 200. */
    public static boolean answers(URI url) {
        try (HttpClient client = HttpClient.newHttpClient()) {
            return HttpReply.to(HttpRequest.newBuilder(url), client).status() == 200;
        } catch (UncheckedIOException notYet) {
            return false;
        }
    }
}
