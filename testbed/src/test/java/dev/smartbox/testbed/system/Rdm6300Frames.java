package dev.smartbox.testbed.system;

import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A simulated RDM6300 reader, at the far end of a pseudo-terminal that socat holds open. */
final class Rdm6300Frames implements AutoCloseable {
    private final Path port;
    private final ChildProcess socat;

    Rdm6300Frames(Path port) {
        this.port = port;
        List<String> command =
                List.of(Needs.program("socat", "socat").toString(), "PTY,raw,echo=0,link=" + port, "STDIO");
        socat = ChildProcess.start("socat", command, Map.of());
        socat.awaitReady(Wait.PATIENCE, () -> Files.exists(port));
    }

    String spec() {
        return "serial:" + port + "?protocol=rdm6300";
    }

    /** Sends a frame of ten hex digits and their checksum. The reader ignores the line break after it. */
    void present(String number) {
        String id = "%010X".formatted(Long.parseLong(number));
        int checksum = 0;
        for (byte part : HexFormat.of().parseHex(id)) {
            checksum ^= Byte.toUnsignedInt(part);
        }
        socat.type("\002%s%02X\003".formatted(id, checksum));
    }

    @Override
    public void close() {
        socat.close();
    }
}
