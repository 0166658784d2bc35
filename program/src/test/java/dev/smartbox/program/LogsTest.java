package dev.smartbox.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bad URL jdbc:postgresql://db/x?user=a&password=s3cret | Bad URL jdbc:postgresql://db/x?[hidden]
            Properties: user=a, Password=s3cret end               | Properties: user=a, Password=[hidden] end
            Cannot reach https://ann:s3cret@hr.example/x          | Cannot reach https://ann:[hidden]@hr.example/x
            Header Authorization: Bearer abc.def                  | Header Authorization: Bearer [hidden]
            No user 0007000001@ergoflow.local or 04a3ff12         | No user [hidden]@ergoflow.local or [hidden]
            GET /users?search=4711 failed                         | GET /users?[hidden] failed
            The facade at http://127.0.0.1:54321/ gave 503        | The facade at http://127.0.0.1:54321/ gave 503
            """)
    void whatALibraryQuotesIsHidden(String said, String logged) {
        assertThat(line("org.library.Client", said, null)).endsWith(" WARNING Client: " + logged + "\n");
        assertThat(line("dev.smartbox.hub.Runs", "A run failed", new IOException(said)))
                .contains(" Runs: A run failed: " + logged + " (LogsTest.java:");
    }

    @Test
    void anEventIsOneLineWhateverItHolds() {
        String line = line("org.library.Client", "first\nsecond\r\u001b[2J", new IOException("third\nfourth"));

        assertThat(line).hasLineCount(1).doesNotContain("\u001b");
    }

    private static String line(String logger, String message, @Nullable Throwable cause) {
        LogRecord event = new LogRecord(Level.WARNING, message);
        event.setLoggerName(logger);
        event.setThrown(cause);
        return new Logs.OneLine().format(event);
    }
}
