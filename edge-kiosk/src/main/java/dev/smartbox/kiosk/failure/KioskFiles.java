package dev.smartbox.kiosk.failure;

import dev.smartbox.hardware.failure.SystemErrors;
import dev.smartbox.program.Failure;
import dev.smartbox.program.PrivateFiles;
import dev.smartbox.protocol.text.Message;
import java.nio.file.Path;

/** {@link PrivateFiles} with a failure that can be translated. */
public final class KioskFiles {
    private KioskFiles() {}

    public static void write(Path file, String text) {
        try {
            PrivateFiles.write(file, text);
        } catch (Failure e) {
            throw new KioskFailure(Message.of("file.not-written", file, SystemErrors.explain(e)), e);
        }
    }
}
