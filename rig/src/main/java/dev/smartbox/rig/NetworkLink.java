package dev.smartbox.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A network cable to a server on this machine: a TCP relay that can be cut and restored. */
public final class NetworkLink implements AutoCloseable {
    private static final Pattern REQUEST_LINE = Pattern.compile("([A-Z]+ /\\S*) HTTP/1\\.1");

    private static final String BAD_GATEWAY =
            "HTTP/1.1 502 Bad Gateway\r\nConnection: close\r\nContent-Length: 0\r\n\r\n";

    private final ServerSocket entrance;
    private final Set<Socket> open = new HashSet<>();
    private final int serverPort;
    private boolean cut;
    private volatile Consumer<String> listener = request -> {};
    private volatile Predicate<String> badGateway = request -> false;
    private volatile Predicate<String> replyLost = request -> false;
    private volatile Duration delay = Duration.ZERO;
    private final Set<Socket> losingReply = ConcurrentHashMap.newKeySet();

    private NetworkLink(ServerSocket entrance, int serverPort) {
        this.entrance = entrance;
        this.serverPort = serverPort;
    }

    /** A link to the server that listens on loopback at this address's port. */
    public static NetworkLink to(URI server) {
        try {
            ServerSocket entrance = new ServerSocket();
            entrance.bind(Loopback.address(0));
            NetworkLink link = new NetworkLink(entrance, server.getPort());
            Thread.ofVirtual().start(link::accept);
            return link;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The address to use in place of the server's. */
    public URI url() {
        return Loopback.url(entrance.getLocalPort());
    }

    /** Drops every connection, and each new one until {@link #restore()}. */
    public synchronized void cut() {
        cut = true;
        List.copyOf(open).forEach(this::drop);
    }

    public synchronized void restore() {
        cut = false;
    }

    public synchronized boolean isCut() {
        return cut;
    }

    /** Tells of each plain HTTP request, as "GET /path", before the server gets it. */
    public void onRequest(Consumer<String> listener) {
        this.listener = listener;
    }

    /** Answers these requests with 502, as a proxy does that cannot reach the server. */
    public void answerBadGateway(Predicate<String> requests) {
        badGateway = requests;
    }

    /** Delivers these requests, and drops the connection when their reply begins. */
    public void loseReplies(Predicate<String> requests) {
        replyLost = requests;
    }

    /** Holds back all that is sent, in either direction, for this long. */
    public void delay(Duration time) {
        delay = time;
    }

    private void accept() {
        try {
            while (true) {
                Socket client = entrance.accept();
                Thread.ofVirtual().start(() -> relay(client));
            }
        } catch (IOException closed) {
            // The link is closed.
        }
    }

    private void relay(Socket client) {
        Socket server = new Socket();
        try {
            if (admit(client, server)) {
                server.connect(Loopback.address(serverPort));
                Thread requests = Thread.ofVirtual().start(() -> copy(client, server));
                copy(server, client);
                requests.join();
            }
        } catch (IOException | InterruptedException serverDown) {
            // The client sees its connection dropped.
        } finally {
            drop(client);
            drop(server);
        }
    }

    private synchronized boolean admit(Socket client, Socket server) {
        return !cut && open.addAll(List.of(client, server));
    }

    private void copy(Socket from, Socket to) {
        try {
            to.setTcpNoDelay(true);
            byte[] chunk = new byte[16_384];
            for (int length; (length = from.getInputStream().read(chunk)) >= 0; ) {
                if (losingReply.remove(from)) {
                    throw new IOException("The reply is lost");
                }
                Matcher request = REQUEST_LINE.matcher(new String(chunk, 0, length, ISO_8859_1));
                if (request.lookingAt()) {
                    listener.accept(request.group(1));
                    if (badGateway.test(request.group(1))) {
                        from.getOutputStream().write(BAD_GATEWAY.getBytes(ISO_8859_1));
                        from.getInputStream().transferTo(OutputStream.nullOutputStream());
                        break;
                    }
                    if (replyLost.test(request.group(1))) {
                        losingReply.add(to);
                    }
                }
                Thread.sleep(delay);
                to.getOutputStream().write(chunk, 0, length);
            }
            to.shutdownOutput();
        } catch (IOException | InterruptedException broken) {
            drop(from);
            drop(to);
        }
    }

    private synchronized void drop(Socket socket) {
        open.remove(socket);
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        cut();
        try {
            entrance.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
