package dev.smartbox.hardware.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.smartbox.protocol.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemErrorsTest {
    @TempDir
    Path folder;

    @Test
    void realErrorsOfThisComputerAreSaidInPolish() {
        assertThat(inPolish(() -> Files.writeString(Path.of("/dev/full"), "x"))).isEqualTo("brak miejsca na dysku");
        assertThat(inPolish(() -> Files.readString(folder.resolve("none"))))
                .isEqualTo("nie ma pliku " + folder.resolve("none"));
        assertThat(inPolish(() -> Files.readString(folder))).isEqualTo("w miejscu pliku jest folder albo odwrotnie");
        assertThat(inPolish(() -> new ProcessBuilder(folder.resolve("gpiomon").toString()).start()))
                .isEqualTo("nie ma takiego pliku ani urządzenia");
    }

    @Test
    void anUnknownErrorKeepsItsFirstLineAsHarmlessText() {
        Exception failure = new IllegalStateException("Outer", new IOException("Odd\u001b[2J error.\nSecond line"));

        assertThat(SystemErrors.explain(failure).in(Language.PL)).isEqualTo("Odd?[2J error");
    }

    private static String inPolish(ThrowingCallable failing) {
        return SystemErrors.explain(catchThrowable(failing)).in(Language.PL);
    }
}
