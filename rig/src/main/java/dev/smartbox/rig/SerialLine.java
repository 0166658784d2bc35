package dev.smartbox.rig;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A serial port for a kiosk to read: a pseudo-terminal that socat holds open. */
public final class SerialLine implements AutoCloseable {
    private final Path port;
    private final ChildProcess socat;

    public SerialLine(Path port) {
        this.port = port;
        List<String> command =
                List.of(Installed.program("socat", "socat").toString(), "PTY,raw,echo=0,link=" + port, "STDIO");
        socat = ChildProcess.start("socat", command, Map.of());
        socat.awaitReady(Wait.PATIENCE, () -> Files.exists(port));
    }

    /** The value for the kiosk's {@code --reader}. */
    public String spec(String protocol) {
        return "serial:" + port + "?protocol=" + protocol;
    }

    /** Sends an ASCII frame, and a line break after it. */
    public void send(String frame) {
        socat.type(frame);
    }

    @Override
    public void close() {
        socat.close();
    }
}
