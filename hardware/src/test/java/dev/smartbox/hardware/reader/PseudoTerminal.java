package dev.smartbox.hardware.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;

/** The reader's end of a serial cable: socat makes the port and a link to it, as udev would. */
final class PseudoTerminal implements AutoCloseable {
    private final Process socat;

    PseudoTerminal(Path link) throws IOException {
        try {
            socat = new ProcessBuilder("socat", "PTY,raw,echo=0,link=" + link, "STDIO").start();
        } catch (IOException notInstalled) {
            assumeTrue(System.getenv("CI") != null, "socat is not installed");
            throw notInstalled;
        }
        Heard.eventually(() -> assertThat(link).exists());
    }

    void send(byte[]... parts) throws IOException {
        for (byte[] part : parts) {
            socat.getOutputStream().write(part);
            socat.getOutputStream().flush();
        }
    }

    /** Reads on until the host has sent these bytes. */
    void awaitRequest(byte[] request) throws IOException {
        String wanted = HexFormat.of().formatHex(request);
        StringBuilder received = new StringBuilder();
        while (!received.toString().endsWith(wanted)) {
            int next = socat.getInputStream().read();
            assertThat(next).isNotNegative();
            received.append(HexFormat.of().toHexDigits((byte) next));
        }
    }

    @Override
    public void close() {
        socat.destroy();
        socat.onExit().join();
    }
}
