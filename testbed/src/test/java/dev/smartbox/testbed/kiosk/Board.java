package dev.smartbox.testbed.kiosk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.kiosk.store.DeviceKeys;
import dev.smartbox.rig.Build;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A kiosk's computer, whose parts a test changes. As systemd does, it runs the shipped script for each connection. */
final class Board implements AutoCloseable {
    /** Stands in for the Pi's firmware, after the README of raspberrypi/utils. It notes every call. */
    private static final String FIRMWARE = """
            #!/bin/bash
            cd "$(dirname "$0")"
            echo "$*" >>calls
            [[ $1 == hmac && $2 == --in && ${*:4} == '--key-id 1 --outform hex' && -s one-time-key ]] || exit 255
            openssl dgst -sha256 -mac HMAC -macopt "hexkey:$(<one-time-key)" -r "$3" | head -c 64
            """;

    final Path socket;
    private final Path folder;
    private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    private volatile @Nullable SoftwareTpm tpm;
    private volatile String tpmDevice = "";

    Board(Path folder) throws IOException {
        Needs.program("openssl", "openssl");
        this.folder = Files.createDirectories(folder);
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("rpi-fw-crypto"), FIRMWARE),
                PosixFilePermissions.fromString("rwx------"));
        socket = folder.resolve("key");
        server.bind(UnixDomainSocketAddress.of(socket));
        Thread.ofPlatform().daemon().start(this::serve);
    }

    /** The keys, as a process that has just started sees them. */
    DeviceKeys keys() {
        return new DeviceKeys(null, socket);
    }

    void fit(@Nullable SoftwareTpm chip) {
        tpm = chip;
        tpmDevice = chip == null ? "" : chip.device();
    }

    void fitDeadTpm() {
        tpm = null;
        tpmDevice = "swtpm:path=" + folder.resolve("dead");
    }

    void setSerialNumber(String number) throws IOException {
        Files.writeString(folder.resolve("serial"), number + "\0");
    }

    void setOneTimeKey(String hex) throws IOException {
        Files.writeString(folder.resolve("one-time-key"), hex);
    }

    String firmwareCalls() throws IOException {
        return Files.readString(folder.resolve("calls"));
    }

    private void serve() {
        while (server.isOpen()) {
            try (SocketChannel client = server.accept()) {
                String request = new BufferedReader(Channels.newReader(client, UTF_8)).readLine();
                Channels.newOutputStream(client).write(answer(request).getBytes(UTF_8));
            } catch (IOException e) {
                Logger.getLogger(Board.class.getName()).log(Level.FINE, "A request was not answered", e);
            }
        }
    }

    String answer(String request) throws IOException {
        ProcessBuilder script = new ProcessBuilder(
                "bash", Build.root().resolve("deploy/kiosk/device-key").toString());
        script.environment()
                .putAll(Map.of(
                        "PATH",
                        folder + ":" + System.getenv("PATH"),
                        "SMARTBOX_TPM_DEVICE",
                        tpmDevice,
                        "SMARTBOX_SERIAL_NUMBER_FILE",
                        folder.resolve("serial").toString()));
        Process running = script.start();
        try (OutputStream in = running.getOutputStream()) {
            in.write((request + "\n").getBytes(UTF_8));
        }
        String reply = new String(running.getInputStream().readAllBytes(), UTF_8);
        SoftwareTpm chip = tpm;
        if (chip != null) {
            chip.endSessions();
        }
        return reply;
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
