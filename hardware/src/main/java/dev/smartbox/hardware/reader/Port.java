package dev.smartbox.hardware.reader;

import dev.smartbox.hardware.decode.NamedFormat;
import dev.smartbox.hardware.decode.SerialProtocol;
import dev.smartbox.protocol.text.Message;
import java.nio.file.Path;
import java.util.List;

/** A device that may be a reader. */
public record Port(Kind kind, Path path, Message description) {

    /** How the device is read. */
    public enum Kind {
        SERIAL,
        KEYBOARD
    }

    /** A spec for each protocol that the device might speak. */
    public List<ReaderSpec> specs() {
        return switch (kind) {
            case KEYBOARD -> List.of(new ReaderSpec.Keyboard(path, NamedFormat.TEXT, 10));
            case SERIAL ->
                SerialProtocol.all().stream()
                        .<ReaderSpec>map(protocol -> new ReaderSpec.Serial(
                                path, protocol, protocol.defaultBaud(), protocol.defaultFormat(), 10))
                        .toList();
        };
    }
}
