package dev.smartbox.kiosk.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.maintenance.Maintenance;
import dev.smartbox.program.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * {@code menu.sock} in the data folder. A running kiosk holds H2's lock, so it runs the menu itself, and
 * {@code kiosk menu} only carries the lines.
 */
public final class MenuSocket implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(MenuSocket.class.getName());
    private static final String NAME = "menu.sock";

    /** The kernel's limit on a socket's path, less a little. */
    private static final int MAX_PATH_BYTES = 100;

    private final Path folder;
    private final Maintenance maintenance;
    private final Set<SocketChannel> sessions = ConcurrentHashMap.newKeySet();
    private @Nullable ServerSocketChannel server;

    private interface AtAddress<T> {
        T use(UnixDomainSocketAddress address) throws IOException;
    }

    public MenuSocket(Path folder, Maintenance maintenance) {
        this.folder = folder;
        this.maintenance = maintenance;
    }

    /** A disk that cannot take the socket costs the terminal menu, and stops nothing else. */
    public void start() {
        try {
            Files.deleteIfExists(folder.resolve(NAME));
            ServerSocketChannel channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
            server = channel;
            at(folder, channel::bind);
            Files.setPosixFilePermissions(folder.resolve(NAME), PosixFilePermissions.fromString("rw-------"));
            Thread.ofPlatform().name("menu").daemon().start(() -> accept(channel));
        } catch (IOException e) {
            LOG.log(Level.WARNING, "'kiosk menu' cannot reach this kiosk while it runs", e);
        }
    }

    private void accept(ServerSocketChannel channel) {
        try {
            while (channel.isOpen()) {
                SocketChannel session = channel.accept();
                sessions.add(session);
                Thread.ofPlatform().name("menu").daemon().start(() -> serve(session));
            }
        } catch (IOException closed) {
            LOG.log(Level.FINE, "The menu's socket is closed", closed);
        }
    }

    private void serve(SocketChannel session) {
        try (session) {
            new TextMenu(maintenance, Channels.newInputStream(session), Channels.newOutputStream(session)).run();
        } catch (IOException hungUp) {
            LOG.log(Level.FINE, "A menu hung up", hungUp);
        } finally {
            sessions.remove(session);
        }
    }

    /** Carries a session to the kiosk that runs in the folder, and says whether there is one. */
    public static boolean relay(Path folder, InputStream in, OutputStream out) {
        if (!Files.exists(folder.resolve(NAME))) {
            return false;
        }
        try (SocketChannel kiosk = at(folder, SocketChannel::open)) {
            Thread.ofPlatform().daemon().start(() -> send(in, kiosk));
            receive(kiosk, out);
            return true;
        } catch (ConnectException leftByAKilledKiosk) {
            return false;
        } catch (IOException e) {
            throw new Failure("Cannot reach the kiosk in " + folder + ": " + Failure.causeOf(e) + ".", e);
        }
    }

    private static void send(InputStream in, SocketChannel kiosk) {
        try {
            in.transferTo(Channels.newOutputStream(kiosk));
            kiosk.shutdownOutput();
        } catch (IOException menuEnded) {
            LOG.log(Level.FINE, "The menu ended before its input", menuEnded);
        }
    }

    private static void receive(SocketChannel kiosk, OutputStream out) {
        try {
            Channels.newInputStream(kiosk).transferTo(out);
        } catch (IOException inputLeftUnread) {
            LOG.log(Level.FINE, "The menu ended before its input", inputLeftUnread);
        }
    }

    /** A folder whose path is too long for a socket is reached through a short link. */
    private static <T> T at(Path folder, AtAddress<T> action) throws IOException {
        Path socket = folder.toAbsolutePath().resolve(NAME);
        if (socket.toString().getBytes(UTF_8).length <= MAX_PATH_BYTES) {
            return action.use(UnixDomainSocketAddress.of(socket));
        }

        Path temporary = Files.createTempDirectory("kiosk");
        Path link = temporary.resolve("d");
        try {
            return action.use(UnixDomainSocketAddress.of(
                    Files.createSymbolicLink(link, folder.toAbsolutePath()).resolve(NAME)));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(temporary);
        }
    }

    @Override
    public void close() {
        try {
            if (server != null) {
                server.close();
            }
            for (SocketChannel session : sessions) {
                session.close();
            }
            Files.deleteIfExists(folder.resolve(NAME));
        } catch (IOException e) {
            LOG.log(Level.FINE, "The menu's socket stays behind", e);
        }
    }
}
